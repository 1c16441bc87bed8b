using static System.FormattableString;

namespace Exacta;

/// <summary>
/// The values of a parameter that a test does not reject, with the same draws at every value. It covers the true value
/// as surely as the test holds its level, and it may be empty, unbounded or in pieces.
/// </summary>
public sealed class ConfidenceSet
{
    internal ConfidenceSet(Inversion inversion)
    {
        (Range, Confidence, Seed) = (inversion.Range, 1 - inversion.Alpha, inversion.Seed);
        (Pieces, Curve, Guarantee) = (inversion.Pieces(), inversion.Curve(), inversion.Guarantee);
        List<string> warnings = [.. inversion.Warnings];
        if (IsEmpty)
            warnings.Add("Every value tried was rejected. Either the model does not fit, or the set lies between the values tried: pass an estimate, or narrow the range.");
        if (IsTruncated)
            warnings.Add($"The set reaches an end of the range {Range}. If the parameter can lie beyond it, widen the range.");
        Warnings = warnings.AsReadOnly();
    }

    /// <summary>The separate intervals that make up the set, in ascending order. An end is infinite if the farthest value tried was not rejected.</summary>
    public IReadOnlyList<Interval> Pieces { get; }

    /// <summary>The smallest interval that holds the set; null if it is empty.</summary>
    public Interval? Hull => IsEmpty ? null : new(Pieces[0].Low, Pieces[^1].High);

    /// <summary>Whether every value tried was rejected.</summary>
    public bool IsEmpty => Pieces.Count == 0;

    /// <summary>Whether neither end is infinite.</summary>
    public bool IsBounded => Pieces.All(piece => double.IsFinite(piece.Low) && double.IsFinite(piece.High));

    /// <summary>Whether the set reaches a finite end of <see cref="Range"/>, beyond which nothing was tested.</summary>
    public bool IsTruncated => (double.IsFinite(Range.Low) && Contains(Range.Low)) || (double.IsFinite(Range.High) && Contains(Range.High));

    /// <summary>The values that were considered.</summary>
    public Interval Range { get; }

    /// <summary>The confidence level: one less the test's alpha.</summary>
    public double Confidence { get; }

    /// <summary>The weakest guarantee among the tests that left a value out.</summary>
    public Guarantee Guarantee { get; }

    /// <summary>The seed that every test was given.</summary>
    public long Seed { get; }

    /// <summary>The p-value at every value tried, in ascending order.</summary>
    public IReadOnlyList<PValuePoint> Curve { get; }

    /// <summary>Anything that a reader should know before relying on the set.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Inverts a test: scans the range, then narrows each edge by bisection. A piece or gap between two scanned values can be missed.</summary>
    /// <param name="test">Tests one value, with the options that it is given, which carry one seed for all values.</param>
    /// <param name="range">The values to consider. An end may be infinite.</param>
    /// <param name="options">The settings of every test. Alpha sets the level, and progress covers the whole inversion.</param>
    /// <param name="estimate">A value likely to be in the set. It is always tried, and an infinite range is scanned outwards from it.</param>
    /// <param name="points">The number of values to scan, from 3 to a million.</param>
    /// <exception cref="ArgumentException">The range is empty, the estimate is outside it, or an option is out of range.</exception>
    /// <exception cref="InvalidOperationException">The test did not use the seed that it was given, or gave no p-value.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static ConfidenceSet Invert(
        Func<double, TestOptions, ITestResult> test, Interval range, TestOptions? options = null, double? estimate = null, int points = 101)
    {
        ArgumentNullException.ThrowIfNull(test);
        if (!(range.Low < range.High))
            throw Check.Invalid(nameof(range), $"range is {range}. Give two different ends, the lower first.");
        if (estimate is { } value && !(double.IsFinite(value) && range.Contains(value)))
            throw Check.OutOfRange(nameof(estimate), $"estimate is {value}. Give a finite value in {range}, or leave it out.");
        if (points is < 3 or > 1_000_000)
            throw Check.OutOfRange(nameof(points), $"points is {points}. Use a number from 3 to 1,000,000.");

        Inversion inversion = new(test, range, options ?? TestOptions.Default);
        inversion.Run(estimate, points);
        return new(inversion);
    }

    /// <summary>Inverts an annotated test over one of its known inputs.</summary>
    /// <param name="definition">Binds a value: <c>value => MyTest.Definition(value)</c>.</param>
    /// <param name="samples">One array for each of the test's samples.</param>
    /// <param name="range">The values to consider. An end may be infinite.</param>
    /// <param name="options">The settings of every test. Alpha sets the level, and progress covers the whole inversion.</param>
    /// <param name="estimate">A value likely to be in the set. It is always tried, and an infinite range is scanned outwards from it.</param>
    /// <param name="points">The number of values to scan, from 3 to a million.</param>
    /// <exception cref="ArgumentException">The range is empty, the estimate is outside it, or a sample or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static ConfidenceSet Invert(
        Func<double, TestDefinition> definition, IReadOnlyList<double[]> samples, Interval range, TestOptions? options = null, double? estimate = null, int points = 101)
    {
        ArgumentNullException.ThrowIfNull(definition);
        return Invert((value, each) => definition(value).Test(samples, each), range, options, estimate, points);
    }

    /// <summary>Whether a value lies in one of the pieces.</summary>
    /// <param name="value">The value.</param>
    public bool Contains(double value) => Pieces.Any(piece => piece.Contains(value));

    /// <summary>A short report, the same in every culture.</summary>
    public override string ToString() => new Report($"{Report.Number(100 * Confidence)}% confidence set")
        .Row("Set", IsEmpty ? "empty" : string.Join(" and ", Pieces))
        .Row("Guarantee", Report.Describe(Guarantee))
        .Row("Values tried", Invariant($"{Curve.Count} in {Range}"))
        .Seed(Seed)
        .Warnings(Warnings)
        .ToString();
}
