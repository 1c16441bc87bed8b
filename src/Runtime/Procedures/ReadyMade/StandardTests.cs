using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Familiar tests, each one call, with p-values that hold in small samples. Each is an ordinary annotated test underneath,
/// and takes the same <see cref="TestOptions"/>, where <see cref="TestOptions.Tail"/> replaces its usual tail. Each throws
/// an <see cref="ArgumentException"/> for data that are too short, not finite, or too degenerate for its statistic.
/// </summary>
/// <remarks>
/// The density-based likelihood tests, such as <see cref="DensityLikelihoodNormality"/>, are annotated classes of their own,
/// because tables and hybrid critical values need their <c>Definition</c>.
/// </remarks>
public static partial class StandardTests
{
    private static void RequireLength(ReadOnlySpan<double> values, long least, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        Check.Sample(values, name);
        if (values.Length < least)
            throw Check.Invalid(name, $"'{name}' has too few values for this test: {values.Length}. Pass at least {least}.");
    }

    // The statistic would divide rounding error by rounding error.
    private static void RequireSpread(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (IsConstant(values))
            throw Check.Invalid(name, $"Every value of '{name}' is {values[0]}. This test needs values that differ.");
    }

    // A sum of ranks is never negative, so its absolute value is two-sided only when measured from its mean.
    private static double OriginFor(TestOptions? options, double nullMean) => options?.Tail == Tail.Absolute ? nullMean : 0;

    private static bool IsConstant(ReadOnlySpan<double> values) => Stats.Min(values) == Stats.Max(values);

    /// <summary>
    /// The values scaled by a power of two to a size near 1. That changes no digit of a scale-free statistic, but keeps its
    /// squares and fourth powers in range whatever the units.
    /// </summary>
    private static double[] Rescaled(ReadOnlySpan<double> values)
    {
        int exponent = Math.ILogB(Math.Max(ColumnMath.Largest(values), double.Epsilon));
        double[] scaled = values.ToArray();
        foreach (ref double value in scaled.AsSpan())
            value = Math.ScaleB(value, -exponent);
        return scaled;
    }
}
