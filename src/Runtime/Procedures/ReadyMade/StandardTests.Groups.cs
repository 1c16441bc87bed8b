namespace Exacta;

// Permutation tests of the hypothesis that independent samples come from one law.
public static partial class StandardTests
{
    /// <summary>Tests whether two samples come from one law, by the mean of the first less that of the second. It is two-sided by default.</summary>
    /// <param name="x">The first sample.</param>
    /// <param name="y">The second sample.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult MeanDifference(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null) =>
        ReadyMade.MeanDifference.Test(x, y, options);

    /// <summary>Tests whether two samples come from one law, by the Mann-Whitney U of the first, with midranks for ties. It is two-sided by default.</summary>
    /// <inheritdoc cref="MeanDifference" path="/param"/>
    public static TestResult RankSum(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        ReadOnlySpan<double> ranks = PooledRanks(x, y);
        return ReadyMade.RankSum.Test(ranks[..x.Length], ranks[x.Length..], OriginFor(options, nullMean: x.Length / 2.0 * y.Length), options);
    }

    /// <summary>Tests whether two samples come from one law, by the largest gap between their distribution functions. Ties are allowed.</summary>
    /// <inheritdoc cref="MeanDifference" path="/param"/>
    public static TestResult TwoSampleKolmogorovSmirnov(ReadOnlySpan<double> x, ReadOnlySpan<double> y, TestOptions? options = null)
    {
        double[] ranks = PooledRanks(x, y);
        return ReadyMade.TwoSampleKolmogorovSmirnov.Test(ranks.AsSpan(0, x.Length), ranks.AsSpan(x.Length), [.. ranks.Order()], options);
    }

    /// <summary>Tests whether several samples come from one law, by the F ratio of a one-way analysis of variance.</summary>
    /// <param name="groups">Two or more samples, at least one of them with two values.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult OneWay(IReadOnlyList<double[]> groups, TestOptions? options = null) =>
        ReadyMade.OneWay.Test(Rescaled(Pooled(groups)), [.. groups.Select(group => group.Length)], options);

    /// <summary>Tests whether several samples come from one law, by the Kruskal-Wallis statistic, corrected for ties.</summary>
    /// <inheritdoc cref="OneWay" path="/param"/>
    public static TestResult KruskalWallis(IReadOnlyList<double[]> groups, TestOptions? options = null) =>
        ReadyMade.KruskalWallis.Test(RanksOf(Pooled(groups)), [.. groups.Select(group => group.Length)], options);

    private static double[] PooledRanks(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Check.Sample(x);
        Check.Sample(y);
        return RanksOf([.. x, .. y]);
    }

    private static double[] RanksOf(ReadOnlySpan<double> values)
    {
        double[] ranks = new double[values.Length];
        Stats.Ranks(values, ranks);
        return ranks;
    }

    private static double[] Pooled(IReadOnlyList<double[]> groups)
    {
        ArgumentNullException.ThrowIfNull(groups);
        for (int i = 0; i < groups.Count; i++)
            Check.Sample(groups[i], FormattableString.Invariant($"groups[{i}]"));

        double[] pooled = [.. groups.SelectMany(group => group)];
        if (groups.Count < 2 || pooled.Length == groups.Count)
            throw Check.Invalid(nameof(groups), $"There are {pooled.Length} values in {groups.Count} groups. Pass two or more groups, and more values than groups.");
        RequireSpread(pooled, nameof(groups));
        return pooled;
    }
}
