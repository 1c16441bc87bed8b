namespace Exacta;

/// <summary>Where the p-value of a rank-score test comes from.</summary>
public enum RankScoreMethod
{
    /// <summary>The limiting law. It is immediate, and conservative in small samples.</summary>
    Asymptotic,

    /// <summary>
    /// At order 1, permutations of the series, which is exact. At higher orders, the local Monte Carlo test: the fitted null
    /// model with its residuals resampled, whose level holds in large samples.
    /// </summary>
    MonteCarlo,

    /// <summary>
    /// At order 1, permutations again. At higher orders, the greatest Monte Carlo p-value found over the stationary null
    /// models with the errors of <see cref="AutoregressionOptions.Innovations"/>. The maximum is searched for, not proved.
    /// </summary>
    MaximizedMonteCarlo,
}
