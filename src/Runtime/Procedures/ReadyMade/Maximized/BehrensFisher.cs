namespace Exacta.ReadyMade;

/// <summary>Welch's t for two normal samples whose variances may differ.</summary>
[MonteCarloTest(Tail.Absolute)]
internal static partial class BehrensFisher
{
    // The first sample's share of the two standard deviations: its range covers every ratio of them, zero and infinity too.
    [Simulator]
    private static void Simulate(Span<double> x, Span<double> y, ref Rng rng, [Nuisance(0, 1)] double share, [Nuisance] double mean = 0, [Nuisance] double scale = 1)
    {
        foreach (ref double value in x)
            value = mean + scale * share * rng.Normal();
        foreach (ref double value in y)
            value = mean + scale * (1 - share) * rng.Normal();
    }

    [Statistic]
    private static double Welch(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        (Stats.Mean(x) - Stats.Mean(y)) / Math.Sqrt(Stats.Variance(x) / x.Length + Stats.Variance(y) / y.Length);
}
