namespace Exacta.ReadyMade;

/// <summary>The squared skewness and excess kurtosis, each over its variance in a large normal sample.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class JarqueBera
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(x, ref rng, design, sigma);

    [Statistic]
    private static double Distance(ReadOnlySpan<double> x) =>
        x.Length * (Math.Pow(Stats.Skewness(x), 2) / 6 + Math.Pow(Stats.Kurtosis(x) - 3, 2) / 24);
}
