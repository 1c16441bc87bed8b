#if !SHOW_MISTAKES
#pragma warning disable EXA0001 // The mistake is here to be shown.
#endif

using Exacta;

namespace Diagnostics;

// EXA0001. The range of a normal sample grows with sigma, so simulating at sigma = 1 says nothing about other data.
[MonteCarloTest]
internal static partial class RawRange
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = sigma * rng.Normal();
    }

    [Statistic]
    private static double Range(ReadOnlySpan<double> y) => Stats.Max(y) - Stats.Min(y);
}

// The cure: standardize. The studentized range is free of the mean and of sigma.
[MonteCarloTest]
internal static partial class StudentizedRange
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Normal(mu, sigma);
    }

    [Statistic]
    private static double Range(ReadOnlySpan<double> y) => (Stats.Max(y) - Stats.Min(y)) / Stats.StandardDeviation(y);
}

// Another shape gives other draws, so the statistic changes draw by draw. Its law does not, since it depends on the order alone.
[MonteCarloTest(Tail.Both)]
internal static partial class Rises
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(PivotalInLaw = true)] double shape = 2)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Gamma(shape);
    }

    [Statistic]
    private static int Count(ReadOnlySpan<double> y)
    {
        int rises = 0;
        for (int i = 1; i < y.Length; i++)
            rises += y[i] > y[i - 1] ? 1 : 0;
        return rises;
    }
}
