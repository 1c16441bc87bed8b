namespace Exacta;

/// <summary>
/// The order of an autoregression, by Kolmogorov-Smirnov tests on its rank scores (El Bantli and Hallin, 2001). The model has
/// an intercept and independent errors from any continuous law. A series may have a million values, and the order may be 99.
/// </summary>
public static class Autoregression
{
    private const int MaxOrder = RankScorePath.MaxColumns - 1;

    /// <summary>Tests that the coefficient of the last lag is zero in an autoregression of a given order.</summary>
    /// <param name="series">The observations, oldest first and without gaps. The first <paramref name="order"/> serve only as lags.</param>
    /// <param name="order">The lag to test, from 1.</param>
    /// <param name="options">The tail, the level and the source of the p-value.</param>
    /// <exception cref="ArgumentException">The series is not finite, is too short for the order, or is constant or exactly recursive.</exception>
    public static RankScoreResult TestOrder(ReadOnlySpan<double> series, int order, AutoregressionOptions? options = null)
    {
        CheckSeries(series, order, 1, nameof(order));
        options ??= new();
        return Test(series, order, options, options.Resolve());
    }

    /// <summary>Chooses an order by testing one lag after another.</summary>
    /// <param name="series">The observations, oldest first and without gaps.</param>
    /// <param name="maxOrder">The greatest lag to test. When absent, it is 10 log10 of the length, but at most a fifth of the length.</param>
    /// <param name="options">The settings of each test, and the direction of the sequence.</param>
    /// <exception cref="ArgumentException">The series is not finite, is too short for the order, or is constant or exactly recursive.</exception>
    public static OrderIdentification IdentifyOrder(ReadOnlySpan<double> series, int? maxOrder = null, AutoregressionOptions? options = null)
    {
        int greatest = maxOrder ?? Math.Max(1, Math.Min(series.Length / 5, (int)(10 * Math.Log10(series.Length))));
        CheckSeries(series, greatest, 1, nameof(maxOrder));
        options ??= new();
        RunSettings settings = options.Resolve();
        bool upward = options.Direction == OrderDirection.Upward;

        List<RankScoreResult> steps = [];
        for (int step = 0; step < greatest && (step == 0 || steps[^1].Rejects == upward); step++)
            steps.Add(Test(series, upward ? step + 1 : greatest - step, options, settings.Stage((double)step / greatest, (step + 1.0) / greatest)));
        if (steps.Count < greatest)
            settings.Progress?.Report(1);
        return new(steps, options.Direction, greatest);
    }

    /// <summary>The autoregression quantiles and rank scores at every level. The coefficients are any intercept, then lags 1, 2 and so on.</summary>
    /// <param name="series">The observations, oldest first and without gaps. The first <paramref name="order"/> serve only as lags.</param>
    /// <param name="order">The number of lags, from 0.</param>
    /// <param name="options">The intercept, the seed for ties, progress and cancellation.</param>
    /// <exception cref="ArgumentException">The series is not finite, is too short for the order, or has collinear lags.</exception>
    public static RankScorePath Quantiles(ReadOnlySpan<double> series, int order, RankScorePathOptions? options = null)
    {
        options ??= new();
        CheckSeries(series, order, options.Intercept ? 0 : 1, nameof(order));
        int rows = series.Length - order;
        List<double[]> columns = RankScorePath.FirstColumns(rows, options);
        for (int lag = 1; lag <= order; lag++)
            columns.Add(series.Slice(order - lag, rows).ToArray());
        QuantileDesign design = QuantileDesign.TryCreate(columns, rows, out _) ?? throw Degenerate(series, order);
        return new(design, series[order..].ToArray(), options.Resolve());
    }

    private static RankScoreResult Test(ReadOnlySpan<double> series, int order, AutoregressionOptions options, RunSettings settings)
    {
        settings.CancellationToken.ThrowIfCancellationRequested();
        LagProcess process = new(series.Length, order);
        if (!process.TryLoad(series))
            throw Degenerate(series, order);

        RankScoreMethod method = options.MethodFor(series.Length);
        double observedShare = method == RankScoreMethod.Asymptotic ? 1 : 2.0 / (2 + settings.Replications);
        ProcessTrace trace = new(keep: true);
        process.Trace(trace, settings.Seed, settings.Stage(0, observedShare / 2));
        (ProcessTrace Lowest, ProcessTrace Highest) envelope = process.Envelope(trace, settings.Stage(observedShare / 2, observedShare));

        TestResult? simulation = null;
        if (method == RankScoreMethod.Asymptotic)
            settings.Progress?.Report(1);
        else
            simulation = LagSimulation.Run(series.ToArray(), order, method, options, settings.Stage(observedShare, 1));
        return new(process, trace, envelope, simulation, options, settings.Seed);
    }

    private static void CheckSeries(ReadOnlySpan<double> series, int order, int least, string name)
    {
        if (series.Length > RankScorePath.MaxRows)
            throw Check.OutOfRange(nameof(series), $"'series' has {series.Length:N0} values, and at most {RankScorePath.MaxRows:N0} are accepted. Use a part of it.");
        Check.Sample(series);
        if (order < least || order > MaxOrder)
            throw Check.OutOfRange(name, $"{name} is {order}. Use a number from {least} to {MaxOrder}.");
        if (series.Length < 2 * order + 2)
        {
            string wayOut = series.Length < 4 ? "" : FormattableString.Invariant($", or an order of at most {series.Length / 2 - 1}");
            throw Check.Invalid(nameof(series), $"'series' is too short for order {order}: it has {series.Length} values and needs {2 * order + 2}. Use a longer series{wayOut}.");
        }
    }

    private static ArgumentException Degenerate(ReadOnlySpan<double> series, int order)
    {
        if (!series.ContainsAnyExcept(series[0]))
            return Check.Invalid(nameof(series), $"'series' is constant: every value is {series[0]}. Pass a series that varies.");
        return Check.Invalid(nameof(series), $"'series' is exactly recursive at order {order}: up to rounding, it or one of its lags is constant or a linear function of the other lags, which leaves nothing random to test. Use a lower order, or remove the exact trend, cycle or large offset.");
    }
}
