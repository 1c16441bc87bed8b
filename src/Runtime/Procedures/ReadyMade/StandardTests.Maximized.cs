namespace Exacta;

// Tests with nuisance parameters, whose p-value is the largest over them.
public static partial class StandardTests
{
    /// <summary>
    /// Tests a series for a unit root, by the augmented Dickey-Fuller t. Under the null, the changes are an autoregression
    /// with normal shocks that starts from rest. The p-value is maximized over its partial autocorrelations, each within
    /// 0.99 of zero, and the local p-value at their estimates is reported too.
    /// </summary>
    /// <param name="series">The series, in time order.</param>
    /// <param name="lags">The number of past changes in the regression, which is the order of the autoregression.</param>
    /// <param name="trend">Whether the regression has a linear trend beside its constant. Without one, the null has no drift.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static MaximizedResult DickeyFuller(ReadOnlySpan<double> series, int lags, bool trend = false, TestOptions? options = null)
    {
        Check.Sample(series);
        RequireLags(lags, 0, (series.Length - (trend ? 3 : 2)) / 2 - 1, series.Length);
        RequireSpread(series);

        // The constant absorbs any level, and a large one would cost digits.
        double[] scaled = Rescaled(series), levels = [.. scaled.Select(level => level - scaled[0])];
        double[] changes = [.. levels.Skip(1).Zip(levels, (next, last) => next - last)];
        if (Stats.StandardDeviation(changes) <= 1e-14)
            throw Check.Invalid(nameof(series), $"'series' is a straight line. This test needs changes that differ.");
        return ReadyMade.DickeyFuller.Test(levels, lags, trend, StartingAt(PartialAutocorrelations(changes, lags), options));
    }

    /// <summary>Tests whether two normal samples have one mean, whatever their variances, by Welch's t. It is two-sided by default.</summary>
    /// <param name="x">At least two values.</param>
    /// <param name="y">At least two values.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static MaximizedResult BehrensFisher(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        RequireLength(x, 2);
        RequireLength(y, 2);
        if (IsConstant(y))
            RequireSpread(x);

        ReadOnlySpan<double> pooled = Rescaled([.. x, .. y]);
        double first = Stats.StandardDeviation(pooled[..x.Length]), second = Stats.StandardDeviation(pooled[x.Length..]);
        return ReadyMade.BehrensFisher.Test(pooled[..x.Length], pooled[x.Length..], StartingAt([first / (first + second)], options));
    }

    /// <summary>Tests whether two binomial samples have one probability, by the pooled z, without fixing the margins. It is two-sided by default.</summary>
    /// <param name="firstSuccesses">The successes in the first sample.</param>
    /// <param name="firstTrials">Its trials.</param>
    /// <param name="secondSuccesses">The successes in the second sample.</param>
    /// <param name="secondTrials">Its trials.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static MaximizedResult TwoBinomials(int firstSuccesses, int firstTrials, int secondSuccesses, int secondTrials, TestOptions? options = null)
    {
        RequireCount(firstSuccesses, firstTrials, nameof(firstSuccesses));
        RequireCount(secondSuccesses, secondTrials, nameof(secondSuccesses));
        double pooled = ((double)firstSuccesses + secondSuccesses) / ((double)firstTrials + secondTrials);
        return ReadyMade.TwoBinomials.Test([firstSuccesses, secondSuccesses], firstTrials, secondTrials, StartingAt([pooled], options));
    }

    private static void RequireCount(int successes, int trials, string name)
    {
        if (trials < 1 || successes < 0 || successes > trials)
            throw Check.OutOfRange(name, $"{name} is {successes}, of {trials} trials. Give at least one trial, and from zero to that many successes.");
    }

    private static TestOptions StartingAt(double[] estimate, TestOptions? options) =>
        options is { Estimate: not null } ? options : (options ?? TestOptions.Default) with { Estimate = estimate };

    // The Yule-Walker estimates, by the Durbin-Levinson recursion.
    private static double[] PartialAutocorrelations(double[] values, int lags)
    {
        double[] correlations = [.. Enumerable.Range(1, lags).Select(lag => Stats.Autocorrelation(values, lag))];
        double[] coefficients = new double[lags], partial = new double[lags];
        double unexplained = 1;
        for (int order = 0; order < lags; order++)
        {
            double predicted = Enumerable.Range(0, order).Sum(i => coefficients[i] * correlations[order - 1 - i]);
            partial[order] = Math.Clamp((correlations[order] - predicted) / unexplained, -ReadyMade.DickeyFuller.Limit, ReadyMade.DickeyFuller.Limit);
            Levinson.Extend(coefficients.AsSpan(0, order + 1), partial[order]);
            unexplained *= 1 - partial[order] * partial[order];
        }

        return partial;
    }
}
