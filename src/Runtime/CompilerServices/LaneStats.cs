using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

/// <summary>
/// <see cref="Stats"/> on lanes, and its only implementation. What a lane holds never causes an exception, since the lane may be
/// masked off: only lengths and settings, which all lanes share, are checked.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class LaneStats
{
    /// <inheritdoc cref="Stats.Sum"/>
    [MethodImpl(Hot.Kernel)]
    public static T Sum<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        T sum = 0.0;
        foreach (T value in values)
            sum += value;
        return sum;
    }

    /// <inheritdoc cref="Stats.Mean"/>
    [MethodImpl(Hot.Inline)]
    public static T Mean<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T> => Sum(values, workspace) / values.Length;

    /// <inheritdoc cref="Stats.Variance"/>
    [MethodImpl(Hot.Inline)]
    public static T Variance<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T> => SquaredDeviations(values, out _) / Math.Max(values.Length - 1, 0);

    /// <inheritdoc cref="Stats.StandardDeviation"/>
    [MethodImpl(Hot.Inline)]
    public static T StandardDeviation<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T> => T.Sqrt(Variance(values, workspace));

    /// <inheritdoc cref="Stats.Skewness"/>
    [MethodImpl(Hot.Kernel)]
    public static T Skewness<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        T scale = Standardize(values, out T mean), sum = 0.0;
        foreach (T value in values)
        {
            T score = (value - mean) * scale;
            sum += score * score * score;
        }

        return sum / values.Length;
    }

    /// <inheritdoc cref="Stats.Kurtosis"/>
    [MethodImpl(Hot.Kernel)]
    public static T Kurtosis<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        T scale = Standardize(values, out T mean), sum = 0.0;
        foreach (T value in values)
        {
            T score = (value - mean) * scale, square = score * score;
            sum += square * square;
        }

        return sum / values.Length;
    }

    /// <inheritdoc cref="Stats.Covariance"/>
    [MethodImpl(Hot.Kernel)]
    public static T Covariance<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        RequireLength(y.Length, x.Length, nameof(y), "one for each value of 'x'");
        SquaredDeviations(x, out T xMean);
        SquaredDeviations(y, out T yMean);
        return CrossProducts(x, xMean, y, yMean) / Math.Max(x.Length - 1, 0);
    }

    /// <inheritdoc cref="Stats.Correlation"/>
    [MethodImpl(Hot.Kernel)]
    public static T Correlation<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        RequireLength(y.Length, x.Length, nameof(y), "one for each value of 'x'");
        T spread = T.Sqrt(SquaredDeviations(x, out T xMean)) * T.Sqrt(SquaredDeviations(y, out T yMean));
        return T.Max(-1.0, T.Min(1.0, CrossProducts(x, xMean, y, yMean) / Finite(spread)));
    }

    /// <inheritdoc cref="Stats.Autocorrelation"/>
    [MethodImpl(Hot.Kernel)]
    public static T Autocorrelation<T>(ReadOnlySpan<T> values, int lag, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        if (lag < 0)
            throw Check.OutOfRange(nameof(lag), $"lag is {lag}. Use a lag of at least 0.");
        if (lag >= values.Length)
            return double.NaN;

        T squares = SquaredDeviations(values, out T mean);
        return CrossProducts(values[lag..], mean, values[..^lag], mean) / Finite(squares);
    }

    /// <summary>The sum of squared deviations from the mean. It is exactly zero for constant data.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T SquaredDeviations<T>(ReadOnlySpan<T> values, out T mean)
        where T : unmanaged, ILanes<T>
    {
        T sum = 0.0, squares = 0.0;
        foreach (T value in values)
            sum += value;

        T centre = mean = sum / values.Length;
        foreach (T value in values)
        {
            T deviation = value - centre;
            squares += deviation * deviation;
        }

        // When the data agree to six digits, the rounding of their mean starts to pass for spread.
        Mask<T> close = squares < centre * centre * (1e-12 * values.Length);
        if (!close.Any)
            return squares;

        T rough = squares;
        return Recentre(values, rough, close, ref mean);
    }

    [MethodImpl(Hot.Kernel)]
    private static T Recentre<T>(ReadOnlySpan<T> values, in T squares, in Mask<T> active, ref T mean)
        where T : unmanaged, ILanes<T>
    {
        T excess = 0.0;
        foreach (T value in values)
            excess += value - mean;
        mean = T.Select(active, mean + excess / values.Length, mean);
        return T.Select(active, CrossProducts(values, mean, values, mean), squares);
    }

    /// <summary>The factor that gives the deviations a mean square of 1, so that their higher powers stay in range.</summary>
    [MethodImpl(Hot.Inline)]
    private static T Standardize<T>(ReadOnlySpan<T> values, out T mean)
        where T : unmanaged, ILanes<T> => 1.0 / Finite(T.Sqrt(SquaredDeviations(values, out mean) / values.Length));

    /// <summary>Turns a divisor that overflowed into NaN, or the quotient would pass for zero.</summary>
    [MethodImpl(Hot.Inline)]
    private static T Finite<T>(T divisor)
        where T : unmanaged, ILanes<T> => divisor + 0.0 * divisor;

    [MethodImpl(Hot.Kernel)]
    private static T CrossProducts<T>(ReadOnlySpan<T> x, in T xMean, ReadOnlySpan<T> y, in T yMean)
        where T : unmanaged, ILanes<T>
    {
        T sum = 0.0;
        for (int i = 0; i < x.Length; i++)
            sum += (x[i] - xMean) * (y[i] - yMean);
        return sum;
    }

    private static void RequireLength(int length, int expected, string name, string rule)
    {
        if (length != expected)
            throw Check.Invalid(name, $"'{name}' has {length} elements. Pass {expected}, {rule}.");
    }
}
