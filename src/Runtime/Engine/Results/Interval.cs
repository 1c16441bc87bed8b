namespace Exacta;

/// <summary>The numbers from <paramref name="Low"/> to <paramref name="High"/>, both included. An end may be infinite.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>Lets an interval be written as <c>(low, high)</c>.</summary>
    public static implicit operator Interval((double Low, double High) ends) => new(ends.Low, ends.High);

    /// <summary>Whether a number lies in the interval.</summary>
    public bool Contains(double value) => value >= Low && value <= High;

    /// <summary>The interval as <c>[low, high]</c>.</summary>
    public override string ToString() => $"[{Report.Number(Low)}, {Report.Number(High)}]";
}
