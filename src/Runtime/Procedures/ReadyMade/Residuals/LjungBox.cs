namespace Exacta.ReadyMade;

/// <summary>A weighted sum of the first squared autocorrelations of the residuals.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class LjungBox
{
    [Simulator]
    private static void Simulate(Span<double> residuals, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(residuals, ref rng, design, sigma);

    [Statistic]
    private static double Portmanteau(ReadOnlySpan<double> residuals, int lags)
    {
        double n = residuals.Length, sum = 0;
        for (int lag = 1; lag <= lags; lag++)
            sum += Math.Pow(Stats.Autocorrelation(residuals, lag), 2) / (n - lag);
        return n * (n + 2) * sum;
    }
}
