namespace Exacta;

/// <summary>
/// The density-based empirical likelihood test that a sample is normal, with any mean and variance. It takes the data to be
/// continuous: heavy rounding counts as evidence against normality.
/// </summary>
[MonteCarloTest(Tail.Upper)]
public static partial class DensityLikelihoodNormality
{
    /// <summary>The log likelihood ratio. Large values speak against normality.</summary>
    /// <param name="x">The sample; at least 3 values.</param>
    /// <param name="delta">Windows reach up to n^(1 - delta) order statistics each way; strictly between 0 and 1.</param>
    [Statistic]
    public static double LogRatio(ReadOnlySpan<double> x, double delta = 0.5) => SpacingLikelihood.AgainstNormal(x, delta);

    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal();
    }
}
