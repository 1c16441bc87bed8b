namespace Exacta;

/// <summary>Where a power function meets one value. The two distances differ only if the power is not steadily rising.</summary>
public sealed record PowerCrossing
{
    internal PowerCrossing(double power, double? inner, double? outer) => (Power, Inner, Outer) = (power, inner, outer);

    /// <summary>That value.</summary>
    public double Power { get; }

    /// <summary>The first crossing: closer than this, the power is never higher. Absent if it is never higher up to the limit.</summary>
    public double? Inner { get; }

    /// <summary>The last crossing: from here to the limit, the power is never lower. Absent if it is lower at the limit.</summary>
    public double? Outer { get; }

    /// <summary>The standard error of <see cref="Inner"/>; absent unless it was found by simulation.</summary>
    public double? InnerStandardError { get; internal init; }

    /// <summary>The standard error of <see cref="Outer"/>; absent unless it was found by simulation.</summary>
    public double? OuterStandardError { get; internal init; }
}
