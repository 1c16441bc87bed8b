using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The building blocks of a statistic. All of them run on lanes, with the same result to the last bit, and none allocates per call.</summary>
/// <remarks>
/// A statistic that is undefined is NaN: when the data hold a NaN, are too few, or are constant where it divides by their spread.
/// Only lengths that do not match and settings out of range throw.
/// </remarks>
public static class Stats
{
    [ThreadStatic]
    private static Workspace? scratch;

    private static Workspace Scratch => scratch ??= new();

    /// <summary>The sum, added from first to last as a plain loop would. It is zero for no values.</summary>
    public static double Sum(ReadOnlySpan<double> values) => LaneStats.Sum(AsLane(values), Scratch).Value;

    /// <summary>The sum divided by the number of values.</summary>
    public static double Mean(ReadOnlySpan<double> values) => LaneStats.Mean(AsLane(values), Scratch).Value;

    /// <summary>The sum of squared deviations from the mean, divided by n - 1. It is exactly zero for constant data.</summary>
    public static double Variance(ReadOnlySpan<double> values) => LaneStats.Variance(AsLane(values), Scratch).Value;

    /// <summary>The square root of <see cref="Variance"/>, whose divisor is n - 1.</summary>
    public static double StandardDeviation(ReadOnlySpan<double> values) => LaneStats.StandardDeviation(AsLane(values), Scratch).Value;

    /// <summary>The third central moment over the second to the power 1.5, both with divisor n.</summary>
    public static double Skewness(ReadOnlySpan<double> values) => LaneStats.Skewness(AsLane(values), Scratch).Value;

    /// <summary>The fourth central moment over the square of the second, both with divisor n. It is near 3 for normal data: subtract 3 for the excess.</summary>
    public static double Kurtosis(ReadOnlySpan<double> values) => LaneStats.Kurtosis(AsLane(values), Scratch).Value;

    /// <summary>The least value.</summary>
    public static double Min(ReadOnlySpan<double> values) => LaneStats.Min(AsLane(values), Scratch).Value;

    /// <summary>The greatest value.</summary>
    public static double Max(ReadOnlySpan<double> values) => LaneStats.Max(AsLane(values), Scratch).Value;

    /// <summary>The middle value, or the mean of the middle two. The values need not be sorted, and are left as they are.</summary>
    public static double Median(ReadOnlySpan<double> values) => LaneStats.Median(AsLane(values), Scratch).Value;

    /// <summary>The value at position (n - 1) times the probability among the sorted values, interpolated linearly, as R and NumPy do by default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The probability is not from 0 to 1.</exception>
    public static double Quantile(ReadOnlySpan<double> values, double probability) => LaneStats.Quantile(AsLane(values), probability, Scratch).Value;

    /// <summary>Sorts in place, upwards: NaN first, and negative zero before zero.</summary>
    public static void Sort(Span<double> values) => LaneStats.Sort(AsLane(values), Scratch);

    /// <summary>Writes each value's rank, from 1; tied values share the mean of their ranks. If any value is NaN, every rank is. The two may be one span.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static void Ranks(ReadOnlySpan<double> values, Span<double> ranks) => LaneStats.Ranks(AsLane(values), AsLane(ranks), Scratch);

    /// <summary>The sum of the products of deviations from the means, divided by n - 1.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static double Covariance(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => LaneStats.Covariance(AsLane(x), AsLane(y), Scratch).Value;

    /// <summary>Pearson's correlation, from -1 to 1. For Spearman's, pass <see cref="Ranks"/>.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public static double Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => LaneStats.Correlation(AsLane(x), AsLane(y), Scratch).Value;

    /// <summary>The sum of the products of deviations a lag apart, over the sum of all squared deviations; all are from the mean of the whole series.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The lag is negative.</exception>
    public static double Autocorrelation(ReadOnlySpan<double> values, int lag) => LaneStats.Autocorrelation(AsLane(values), lag, Scratch).Value;

    /// <summary>
    /// Regresses a response on the columns of a design by ordinary least squares. Pass an empty span for an output that is not needed.
    /// If the columns are collinear, every output is NaN.
    /// </summary>
    /// <param name="design">The columns, one after another, each as long as the response. For an intercept, include a column of ones.</param>
    /// <param name="response">The dependent variable.</param>
    /// <param name="coefficients">Receives one for each column.</param>
    /// <param name="residuals">Receives the response less the fit. It may be the response itself.</param>
    /// <param name="tRatios">Receives each coefficient over its usual standard error, which assumes errors of equal variance.</param>
    /// <exception cref="ArgumentException">The lengths do not match, or there are more columns than rows.</exception>
    public static void LeastSquares(
        ReadOnlySpan<double> design, ReadOnlySpan<double> response, Span<double> coefficients, Span<double> residuals, Span<double> tRatios) =>
        LaneStats.LeastSquares(AsLane(design), AsLane(response), AsLane(coefficients), AsLane(residuals), AsLane(tRatios), Scratch);

    /// <summary>Writes the residuals of <see cref="LeastSquares"/>, whose design is its columns one after another.</summary>
    /// <exception cref="ArgumentException">The lengths do not match, or there are more columns than rows.</exception>
    public static void Residuals(ReadOnlySpan<double> design, ReadOnlySpan<double> response, Span<double> residuals) =>
        LaneStats.Residuals(AsLane(design), AsLane(response), AsLane(residuals), Scratch);

    /// <summary>The t ratio of one column, counted from 0, in <see cref="LeastSquares"/>, whose design is its columns one after another.</summary>
    /// <exception cref="ArgumentException">The lengths do not match, there are more columns than rows, or there is no such column.</exception>
    public static double TRatio(ReadOnlySpan<double> design, ReadOnlySpan<double> response, int column) =>
        LaneStats.TRatio(AsLane(design), AsLane(response), column, Scratch).Value;

    /// <summary>The probability that a standard normal is at most <paramref name="x"/>. For an accurate upper tail, pass -x.</summary>
    public static double NormalCdf(double x) => ScalarMath.NormalCdf(x);

    /// <summary>The inverse of <see cref="NormalCdf"/>: infinite at 0 and 1, and NaN beyond them.</summary>
    public static double NormalQuantile(double probability) => ScalarMath.NormalQuantile(probability);

    /// <summary>The logarithm of the gamma function: infinite at zero, and NaN for a negative argument.</summary>
    public static double LogGamma(double x) => ScalarMath.LogGamma(x);

    private static ReadOnlySpan<OneLane> AsLane(ReadOnlySpan<double> values) => MemoryMarshal.Cast<double, OneLane>(values);

    private static Span<OneLane> AsLane(Span<double> values) => MemoryMarshal.Cast<double, OneLane>(values);
}
