namespace Exacta;

/// <summary>
/// Marks a parameter of the simulator that the null hypothesis leaves unknown: a <see cref="double"/>, or a
/// <c>ReadOnlySpan&lt;double&gt;</c> with a range and a <see cref="Length"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class NuisanceAttribute : Attribute
{
    /// <summary>
    /// Claims that the statistic does not depend on the parameter. It is simulated at its default value (1 if it has
    /// none), and the claim is checked at compile time and at run time.
    /// </summary>
    public NuisanceAttribute()
    {
    }

    /// <summary>Maximizes the p-value over a range, which a call may replace.</summary>
    /// <param name="low">The lower end.</param>
    /// <param name="high">The upper end.</param>
    public NuisanceAttribute(double low, double high) => Range = new(low, high);

    /// <summary>The range to maximize over, if there is one.</summary>
    public Interval? Range { get; }

    /// <summary>
    /// The least value at which a parameter without a range is checked. When absent, the check keeps the sign of the
    /// default value, stays in (0, 1) if that lies there, and goes both ways from zero.
    /// </summary>
    public double Min { get; set; } = double.NaN;

    /// <summary>The greatest value at which a parameter without a range is checked.</summary>
    public double Max { get; set; } = double.NaN;

    /// <summary>For a vector, the name of the known <see cref="int"/> input that gives its length.</summary>
    public string? Length { get; set; }

    /// <summary>
    /// Claims only that the distribution of the statistic is free of the parameter, though single draws change with it.
    /// The compiler's check is skipped, and the run-time check compares distributions.
    /// </summary>
    public bool PivotalInLaw { get; set; }
}
