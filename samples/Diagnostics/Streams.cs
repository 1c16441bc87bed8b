#if !SHOW_MISTAKES
#pragma warning disable EXA0004, EXA0005, EXA0006 // The mistakes are here to be shown.
#endif

using Exacta;

namespace Diagnostics;

[MonteCarloTest(Tail.Absolute)]
internal static partial class LeakyDrift
{
    private static double level;

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int t = 0; t < y.Length; t++)
        {
            // EXA0005. Each replication starts where some other one stopped.
            level += Step(rng);

            // EXA0004. No seed repeats this.
            y[t] = level + Random.Shared.NextDouble();
        }
    }

    // EXA0006. The caller's stream never moves, so every step is the same.
    private static double Step(Rng rng) => rng.Normal();

    [Statistic]
    private static double Drift(ReadOnlySpan<double> y) => (y[^1] - y[0]) / y.Length;
}

// The cures: a local variable, the stream for every draw, and 'ref'.
[MonteCarloTest(Tail.Absolute)]
internal static partial class SoundDrift
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng)
    {
        double level = 0;
        for (int t = 0; t < y.Length; t++)
        {
            level += Step(ref rng);
            y[t] = level + rng.Uniform();
        }
    }

    private static double Step(ref Rng rng) => rng.Normal();

    [Statistic]
    private static double Drift(ReadOnlySpan<double> y) => (y[^1] - y[0]) / y.Length;
}
