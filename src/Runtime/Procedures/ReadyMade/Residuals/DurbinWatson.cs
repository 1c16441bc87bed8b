namespace Exacta.ReadyMade;

/// <summary>The squared changes of the residuals over their squares: near 2, or lower if they are positively autocorrelated.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class DurbinWatson
{
    [Simulator]
    private static void Simulate(Span<double> residuals, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(residuals, ref rng, design, sigma);

    [Statistic]
    private static double Ratio(ReadOnlySpan<double> residuals)
    {
        double changes = 0, squares = residuals[0] * residuals[0];
        for (int t = 1; t < residuals.Length; t++)
        {
            changes += Math.Pow(residuals[t] - residuals[t - 1], 2);
            squares += residuals[t] * residuals[t];
        }

        return changes / squares;
    }
}
