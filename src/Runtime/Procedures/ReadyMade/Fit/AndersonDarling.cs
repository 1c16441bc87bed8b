namespace Exacta.ReadyMade;

/// <summary>The squared gap from the fitted normal distribution function, weighted towards the tails.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class AndersonDarling
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(x, ref rng, design, sigma);

    [Statistic]
    private static double Distance(ReadOnlySpan<double> x)
    {
        double[] scores = NormalErrors.SortedScores(x);
        double sum = 0;
        for (int i = 0; i < scores.Length; i++)
            sum += (2.0 * i + 1) * (LogNormalCdf(scores[i]) + LogNormalCdf(-scores[^(i + 1)]));
        return -scores.Length - sum / scores.Length;
    }

    // An outlier in a long sample lies where the probability underflows. There, Mills' ratio gives its logarithm.
    private static double LogNormalCdf(double z) => z > -37
        ? Math.Log(Stats.NormalCdf(z))
        : -z * z / 2 + Math.Log((1 - (1 - 3 / (z * z)) / (z * z)) / (-z * Math.Sqrt(Math.Tau)));
}
