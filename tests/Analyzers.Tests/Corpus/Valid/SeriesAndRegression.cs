namespace Exacta.Analyzers.Tests.Valid;

[MonteCarloTest(Tail.Lower)]
internal static partial class DickeyFuller
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi, [Nuisance] double start = 0, [Nuisance] double sigma = 1)
    {
        double change = 0, level = start;
        for (int t = 0; t < y.Length; t++)
            y[t] = level += change = phi * change + sigma * rng.Normal();
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        int n = y.Length - 2;
        Span<double> design = stackalloc double[4 * n], changes = stackalloc double[n];
        for (int t = 0; t < n; t++)
            (design[t], design[n + t], design[2 * n + t], design[3 * n + t], changes[t]) = (1, t, y[t + 1], y[t + 1] - y[t], y[t + 2] - y[t + 1]);
        return Stats.TRatio(design, changes, 2);
    }
}

[MonteCarloTest]
internal static partial class LjungBox
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, int lags = 12)
    {
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++)
            sum += Math.Pow(Stats.Autocorrelation(y, lag), 2) / (y.Length - lag);
        return y.Length * (y.Length + 2) * sum;
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class RunsAboutMedian
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double median = Stats.Median(y);
        int runs = 1;
        bool IsHigh(double value) => value > median;
        for (int t = 1; t < y.Length; t++)
        {
            if (IsHigh(y[t]) ^ IsHigh(y[t - 1]))
                runs++;
        }

        return runs;
    }
}

[MonteCarloTest]
internal static partial class Kpss
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.9, 0.9, Length = nameof(order))] ReadOnlySpan<double> theta, int order, [Nuisance] double sigma = 1)
    {
        Span<double> shocks = stackalloc double[y.Length + order];
        Null.Normal(shocks, ref rng, 0, sigma);
        shocks[order..].CopyTo(y);
        for (int t = 0; t < y.Length; t++)
        {
            for (int j = 0; j < order; j++)
                y[t] += theta[j] * shocks[t + order - 1 - j];
        }
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double mean = Stats.Mean(y), partial = 0, sum = 0;
        foreach (double value in y)
        {
            partial += value - mean;
            sum += partial * partial;
        }

        return sum / (y.Length * y.Length * Stats.Variance(y));
    }
}

// Needs more observations than most of the sizes that the analyzer tries.
[MonteCarloTest(Tail.Both)]
internal static partial class YearOnYearVarianceRatio
{
    private const int TradingDays = 250;

    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double sigma = 0.01) => Null.Normal(y, ref rng, 0, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y) => Stats.Variance(y[..TradingDays]) / Stats.Variance(y[TradingDays..]);
}

[MonteCarloTest(Tail.Lower)]
internal static partial class DurbinWatson
{
    [Simulator]
    public static void Simulate(Span<double> y, ReadOnlySpan<double> x, ref Rng rng, [Nuisance] double alpha = 0, [Nuisance] double beta = 0, [Nuisance] double sigma = 1)
    {
        for (int t = 0; t < y.Length; t++)
            y[t] = alpha + beta * x[t] + sigma * rng.Normal();
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        Fit(x, y, out double intercept, out double slope);
        double changes = 0, squares = 0, last = 0;
        for (int t = 0; t < y.Length; t++)
        {
            double residual = y[t] - intercept - slope * x[t];
            changes += t == 0 ? 0 : (residual - last) * (residual - last);
            squares += residual * residual;
            last = residual;
        }

        return changes / squares;
    }

    private static void Fit(ReadOnlySpan<double> x, ReadOnlySpan<double> y, out double intercept, out double slope)
    {
        slope = Stats.Covariance(x, y) / Stats.Variance(x);
        intercept = Stats.Mean(y) - slope * Stats.Mean(x);
    }
}

// Free of the intercept only because the caller's design has a column of ones.
[MonteCarloTest]
internal static partial class ResidualKurtosis
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double intercept = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, intercept, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> design)
    {
        Span<double> residuals = stackalloc double[y.Length];
        Stats.Residuals(design, y, residuals);
        return Stats.Kurtosis(residuals);
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class BreuschPagan
{
    [Simulator]
    public static void Simulate(Span<double> y, double[] x, ref Rng rng, [Nuisance] double beta = 1, [Nuisance] double sigma = 1)
    {
        for (int t = 0; t < y.Length; t++)
            y[t] = beta * x[t] + sigma * rng.StudentT(5);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, double[] x)
    {
        double[] design = new double[2 * y.Length], residuals = new double[y.Length], tRatios = new double[2];
        design.AsSpan(0, y.Length).Fill(1);
        x.CopyTo(design, y.Length);
        Stats.LeastSquares(design, y, [], residuals, []);
        foreach (ref double residual in residuals.AsSpan())
            residual *= residual;
        Stats.LeastSquares(design, residuals, [], [], tRatios);
        return tRatios[1];
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class ResidualBootstrap
{
    [Simulator]
    public static void Simulate(Span<double> y, [Estimated] ReadOnlySpan<double> residuals, ref Rng rng) => rng.Resample(residuals, y);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y) => Stats.Mean(y) / Stats.StandardDeviation(y);
}
