namespace Exacta.ReadyMade;

/// <summary>The t ratio of the last level, in a regression of the change on that, past changes, a constant and perhaps time.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class DickeyFuller
{
    /// <summary>The limit on the size of each partial autocorrelation. At 1 there would be a second unit root.</summary>
    public const double Limit = 0.99;

    // The changes are an autoregression that starts from rest. Its partial autocorrelations are the nuisance parameters,
    // since they map a box onto the stationary region.
    [Simulator]
    private static void Simulate(
        Span<double> series, ref Rng rng, int lags, [Nuisance(-Limit, Limit, Length = nameof(lags))] ReadOnlySpan<double> partial, [Nuisance] double sigma = 1)
    {
        double[] coefficients = new double[lags], changes = new double[series.Length];
        for (int order = 0; order < lags; order++)
            Levinson.Extend(coefficients.AsSpan(0, order + 1), partial[order]);

        double level = 0;
        for (int t = 0; t < series.Length; t++)
        {
            double change = sigma * rng.Normal();
            for (int lag = 1; lag <= Math.Min(lags, t); lag++)
                change += coefficients[lag - 1] * changes[t - lag];
            changes[t] = change;
            series[t] = level += change;
        }
    }

    [Statistic]
    private static double Tau(ReadOnlySpan<double> series, int lags, bool trend)
    {
        int rows = series.Length - lags - 1, fixedTerms = trend ? 2 : 1, levelColumn = fixedTerms + lags;
        Span<double> changes = new double[series.Length - 1], design = new double[(levelColumn + 1) * rows];
        for (int t = 0; t < changes.Length; t++)
            changes[t] = series[t + 1] - series[t];

        design[..rows].Fill(1);
        for (int t = 0; trend && t < rows; t++)
            design[rows + t] = t;
        for (int lag = 1; lag <= lags; lag++)
            changes.Slice(lags - lag, rows).CopyTo(design[((fixedTerms + lag - 1) * rows)..]);
        series.Slice(lags, rows).CopyTo(design[(levelColumn * rows)..]);
        return Stats.TRatio(design, changes[lags..], levelColumn);
    }
}
