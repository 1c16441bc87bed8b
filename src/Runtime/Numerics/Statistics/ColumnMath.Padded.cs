using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Exacta;

// For columns that are padded with zeros to whole blocks, so that a loop over them needs no tail.
internal static partial class ColumnMath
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
