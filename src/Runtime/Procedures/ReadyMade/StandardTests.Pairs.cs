namespace Exacta;

// Permutation tests on paired values. A difference carries the rounding of the two values it came from, which may be far
// larger than its own, so these take the pairs and do the subtraction themselves.
public static partial class StandardTests
{
    /// <summary>Tests whether differences are symmetric about zero, by flipping their signs and taking their mean. It is two-sided by default.</summary>
    /// <param name="x">The first value of each pair.</param>
    /// <param name="y">The second value of each pair. To test one sample, fill it with the hypothesised centre.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult PairedSigns(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        (double Value, double Rounding)[] differences = Differences(x, y);
        double rounding = 2 * differences.Average(difference => difference.Rounding + differences.Length * ColumnMath.Epsilon * Math.Abs(difference.Value));
        options ??= TestOptions.Default;
        return ReadyMade.PairedSigns.Test([.. differences.Select(difference => difference.Value)], options with { TieTolerance = options.TieTolerance ?? rounding });
    }

    /// <summary>
    /// Tests whether differences are symmetric about zero, by Wilcoxon's sum of positive ranks. Zeros are left out, and sizes
    /// that are equal but for rounding share a midrank. It is two-sided by default.
    /// </summary>
    /// <inheritdoc cref="PairedSigns" path="/param"/>
    public static TestResult SignedRanks(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        (double Value, double Rounding)[] differences =
            [.. Differences(x, y).Where(difference => Math.Abs(difference.Value) > difference.Rounding).OrderBy(difference => Math.Abs(difference.Value))];
        double[] sizes = [.. differences.Select(difference => Math.Abs(difference.Value))];
        for (int i = 1; i < sizes.Length; i++)
        {
            if (sizes[i] - Math.Abs(differences[i - 1].Value) <= differences[i].Rounding + differences[i - 1].Rounding)
                sizes[i] = sizes[i - 1];
        }

        double[] ranks = sizes.Length == 0 ? [0] : [.. RanksOf(sizes).Select((rank, i) => Math.CopySign(rank, differences[i].Value))];
        return ReadyMade.SignedRanks.Test(ranks, OriginFor(options, nullMean: sizes.Length * (sizes.Length + 1.0) / 4), options);
    }

    /// <summary>Tests whether two variables are independent, by Pearson's correlation. It is two-sided by default.</summary>
    /// <param name="x">The first value of each pair.</param>
    /// <param name="y">The second value of each pair.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        RequirePairs(x, y);
        RequireSpread(x);
        RequireSpread(y);
        return ReadyMade.Correlation.Test(Rescaled(x), Rescaled(y), options);
    }

    /// <summary>Tests whether two variables are independent, by Spearman's correlation of their midranks. It is two-sided by default.</summary>
    /// <inheritdoc cref="Correlation" path="/param"/>
    public static TestResult RankCorrelation(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        RequirePairs(x, y);
        RequireSpread(x);
        RequireSpread(y);
        return ReadyMade.Correlation.Test(RanksOf(x), RanksOf(y), options);
    }

    private static void RequirePairs(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Check.Sample(x);
        Check.Sample(y);
        if (x.Length != y.Length)
            throw Check.Invalid(nameof(y), $"'x' has {x.Length} values and 'y' has {y.Length}. Pass one of each for every pair.");
    }

    private static (double Value, double Rounding)[] Differences(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        RequirePairs(x, y);
        return [.. x.ToArray().Zip(y.ToArray(), (first, second) => (first - second, ColumnMath.Epsilon * Math.Abs(first) + ColumnMath.Epsilon * Math.Abs(second)))];
    }
}
