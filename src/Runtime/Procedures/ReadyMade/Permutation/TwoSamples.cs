namespace Exacta.ReadyMade;

/// <summary>The first mean less the second.</summary>
[PermutationTest(Shuffle.Groups, Tail.Both)]
internal static partial class MeanDifference
{
    [Statistic]
    private static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Mean(x) - Stats.Mean(y);
}

/// <summary>The Mann-Whitney U of the first sample. Relabelling changes no pooled rank, so the samples are ranked once, beforehand.</summary>
[PermutationTest(Shuffle.Groups, Tail.Both)]
internal static partial class RankSum
{
    [Statistic]
    private static double MannWhitney(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double origin) =>
        (Stats.Sum(x) - Stats.Sum(y) + Offset(x.Length, y.Length)) / 2 - origin;

    // The two rank sums have a fixed total, so U is a function of their difference.
    private static double Offset(double first, double second) => (first + second) * (first + second + 1) / 2 - first * (first + 1);
}

/// <summary>The largest gap between two distribution functions, from the samples' pooled midranks.</summary>
[PermutationTest(Shuffle.Groups, Tail.Upper)]
internal static partial class TwoSampleKolmogorovSmirnov
{
    [Statistic]
    private static double Distance(ReadOnlySpan<double> x, ReadOnlySpan<double> y, [Known] ReadOnlySpan<double> sortedRanks)
    {
        // Midranks lie at least a half apart, so an added quarter marks the second sample and leaves the order alone.
        double[] marked = [.. x, .. y];
        for (int i = x.Length; i < marked.Length; i++)
            marked[i] += 0.25;
        Stats.Sort(marked);

        // Counted in whole numbers, and compared only after a whole group of equal values.
        double gap = 0, largest = 0;
        for (int i = 0; i < marked.Length; i++)
        {
            gap += marked[i] > sortedRanks[i] ? -(double)x.Length : y.Length;
            if (i + 1 == marked.Length || sortedRanks[i + 1] > sortedRanks[i])
                largest = Math.Max(largest, Math.Abs(gap));
        }

        return largest / ((double)x.Length * y.Length);
    }
}
