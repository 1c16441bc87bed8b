namespace Exacta;

/// <summary>
/// Density-based empirical likelihood ratios (Vexler and Gurevich, 2010). The density at each order statistic is estimated from the
/// spacing across a window around it, and the window that favours the null hypothesis most is the one used.
/// </summary>
internal static class SpacingLikelihood
{
    // Keeps a power such as 16^0.5 from rounding to the wrong side of a whole number.
    private const double Nudge = 1e-9;

    /// <summary>The log ratio against the normal law with the sample's own mean and variance.</summary>
    public static double AgainstNormal(ReadOnlySpan<double> sample, double delta)
    {
        int n = sample.Length;
        if (n < 3)
            throw Check.Invalid(nameof(sample), $"A sample has {n} values, which look equally normal whatever they are. Pass at least 3 in each.");
        if (!(delta > 0 && delta < 1))
            throw Check.OutOfRange(nameof(delta), $"delta is {delta}. Use a number strictly between 0 and 1, such as 0.5.");

        Span<double> sorted = new double[n];
        sample.CopyTo(sorted);
        Stats.Sort(sorted);
        double best = double.PositiveInfinity;
        int widest = (int)(Math.Pow(n, 1 - delta) + Nudge);
        for (int window = 1; window <= widest; window++)
            best = Math.Min(best, n * Math.Log(2.0 * window / n) - SumOfLogSpacings(sorted, window, 0));
        return n / 2.0 * Math.Log(2 * Math.PI * Math.E * Stats.Variance(sorted) * (n - 1) / n) + best;
    }

    /// <summary>One sample's share of the log ratio against the law of the two samples pooled.</summary>
    public static double AgainstPooled(ReadOnlySpan<double> sample, ReadOnlySpan<double> other, double delta)
    {
        int n = sample.Length;
        if (n < 2)
            throw Check.Invalid(nameof(sample), $"A sample has only one value, and so no spacings. Pass at least 2 in each.");
        if (!(delta > 0 && delta < 0.25))
            throw Check.OutOfRange(nameof(delta), $"delta is {delta}. Use a number strictly between 0 and 0.25, such as 0.1.");

        // The count of pooled values at or below each one. The windows below are of order n, so counting costs no more than they do.
        Span<double> ranks = new double[n];
        for (int i = 0; i < n; i++)
            ranks[i] = CountAtMost(sample, sample[i]) + CountAtMost(other, sample[i]);
        Stats.Sort(ranks);

        int widest = (int)Math.Ceiling(Math.Min(Math.Pow(n, 1 - delta), n / 2.0) - Nudge);
        int narrowest = Math.Min((int)(Math.Pow(n, 0.5 + delta) + Nudge), widest);
        double best = double.PositiveInfinity;
        for (int window = narrowest; window <= widest; window++)
            best = Math.Min(best, n * Math.Log(2.0 * window * (n + other.Length) / n) - SumOfLogSpacings(ranks, window, 1));
        return best;
    }

    private static double SumOfLogSpacings(ReadOnlySpan<double> sorted, int window, double least)
    {
        double sum = 0;
        for (int i = 0; i < sorted.Length; i++)
            sum += Math.Log(Math.Max(sorted[Math.Min(i + window, sorted.Length - 1)] - sorted[Math.Max(i - window, 0)], least));
        return sum;
    }

    private static double CountAtMost(ReadOnlySpan<double> values, double limit)
    {
        double count = 0;
        for (int i = 0; i < values.Length; i++)
            count += values[i] <= limit ? 1.0 : 0.0;
        return count;
    }
}
