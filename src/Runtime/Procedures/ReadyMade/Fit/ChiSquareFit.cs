namespace Exacta.ReadyMade;

/// <summary>Pearson's statistic for counts in categories of known probability.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class ChiSquareFit
{
    // Each count is binomial, given those before it, so the cost does not grow with the total.
    [Simulator]
    private static void Simulate(Span<double> counts, ref Rng rng, ReadOnlySpan<double> probabilities, [Conditioned] int total)
    {
        double rest = probabilities[0];
        double[] shares = new double[counts.Length];
        for (int k = 1; k < counts.Length; k++)
        {
            rest += probabilities[k];
            shares[k] = probabilities[k] / rest;
        }

        int left = total;
        for (int k = counts.Length - 1; k > 0; k--)
        {
            int count = rng.Binomial(left, shares[k]);
            counts[k] = count;
            left -= count;
        }

        counts[0] = left;
    }

    [Statistic]
    private static double Pearson(ReadOnlySpan<double> counts, ReadOnlySpan<double> probabilities, [Conditioned] int total)
    {
        double sum = 0;
        for (int k = 0; k < counts.Length; k++)
            sum += Math.Pow(counts[k] - total * probabilities[k], 2) / (total * probabilities[k]);
        return sum;
    }
}
