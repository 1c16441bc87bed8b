namespace Exacta.ReadyMade;

/// <summary>How well some predictors explain the squared residuals, in the studentized form of Koenker (1981).</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class BreuschPagan
{
    [Simulator]
    private static void Simulate(Span<double> residuals, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(residuals, ref rng, design, sigma);

    [Statistic]
    private static double Multiplier(ReadOnlySpan<double> residuals, ReadOnlySpan<double> varianceDesign)
    {
        double[] squares = new double[residuals.Length];
        for (int i = 0; i < squares.Length; i++)
            squares[i] = residuals[i] * residuals[i];
        return NormalErrors.LagrangeMultiplier(varianceDesign, squares);
    }
}
