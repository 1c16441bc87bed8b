namespace Exacta.ReadyMade;

/// <summary>The largest gap from the uniform distribution function. Any continuous law is uniform once its own is applied.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class KolmogorovSmirnov
{
    public static double DistanceOfSorted(ReadOnlySpan<double> probabilities)
    {
        double n = probabilities.Length, distance = 0;
        for (int i = 0; i < probabilities.Length; i++)
            distance = Math.Max(distance, Math.Max((i + 1) / n - probabilities[i], probabilities[i] - i / n));
        return distance;
    }

    [Simulator]
    private static void Simulate(Span<double> probabilities, ref Rng rng)
    {
        foreach (ref double value in probabilities)
            value = rng.Uniform();
    }

    [Statistic]
    private static double Distance(ReadOnlySpan<double> probabilities)
    {
        double[] sorted = probabilities.ToArray();
        Stats.Sort(sorted);
        return DistanceOfSorted(sorted);
    }
}
