using Exacta;

namespace Diagnostics;

// Exact if the mean is known beforehand, and EXA0010 at a call that takes it from the sample.
[MonteCarloTest]
internal static partial class KnownMeanDispersion
{
    [Simulator]
    private static void Simulate(Span<double> counts, double mean, ref Rng rng)
    {
        for (int i = 0; i < counts.Length; i++)
            counts[i] = rng.Poisson(mean);
    }

    [Statistic]
    private static double Index(ReadOnlySpan<double> counts) => Stats.Variance(counts) / Stats.Mean(counts);
}

// The cure: given their total, Poisson counts are multinomial whatever their mean, so the test is exact again.
[MonteCarloTest]
internal static partial class ConditionalDispersion
{
    [Simulator]
    private static void Simulate(Span<double> counts, [Conditioned] int total, ref Rng rng)
    {
        for (int i = 0; i < total; i++)
            counts[rng.Next(counts.Length)]++;
    }

    [Statistic]
    private static double Index(ReadOnlySpan<double> counts) => Stats.Variance(counts) / Stats.Mean(counts);
}
