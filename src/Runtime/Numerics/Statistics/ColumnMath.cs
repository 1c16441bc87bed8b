using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Exacta;

/// <summary>Arithmetic on columns of data. Sums run in eight strands on every machine, so their bits do not depend on its vectors.</summary>
internal static partial class ColumnMath
{
    public static double[][] Create(int count, int rows)
    {
        double[][] columns = new double[count][];
        for (int j = 0; j < count; j++)
            columns[j] = new double[rows];
        return columns;
    }

    [MethodImpl(Hot.Kernel)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ReadOnlySpan<Vector256<double>> a = Blocks(left), b = Blocks(right[..left.Length]);
        Vector256<double> even = default, odd = default;
        int block = 0;
        for (; block + 1 < a.Length; block += 2)
        {
            even += a[block] * b[block];
            odd += a[block + 1] * b[block + 1];
        }

        double sum = Sum(even + odd);
        for (int i = 4 * block; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    /// <summary>Adds a multiple of a column to another.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> column)
    {
        Span<Vector256<double>> sums = Vectors(target);
        ReadOnlySpan<Vector256<double>> terms = Blocks(column);
        for (int block = 0; block < sums.Length; block++)
            sums[block] += terms[block] * factor;
        for (int i = 4 * sums.Length; i < target.Length; i++)
            target[i] += column[i] * factor;
    }

    /// <summary>Adds a combination of the first columns, one for each factor.</summary>
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> factors, ReadOnlySpan<double[]> columns, double sign = 1)
    {
        for (int j = 0; j < factors.Length; j++)
            AddScaled(target, sign * factors[j], columns[j]);
    }

    [MethodImpl(Hot.Kernel)]
    public static void Multiply(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> product)
    {
        Span<Vector256<double>> products = Vectors(product);
        ReadOnlySpan<Vector256<double>> a = Blocks(left), b = Blocks(right);
        for (int block = 0; block < products.Length; block++)
            products[block] = a[block] * b[block];
        for (int i = 4 * products.Length; i < product.Length; i++)
            product[i] = left[i] * right[i];
    }

    [MethodImpl(Hot.Kernel)]
    public static void Scale(Span<double> column, double factor)
    {
        Span<Vector256<double>> blocks = Vectors(column);
        foreach (ref Vector256<double> values in blocks)
            values *= factor;
        for (int i = 4 * blocks.Length; i < column.Length; i++)
            column[i] *= factor;
    }

    [MethodImpl(Hot.Kernel)]
    public static double Largest(ReadOnlySpan<double> column)
    {
        double largest = 0;
        foreach (double value in column)
        {
            if (Math.Abs(value) > largest)
                largest = Math.Abs(value);
        }

        return largest;
    }

    [MethodImpl(Hot.Inline)]
    private static ReadOnlySpan<Vector256<double>> Blocks(ReadOnlySpan<double> column) => MemoryMarshal.Cast<double, Vector256<double>>(column);
}
