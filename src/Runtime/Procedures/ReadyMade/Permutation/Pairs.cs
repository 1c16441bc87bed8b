namespace Exacta.ReadyMade;

/// <summary>The mean of the differences within pairs.</summary>
[PermutationTest(Shuffle.Signs, Tail.Both)]
internal static partial class PairedSigns
{
    [Statistic]
    private static double Mean(ReadOnlySpan<double> differences) => Stats.Mean(differences);
}

/// <summary>Wilcoxon's sum of the positive ones among signed ranks.</summary>
[PermutationTest(Shuffle.Signs, Tail.Both)]
internal static partial class SignedRanks
{
    [Statistic]
    private static double PositiveSum(ReadOnlySpan<double> ranks, double origin)
    {
        double sum = -origin;
        foreach (double rank in ranks)
            sum += Math.Max(rank, 0);
        return sum;
    }
}

/// <summary>Pearson's correlation.</summary>
[PermutationTest(Shuffle.Pairings, Tail.Both)]
internal static partial class Correlation
{
    [Statistic]
    private static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Correlation(x, y);
}
