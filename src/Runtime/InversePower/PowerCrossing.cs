namespace Exacta;

/// <summary>Where a power function meets one value. The two distances differ only if the power is not steadily rising.</summary>
/// <param name="Power">That value.</param>
/// <param name="Inner">The first crossing: closer than this, the power is never higher. Absent if it is never higher up to the limit.</param>
/// <param name="Outer">The last crossing: from here to the limit, the power is never lower. Absent if it is lower at the limit.</param>
public readonly record struct PowerCrossing(double Power, double? Inner, double? Outer)
{
    /// <summary>The standard error of <see cref="Inner"/>; absent unless it was found by simulation.</summary>
    public double? InnerError { get; internal init; }

    /// <summary>The standard error of <see cref="Outer"/>; absent unless it was found by simulation.</summary>
    public double? OuterError { get; internal init; }
}
