namespace Exacta;

/// <summary>A departure from the null hypothesis, in the units of the restrictions, and the test's power against it.</summary>
public sealed class Departure
{
    internal Departure(IEnumerable<double> unitVector, double length, double power)
    {
        Vector = [.. unitVector.Select(component => component * length)];
        Length = length;
        Power = power;
    }

    /// <summary>The amount by which each restriction fails.</summary>
    public IReadOnlyList<double> Vector { get; }

    /// <summary>The Euclidean length of <see cref="Vector"/>.</summary>
    public double Length { get; }

    /// <summary>The sum of the components: for lag coefficients, the long-run effect.</summary>
    public double Sum => Vector.Sum();

    /// <summary>The probability that the test rejects.</summary>
    public double Power { get; }

    /// <summary>The vector, its length and its sum.</summary>
    public override string ToString() =>
        Vector.Count == 1 ? Report.Number(Vector[0]) : $"{Describe(Vector)}, length {Report.Number(Length)}, sum {Report.Number(Sum)}";

    internal static string Describe(IEnumerable<double> vector) => $"({string.Join(", ", vector.Select(value => Report.Number(value + 0.0)))})";
}
