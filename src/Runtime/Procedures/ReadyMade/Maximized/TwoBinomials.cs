namespace Exacta.ReadyMade;

/// <summary>The pooled z for two proportions, maximized over their common value, as in the test of Barnard (1947).</summary>
[MonteCarloTest(Tail.Absolute)]
internal static partial class TwoBinomials
{
    [Simulator]
    private static void Simulate(Span<double> successes, ref Rng rng, int firstTrials, int secondTrials, [Nuisance(0, 1)] double probability)
    {
        successes[0] = rng.Binomial(firstTrials, probability);
        successes[1] = rng.Binomial(secondTrials, probability);
    }

    [Statistic]
    private static double PooledZ(ReadOnlySpan<double> successes, int firstTrials, int secondTrials)
    {
        double pooled = (successes[0] + successes[1]) / ((double)firstTrials + secondTrials);
        double variance = pooled * (1 - pooled) * (1.0 / firstTrials + 1.0 / secondTrials);
        return variance > 0 ? (successes[0] / firstTrials - successes[1] / secondTrials) / Math.Sqrt(variance) : 0;
    }
}
