namespace Exacta;

/// <summary>An exact confidence set for the nuisance parameters, which makes a maximized test a two-stage test.</summary>
public sealed class FirstStage
{
    /// <summary>Describes a confidence set.</summary>
    /// <param name="region">The set, as computed from the data.</param>
    /// <param name="alpha">The most probability with which it misses the true value under the null. It is added to the p-value.</param>
    /// <exception cref="ArgumentOutOfRangeException">The probability is not strictly between 0 and 1.</exception>
    public FirstStage(Region region, double alpha)
    {
        ArgumentNullException.ThrowIfNull(region);
        Check.Probability(alpha);
        (Region, Alpha) = (region, alpha);
    }

    /// <summary>The confidence set.</summary>
    public Region Region { get; }

    /// <summary>One less its confidence level.</summary>
    public double Alpha { get; }
}
