using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// The Cholesky factor L of Z'WZ, remade for each draw without allocating. The columns Z are orthonormal in the data, so
/// the normal equations lose few digits.
/// </summary>
internal sealed class WeightedGram(int capacity, int rows)
{
    /// <summary>A pivot this small beside the largest diagonal entry is rounding error.</summary>
    private const double Negligible = 1e-13;

    private readonly double[][] lower = ColumnMath.Create(capacity, capacity);
    private readonly double[] weighted = new double[rows];

    public int Size { get; private set; }

    public double this[int row, int column] => lower[row][column];

    /// <summary>
    /// Says whether the matrix has full rank, judged against its diagonal or <paramref name="scale"/> if that is larger.
    /// If not, the factor is that of a slightly larger matrix, and still gives a direction of descent.
    /// </summary>
    [MethodImpl(Hot.Kernel)]
    public bool Factor(ReadOnlySpan<double[]> columns, ReadOnlySpan<double> weights, double scale = 0)
    {
        Size = columns.Length;
        for (int i = 0; i < Size; i++)
        {
            ColumnMath.Multiply(columns[i], weights, weighted);
            for (int j = 0; j <= i; j++)
                lower[i][j] = ColumnMath.Dot(weighted, columns[j]);
            scale = Math.Max(scale, lower[i][i]);
        }

        bool fullRank = true;
        double floor = Math.Max(Negligible * scale, 1e-300);
        for (int i = 0; i < Size; i++)
        {
            double[] row = lower[i];
            Forward(row.AsSpan(0, i));
            double pivot = row[i] - ColumnMath.Dot(row.AsSpan(0, i), row);
            fullRank &= pivot > floor;
            row[i] = Math.Sqrt(pivot > floor ? pivot : floor);
        }

        return fullRank;
    }

    /// <summary>Replaces x by the solution of L y = x, in the leading block of its size.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Forward(Span<double> x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            double[] row = lower[i];
            double sum = x[i];
            for (int j = 0; j < i; j++)
                sum -= row[j] * x[j];
            x[i] = sum / row[i];
        }
    }

    /// <summary>Solves L'y = x for the first <paramref name="unknown"/> entries; the others already hold their part of y.</summary>
    [MethodImpl(Hot.Kernel)]
    public void Backward(Span<double> x, int unknown)
    {
        for (int i = unknown - 1; i >= 0; i--)
        {
            double sum = x[i];
            for (int j = i + 1; j < x.Length; j++)
                sum -= lower[j][i] * x[j];
            x[i] = sum / lower[i][i];
        }
    }

    /// <summary>The last entries of L'x, which depend on the last entries of x alone.</summary>
    public void MultiplyTail(ReadOnlySpan<double> tail, Span<double> product)
    {
        int first = Size - tail.Length;
        for (int i = 0; i < tail.Length; i++)
        {
            product[i] = 0;
            for (int j = i; j < tail.Length; j++)
                product[i] += lower[first + j][first + i] * tail[j];
        }
    }
}
