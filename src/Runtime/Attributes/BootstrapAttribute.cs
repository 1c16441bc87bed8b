namespace Exacta;

/// <summary>
/// Gives a partial type that holds one <see cref="StatisticAttribute"/> method a <c>Definition</c>, which can be
/// bootstrapped for a standard error and confidence intervals. Each span of doubles is a sample, unless it is marked
/// <see cref="KnownAttribute"/> or <see cref="StrataAttribute"/>.
/// </summary>
/// <param name="resample">What is drawn with replacement.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BootstrapAttribute(Resample resample = Resample.Rows) : Attribute
{
    /// <summary>What is drawn with replacement.</summary>
    public Resample Resample { get; } = resample;
}
