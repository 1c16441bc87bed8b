using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Least squares by modified Gram-Schmidt, which is as stable as Householder's method when the response is treated as one more
/// column (Björck, 1967), and has no pivoting that could differ between lanes.
/// </summary>
/// <remarks>
/// The design is Q U, where Q has orthogonal columns and U is unit upper triangular. The factors lie end to end: the columns of Q,
/// one over their squared lengths, the rows of the inverse of U, and the diagonal of the inverse of the design's cross-product matrix.
/// </remarks>
internal static class GramSchmidt
{
    /// <summary>A column is collinear if the earlier ones leave it less than this share of its squared length.</summary>
    private const double Collinear = 1e-22;

    public static int FactorLength(int rows, int columns) => checked(columns * (rows + columns + 2));

    [MethodImpl(Hot.Kernel)]
    public static void Factor<T>(ReadOnlySpan<T> design, int rows, Span<T> factors)
        where T : unmanaged, ILanes<T>
    {
        int columns = design.Length / rows;
        Span<T> weights = factors.Slice(design.Length, columns), inverse = factors[(design.Length + columns)..], variances = factors[^columns..];
        design.CopyTo(factors);
        for (int j = 0; j < columns; j++)
        {
            Span<T> column = factors.Slice(j * rows, rows);
            for (int i = 0; i < columns; i++)
                inverse[i * columns + j] = i == j ? 1.0 : 0.0;

            T explained = 0.0;
            for (int earlier = 0; earlier < j; earlier++)
            {
                T share = Project<T, T>(factors.Slice(earlier * rows, rows), weights[earlier], column);
                explained += share * share / weights[earlier];
                for (int i = 0; i <= earlier; i++)
                    inverse[i * columns + j] -= share * inverse[i * columns + earlier];
            }

            T squares = Dot<T, T>(column, column);
            weights[j] = T.Select(squares > explained * Collinear, 1.0 / squares, double.NaN);
        }

        for (int i = 0; i < columns; i++)
        {
            T variance = 0.0;
            for (int j = i; j < columns; j++)
                variance += inverse[i * columns + j] * inverse[i * columns + j] * weights[j];
            variances[i] = variance;
        }
    }

    /// <summary>Fills the outputs that are not empty. A factor is lanes, or a double that all lanes share.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Solve<T, TFactor>(
        ReadOnlySpan<TFactor> factors, int columns, ReadOnlySpan<T> response, Span<T> coefficients, Span<T> residuals, Span<T> tRatios, Workspace workspace)
        where T : unmanaged, ILanes<T>
        where TFactor : unmanaged
    {
        int rows = response.Length;
        ReadOnlySpan<TFactor> weights = factors.Slice(rows * columns, columns), inverse = factors[((rows + 1) * columns)..], variances = factors[^columns..];
        Span<T> scratch = workspace.TakeUninitialized<T>(rows + columns), left = scratch[..rows], shares = scratch[rows..];
        response.CopyTo(left);
        for (int j = 0; j < columns; j++)
            shares[j] = Project(factors.Slice(j * rows, rows), Widen<T, TFactor>(weights[j]), left);

        T errorVariance = tRatios.IsEmpty || rows == columns ? double.NaN : Dot<T, T>(left, left) / (rows - columns);
        for (int j = 0; j < columns; j++)
        {
            T coefficient = Dot<T, TFactor>(inverse[(j * columns + j)..((j + 1) * columns)], shares[j..]);
            if (!coefficients.IsEmpty)
                coefficients[j] = coefficient;
            if (!tRatios.IsEmpty)
                tRatios[j] = coefficient / T.Sqrt(errorVariance * Widen<T, TFactor>(variances[j]));
        }

        if (!residuals.IsEmpty)
            left.CopyTo(residuals);
        workspace.Depth--;
    }

    /// <summary>Takes from the values their projection on a column, and returns the multiple of the column that was taken.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T Project<T, TFactor>(ReadOnlySpan<TFactor> column, in T weight, Span<T> values)
        where T : unmanaged, ILanes<T>
        where TFactor : unmanaged
    {
        T share = Dot<T, TFactor>(column, values) * weight;
        for (int i = 0; i < column.Length; i++)
            values[i] -= share * Widen<T, TFactor>(column[i]);
        return share;
    }

    [MethodImpl(Hot.Kernel)]
    private static T Dot<T, TFactor>(ReadOnlySpan<TFactor> column, ReadOnlySpan<T> values)
        where T : unmanaged, ILanes<T>
        where TFactor : unmanaged
    {
        T sum = 0.0;
        for (int i = 0; i < column.Length; i++)
            sum += Widen<T, TFactor>(column[i]) * values[i];
        return sum;
    }

    // The JIT keeps one branch.
    [MethodImpl(Hot.Inline)]
    private static T Widen<T, TFactor>(in TFactor factor)
        where T : unmanaged, ILanes<T>
        where TFactor : unmanaged =>
        typeof(TFactor) == typeof(double) ? Unsafe.As<TFactor, double>(ref Unsafe.AsRef(in factor)) : Unsafe.As<TFactor, T>(ref Unsafe.AsRef(in factor));
}
