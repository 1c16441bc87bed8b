namespace Exacta;

/// <summary>
/// The density-based empirical likelihood test that two samples are both normal, each with its own mean and variance.
/// For more, see <see cref="DensityLikelihoodGroupNormality"/>.
/// </summary>
[MonteCarloTest(Tail.Upper)]
public static partial class DensityLikelihoodJointNormality
{
    /// <summary>The sum of the two log likelihood ratios. Large values speak against normality.</summary>
    /// <param name="x">The first sample; at least 3 values.</param>
    /// <param name="y">The second sample; at least 3 values.</param>
    /// <param name="delta">Windows reach up to n^(1 - delta) order statistics each way; strictly between 0 and 1.</param>
    [Statistic]
    public static double LogRatio(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double delta = 0.5) =>
        SpacingLikelihood.AgainstNormal(x, delta) + SpacingLikelihood.AgainstNormal(y, delta);

    [Simulator]
    private static void Simulate(Span<double> x, Span<double> y, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal();
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Normal();
    }
}
