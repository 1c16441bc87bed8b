using Exacta;

namespace MaximizedTests;

/// <summary>Welch's t for the difference between the means of two normal samples whose variances may differ.</summary>
[MonteCarloTest(Tail.Absolute)]
internal static partial class BehrensFisher
{
    // Only the ratio of the standard deviations matters. As the first one's share of their sum, it has a bounded range.
    [Simulator]
    private static void Simulate(Span<double> a, Span<double> b, ref Rng rng, double difference, [Nuisance(0, 1)] double share)
    {
        for (int i = 0; i < a.Length; i++)
            a[i] = difference + share * rng.Normal();
        for (int i = 0; i < b.Length; i++)
            b[i] = (1 - share) * rng.Normal();
    }

    [Statistic]
    private static double Welch(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double difference) =>
        (Stats.Mean(a) - Stats.Mean(b) - difference) / Math.Sqrt(Stats.Variance(a) / a.Length + Stats.Variance(b) / b.Length);
}
