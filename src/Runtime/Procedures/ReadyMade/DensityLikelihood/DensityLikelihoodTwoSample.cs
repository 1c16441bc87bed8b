namespace Exacta;

/// <summary>
/// The density-based empirical likelihood test that two samples share one law, against any difference. It depends on the ranks
/// alone, and as a permutation test it is exact with ties too.
/// </summary>
[PermutationTest(Shuffle.Groups, Tail.Upper)]
public static partial class DensityLikelihoodTwoSample
{
    /// <summary>The log likelihood ratio. Large values speak against a common law.</summary>
    /// <param name="x">The first sample; at least 2 values.</param>
    /// <param name="y">The second sample; at least 2 values.</param>
    /// <param name="delta">Windows reach from n^(0.5 + delta) to n^(1 - delta) order statistics each way, and at most n / 2; strictly between 0 and 0.25.</param>
    [Statistic]
    public static double LogRatio(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double delta = 0.1) =>
        SpacingLikelihood.AgainstPooled(x, y, delta) + SpacingLikelihood.AgainstPooled(y, x, delta);
}
