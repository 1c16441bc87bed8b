using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Exacta;

/// <summary>
/// Arithmetic down columns that are padded with zeros to whole blocks. The vectors have one width on every machine
/// (narrower hardware splits them), so that sums are taken in one order and give the same bits.
/// </summary>
internal static class ColumnMath
{
    /// <summary>The rows that one turn of a loop covers: two vectors.</summary>
    public const int Block = 8;

    /// <summary>The gap between 1 and the next double.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    public static int Padded(int rows) => (rows + Block - 1) / Block * Block;

    /// <summary>A padded column, four rows at a time.</summary>
    [MethodImpl(Hot.Inline)]
    public static Span<Vector256<double>> Vectors(Span<double> column) => MemoryMarshal.Cast<double, Vector256<double>>(column);

    [MethodImpl(Hot.Inline)]
    public static double Sum(Vector256<double> parts) => (parts[0] + parts[1]) + (parts[2] + parts[3]);

    [MethodImpl(Hot.Kernel)]
    public static double Dot(Span<double> left, Span<double> right)
    {
        Span<Vector256<double>> a = Vectors(left), b = Vectors(right);
        Vector256<double> even = default, odd = default;
        for (int i = 1; i < a.Length; i += 2)
        {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }

        return Sum(even + odd);
    }

    /// <summary>Adds a multiple of one padded column to another.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void AddScaled(Span<double> target, double factor, Span<double> source)
    {
        Span<Vector256<double>> to = Vectors(target), from = Vectors(source);
        for (int i = 0; i < to.Length; i++)
            to[i] += factor * from[i];
    }

    [MethodImpl(Hot.Kernel)]
    public static void Scale(Span<double> column, double factor)
    {
        foreach (ref Vector256<double> values in Vectors(column))
            values *= factor;
    }

    /// <summary>Scales a padded column, without rounding, to where its squares neither overflow nor vanish.</summary>
    /// <returns>The power of two that it was multiplied by.</returns>
    [MethodImpl(Hot.Kernel)]
    public static double ScaleNearOne(Span<double> column)
    {
        Vector256<double> sizes = default;
        foreach (Vector256<double> values in Vectors(column))
            sizes = Vector256.MaxNative(sizes, Vector256.Abs(values));
        double largest = Math.Max(Math.Max(sizes[0], sizes[1]), Math.Max(sizes[2], sizes[3]));
        double factor = Math.ScaleB(1, -Math.Clamp(Math.ILogB(largest), -1000, 1000));
        Scale(column, factor);
        return factor;
    }

    /// <summary>The inner product of two short vectors, which need no padding.</summary>
    [MethodImpl(Hot.Inline)]
    public static double ShortDot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int k = 0; k < left.Length; k++)
            sum += left[k] * right[k];
        return sum;
    }
}
