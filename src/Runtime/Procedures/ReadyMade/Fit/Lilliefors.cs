namespace Exacta.ReadyMade;

/// <summary>The largest gap between the sample's distribution function and the fitted normal one.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Lilliefors
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(x, ref rng, design, sigma);

    [Statistic]
    private static double Distance(ReadOnlySpan<double> x)
    {
        double[] probabilities = NormalErrors.SortedScores(x);
        foreach (ref double value in probabilities.AsSpan())
            value = Stats.NormalCdf(value);
        return KolmogorovSmirnov.DistanceOfSorted(probabilities);
    }
}
