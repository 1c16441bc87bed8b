namespace Exacta;

/// <summary>The density-based empirical likelihood test that any number of groups are all normal, each with its own mean and variance.</summary>
[MonteCarloTest(Tail.Upper)]
public static partial class DensityLikelihoodGroupNormality
{
    /// <summary>The sum of the groups' log likelihood ratios. Large values speak against normality.</summary>
    /// <param name="values">The groups, one after another.</param>
    /// <param name="groupSizes">The size of each group, at least 3, in that order.</param>
    /// <param name="delta">Windows reach up to n^(1 - delta) order statistics each way; strictly between 0 and 1.</param>
    [Statistic]
    public static double LogRatio(ReadOnlySpan<double> values, ReadOnlySpan<int> groupSizes, double delta = 0.5)
    {
        double sum = 0;
        int start = 0;
        for (int group = 0; group < groupSizes.Length; group++)
        {
            int size = groupSizes[group];
            if (size < 3 || size > values.Length - start)
                throw Check.Invalid(nameof(groupSizes), $"Group {group} has size {size}, with {values.Length - start} values left. Give sizes of 3 or more that add up to {values.Length}.");
            sum += SpacingLikelihood.AgainstNormal(values.Slice(start, size), delta);
            start += size;
        }

        if (start < values.Length)
            throw Check.Invalid(nameof(groupSizes), $"'groupSizes' adds up to {start}, but there are {values.Length} values. Give the size of every group.");
        return sum;
    }

    [Simulator]
    private static void Simulate(Span<double> values, ref Rng rng)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = rng.Normal();
    }
}
