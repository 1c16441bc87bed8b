namespace Exacta.ReadyMade;

/// <summary>How well their own past explains the squared residuals (Engle, 1982).</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Arch
{
    [Simulator]
    private static void Simulate(Span<double> residuals, ref Rng rng, ReadOnlySpan<double> design, [Nuisance] double sigma = 1) =>
        NormalErrors.DrawResiduals(residuals, ref rng, design, sigma);

    [Statistic]
    private static double Multiplier(ReadOnlySpan<double> residuals, int lags)
    {
        int rows = residuals.Length - lags;
        Span<double> squares = new double[residuals.Length], past = new double[(lags + 1) * rows];
        for (int t = 0; t < squares.Length; t++)
            squares[t] = residuals[t] * residuals[t];

        past[..rows].Fill(1);
        for (int lag = 1; lag <= lags; lag++)
            squares.Slice(lags - lag, rows).CopyTo(past[(lag * rows)..]);
        return NormalErrors.LagrangeMultiplier(past, squares[lags..]);
    }
}
