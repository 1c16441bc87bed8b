namespace Exacta.Tests.Corpus;

/// <summary>A test of the corpus, with its known inputs and the lengths of its samples.</summary>
internal sealed record Entry(MonteCarloDefinition Definition, params int[] Sizes)
{
    /// <summary>Whether it calls no function, such as <see cref="Math.Exp"/>, whose last bit differs from ours.</summary>
    public bool IsBitExact { get; init; } = true;
}

/// <summary>Textbook statistics and simulators, in the styles in which people write them.</summary>
internal static class Entries
{
    private static readonly double[] Regressor = [.. Enumerable.Range(0, 14).Select(i => (i * i % 11) / 2.0)];

    public static IReadOnlyDictionary<string, Entry> All { get; } = new Entry[]
    {
        new(LillieforsDistance.Definition(), 21),
        new(AndersonDarlingUniform.Definition(), 12) { IsBitExact = false },
        new(ShapiroFrancia.Definition(), 15),
        new(JarqueBeraMoments.Definition(), 18) { IsBitExact = false },
        new(BenfordChiSquare.Definition(), 40),
        new(GreenwoodSpacings.Definition(), 9),
        new(RayleighCircular.Definition(), 11) { IsBitExact = false },
        new(PoissonDispersion.Definition(), 4),
        new(BirthdayCollisions.Definition(year: 30), 10),
        new(HampelOutlier.Definition(), 13),
        new(HuberLocation.Definition(), 10),
        new(TrimmedMean.Definition(), 16),
        new(DixonRatio.Definition(), 9),
        new(HodgesLehmann.Definition(), 7),
        new(MeanExcess.Definition(), 8) { IsBitExact = false },
        new(WeibullShape.Definition(), 8) { IsBitExact = false },
        new(WelchRatio.Definition(), 5, 9),
        new(MannWhitneyCount.Definition(), 7, 8),
        new(SmirnovMerge.Definition(), 11, 6),
        new(KruskalWallisByLabel.Definition([0, 1, 2, 0, 1, 2, 2, 1, 0, 0], groups: 3), 10),
        new(KendallAndSpearman.Definition(Regressor), 14),
        new(TwoProportions.Definition(3, 5), 2),
        new(LikertTrend.Definition(LikertTrend.Weighting.Linear), 12),
        new(LogRank.Definition([true, false, true, true, false, false, true]), 7, 7),
        new(DickeyFullerByStats.Definition(lags: 2), 25),
        new(DurbinWatsonResampled.Definition(Regressor, [-1.2, 0.3, 0.8, -0.1, 2.0, -0.7, -1.1]), 14),
        new(LjungBoxUnderGarch.Definition(), 30),
        new(LongestRun.Definition(), 20),
        new(CusumAlarm.Definition(), 25),
        new(MaximumDrawdown.Definition(), 20) { IsBitExact = false },
        new(SupremumChow.Definition(), 12),
        new(FisherPeriodogram.Definition(), 12) { IsBitExact = false },
        new(KalmanLikelihoodRatio.Definition(), 15) { IsBitExact = false },
    }.ToDictionary(entry => entry.Definition.Kernel.Name);
}
