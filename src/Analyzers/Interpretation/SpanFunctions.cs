namespace Exacta.Analyzers;

/// <summary>The intrinsics that take spans, with the meaning that <c>Stats</c> documents. Reading each span once is already paid for.</summary>
internal static class SpanFunctions
{
    public static Func<Slot[], StepBudget, double>? Find(string name) => name switch
    {
        "Stats.Sum" => Of(values => values.Sum()),
        "Stats.Mean" => Of(Mean),
        "Stats.Variance" => Of(values => Covariance(values, values)),
        "Stats.StandardDeviation" => Of(values => Math.Sqrt(Covariance(values, values))),
        "Stats.Skewness" => Of(values => Moment(values, 3) / Math.Pow(Moment(values, 2), 1.5)),
        "Stats.Kurtosis" => Of(values => Moment(values, 4) / Math.Pow(Moment(values, 2), 2)),
        "Stats.Min" => Of(values => values.Length == 0 ? double.NaN : values.Aggregate(Math.Min)),
        "Stats.Max" => Of(values => values.Length == 0 ? double.NaN : values.Aggregate(Math.Max)),
        "Stats.Covariance" => (a, _) => Covariance(a[0].Span.ToArray(), a[1].Span.ToArray()),
        "Stats.Correlation" => (a, _) => Correlation(a[0].Span.ToArray(), a[1].Span.ToArray()),
        "Stats.Autocorrelation" => (a, _) => Autocorrelation(a[0].Span.ToArray(), a[1].Whole),
        "Stats.Median" => (a, budget) => Quantile(Sorted(a[0].Span, budget), 0.5),
        "Stats.Quantile" => (a, budget) => Quantile(Sorted(a[0].Span, budget), a[1].Number),
        "Stats.Sort" => (a, budget) => Write(Sorted(a[0].Span, budget), a[0].Span),
        "Stats.Ranks" => (a, budget) => Write(Ranks(a[0].Span, budget), a[1].Span),
        "Stats.Residuals" => (a, budget) => Write(new LeastSquares(a[0].Span, a[1].Span, budget).Residuals, a[2].Span),
        "Stats.TRatio" => (a, budget) => new View(new LeastSquares(a[0].Span, a[1].Span, budget).TRatios())[a[2].Whole],
        "Stats.LeastSquares" => (a, budget) => Write(new LeastSquares(a[0].Span, a[1].Span, budget), a[2].Span, a[3].Span, a[4].Span),
        "Copy" => (a, _) => Write(a[0].Span.ToArray(), a[1].Span.Slice(0, a[0].Span.Length)),
        _ => null,
    };

    private static Func<Slot[], StepBudget, double> Of(Func<double[], double> summary) => (arguments, _) => summary(arguments[0].Span.ToArray());

    private static double Mean(double[] values) => values.Sum() / values.Length;

    private static double Moment(double[] values, int order)
    {
        double mean = Mean(values), sum = 0;
        foreach (double value in values)
        {
            double gap = value - mean;
            sum += gap * gap * (order > 2 ? gap : 1) * (order > 3 ? gap : 1);
        }

        return sum / values.Length;
    }

    private static double Covariance(double[] x, double[] y)
    {
        RunFailedException.Unless(x.Length == y.Length);
        return x.Length < 2 ? double.NaN : CrossProducts(x, y, 0) / (x.Length - 1);
    }

    private static double Correlation(double[] x, double[] y) => Covariance(x, y) / Math.Sqrt(Covariance(x, x) * Covariance(y, y));

    private static double Autocorrelation(double[] values, long lag)
    {
        RunFailedException.Unless(lag >= 0);
        return CrossProducts(values, values, lag) / CrossProducts(values, values, 0);
    }

    private static double CrossProducts(double[] x, double[] y, long lag)
    {
        double meanX = Mean(x), meanY = Mean(y), sum = 0;
        for (long i = lag; i < x.Length; i++)
            sum += (x[i] - meanX) * (y[i - lag] - meanY);
        return sum;
    }

    private static double[] Sorted(View values, StepBudget budget)
    {
        PayForSort(values, budget);
        double[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }

    private static double Quantile(double[] sorted, double probability)
    {
        RunFailedException.Unless(probability is >= 0 and <= 1);
        if (sorted.Length == 0 || double.IsNaN(sorted[0]))
            return double.NaN;

        double position = (sorted.Length - 1) * probability, share = position - Math.Floor(position), below = sorted[(int)position];
        return share == 0 ? below : below + share * (sorted[(int)position + 1] - below);
    }

    private static double[] Ranks(View values, StepBudget budget)
    {
        PayForSort(values, budget);
        double[] keys = values.ToArray(), ranks = new double[keys.Length];
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        for (int first = 0, end = 1; first < keys.Length; first = end++)
        {
            while (end < keys.Length && keys[end] == keys[first])
                end++;
            for (int i = first; i < end; i++)
                ranks[order[i]] = double.IsNaN(keys[0]) ? double.NaN : (first + end + 1) / 2.0;
        }

        return ranks;
    }

    private static void PayForSort(View values, StepBudget budget) => budget.Spend((long)(2 * values.Length * Math.Log(values.Length + 1)));

    private static double Write(LeastSquares fit, View coefficients, View residuals, View tRatios)
    {
        if (coefficients.Length > 0)
            Write(fit.Coefficients(), coefficients);
        if (residuals.Length > 0)
            Write(fit.Residuals, residuals);
        return tRatios.Length > 0 ? Write(fit.TRatios(), tRatios) : 0;
    }

    private static double Write(double[] values, View target)
    {
        RunFailedException.Unless(values.Length == target.Length);
        values.CopyTo(target.AsSpan());
        return 0;
    }
}
