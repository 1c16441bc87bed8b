using Exacta;

/// <summary>The Durbin-Watson test of the residuals from an intercept and a linear trend.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class TrendDurbinWatson
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int t = 0; t < y.Length; t++)
            y[t] = rng.Normal();
    }

    [Statistic]
    private static double Ratio(ReadOnlySpan<double> y)
    {
        double n = y.Length, mean = Stats.Mean(y), slope = 0;
        for (int t = 0; t < y.Length; t++)
            slope += y[t] * (t - (n - 1) / 2) * 12 / (n * (n * n - 1));

        double changes = 0, squares = 0;
        for (int t = 0; t < y.Length; t++)
        {
            double residual = y[t] - mean - slope * (t - (n - 1) / 2), change = t == 0 ? 0 : y[t] - y[t - 1] - slope;
            changes += change * change;
            squares += residual * residual;
        }

        return changes / squares;
    }
}
