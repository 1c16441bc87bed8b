namespace Exacta;

/// <summary>What a p-value promises when the null hypothesis is true.</summary>
public enum Guarantee
{
    /// <summary>
    /// At any sample size, the test rejects with probability alpha: less only if ties count conservatively, or if
    /// alpha (N + 1) is not whole.
    /// </summary>
    Exact,

    /// <summary>At any sample size and any value of the nuisance parameters, the test rejects with probability at most alpha.</summary>
    LevelExact,

    /// <summary>The level holds in the limit of large samples.</summary>
    Asymptotic,

    /// <summary>No level is proved; the result says why.</summary>
    Approximate,
}
