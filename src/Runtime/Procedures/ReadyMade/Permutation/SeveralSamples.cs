namespace Exacta.ReadyMade;

// The number of groups is known only at run time, so they lie end to end in one sample, which is reordered.

/// <summary>The F ratio of a one-way analysis of variance.</summary>
[PermutationTest(Shuffle.Pairings, Tail.Upper)]
internal static partial class OneWay
{
    public static (double Between, double Within) SumsOfSquares(ReadOnlySpan<double> values, ReadOnlySpan<int> sizes)
    {
        double overall = Stats.Mean(values), between = 0, within = 0;
        for (int group = 0, start = 0; group < sizes.Length; start += sizes[group++])
        {
            ReadOnlySpan<double> members = values.Slice(start, sizes[group]);
            double mean = Stats.Mean(members);
            between += members.Length * Math.Pow(mean - overall, 2);
            foreach (double value in members)
                within += Math.Pow(value - mean, 2);
        }

        return (between, within);
    }

    [Statistic]
    private static double Ratio(ReadOnlySpan<double> values, [Known] ReadOnlySpan<int> sizes)
    {
        // Within groups of equal values only rounding is left, and it must not tell one perfect split from another.
        (double between, double within) = SumsOfSquares(values, sizes);
        return within > 1e-14 * between ? between / (sizes.Length - 1) / (within / (values.Length - sizes.Length)) : double.PositiveInfinity;
    }
}

/// <summary>The Kruskal-Wallis H, corrected for ties, from pooled midranks.</summary>
[PermutationTest(Shuffle.Pairings, Tail.Upper)]
internal static partial class KruskalWallis
{
    [Statistic]
    private static double Of(ReadOnlySpan<double> ranks, [Known] ReadOnlySpan<int> sizes)
    {
        (double between, double within) = OneWay.SumsOfSquares(ranks, sizes);
        return (ranks.Length - 1) * between / (between + within);
    }
}
