using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// The predictors of a quantile regression, factored as X = QR with orthonormal columns in Q. The simplex method sees
/// only Q, so the columns' units do not matter and the length of an edge is the length of its effect on the fit.
/// Solvers only read it, and may share it between threads.
/// </summary>
internal sealed class QuantileDesign
{
    /// <summary>A column is collinear when the earlier ones leave less than this share of its length.</summary>
    public const double Collinear = 1e-11;

    private readonly double[] triangle, cancellation, rowLengths;

    /// <summary>Makes room for a design: fill each <see cref="Column"/>, then call <see cref="Factor"/>.</summary>
    public QuantileDesign(int rows, int columns)
    {
        (Rows, Columns, Stride) = (rows, columns, ColumnMath.Padded(rows));
        Values = new double[checked(Stride * columns)];
        triangle = new double[columns * columns];
        cancellation = new double[columns];
        rowLengths = new double[Stride];
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The length of a padded column.</summary>
    public int Stride { get; }

    /// <summary>Q, one padded column after another.</summary>
    public double[] Values { get; }

    /// <summary>The caller's columns, when the design was made from some.</summary>
    public IReadOnlyList<double[]>? Source { get; private init; }

    /// <summary>The largest factor by which factoring magnified the rounding errors of a column.</summary>
    public double Cancellation { get; private set; }

    /// <summary>Factors finite columns, or returns null and the first that depends on those before it.</summary>
    public static QuantileDesign? TryCreate(IReadOnlyList<double[]> columns, int rows, out int collinear)
    {
        QuantileDesign design = new(rows, columns.Count) { Source = columns };
        for (int k = 0; k < columns.Count; k++)
            columns[k].AsSpan(0, rows).CopyTo(design.Column(k));
        collinear = design.Factor();
        return collinear < 0 ? design : null;
    }

    /// <summary>A padded column. The padding must stay zero.</summary>
    [MethodImpl(Hot.Inline)]
    public Span<double> Column(int column) => Values.AsSpan(column * Stride, Stride);

    /// <summary>The length of a row of Q, but no less than an intercept would make it, so that a row of mere rounding stays negligible.</summary>
    [MethodImpl(Hot.Inline)]
    public double RowLength(int row) => rowLengths[row];

    /// <summary>Replaces the columns by Q. Equal rows stay equal to the last bit, which reflections would not promise.</summary>
    /// <returns>The first collinear column, or -1.</returns>
    [MethodImpl(Hot.Kernel)]
    public int Factor()
    {
        Cancellation = 1;
        Array.Clear(triangle);
        Array.Clear(rowLengths);
        for (int k = 0; k < Columns; k++)
        {
            Span<double> column = Column(k), factors = triangle.AsSpan(k * Columns, k + 1);
            double scale = ColumnMath.ScaleNearOne(column), before = Math.Sqrt(ColumnMath.Dot(column, column));
            double after = factors[k] = Project(column, before, k, factors);
            if (k >= Rows || !(after > Collinear * before))
                return k;

            ColumnMath.Scale(column, 1 / after);
            foreach (ref double factor in factors)
                factor /= scale;
            Cancellation = Math.Max(Cancellation, before / after);
            cancellation[k] = before / after / Math.Sqrt(Rows);
            for (int i = 0; i < column.Length; i++)
                rowLengths[i] += column[i] * column[i];
        }

        foreach (ref double length in rowLengths.AsSpan())
            length = Math.Sqrt(double.MaxNative(length, 1.0 / Rows));
        return -1;
    }

    /// <summary>Replaces a padded column by its least-squares residual, scaled to length 1.</summary>
    /// <returns>The residual's former length, or zero if the column is collinear with the design.</returns>
    public double ToUnitResidual(Span<double> column)
    {
        double scale = ColumnMath.ScaleNearOne(column), before = Math.Sqrt(ColumnMath.Dot(column, column));
        double after = Project(column, before, Columns, default);
        if (!(after > Collinear * before))
            return 0;
        ColumnMath.Scale(column, 1 / after);
        return after / scale;
    }

    /// <summary>The fitted value of a row, for coefficients on Q.</summary>
    [MethodImpl(Hot.Inline)]
    public double Fitted(int row, ReadOnlySpan<double> coefficients)
    {
        double[] values = Values;
        double sum = 0;
        for (int k = 0, at = row; k < coefficients.Length; k++, at += Stride)
            sum += values[at] * coefficients[k];
        return sum;
    }

    /// <summary>Adds a multiple of a row of Q to a vector.</summary>
    [MethodImpl(Hot.Inline)]
    public void AddRow(Span<double> target, double factor, int row)
    {
        double[] values = Values;
        for (int k = 0, at = row; k < target.Length; k++, at += Stride)
            target[k] += factor * values[at];
    }

    /// <summary>The size of the terms that cancel in a typical fitted value, which sets its rounding error.</summary>
    [MethodImpl(Hot.Inline)]
    public double Magnitude(ReadOnlySpan<double> coefficients)
    {
        double sum = 0;
        for (int k = 0; k < coefficients.Length; k++)
            sum += Math.Abs(coefficients[k]) * cancellation[k];
        return sum;
    }

    /// <summary>Turns coefficients on Q into coefficients on the caller's columns.</summary>
    public void ToCallersCoefficients(Span<double> coefficients)
    {
        for (int k = Columns - 1; k >= 0; k--)
        {
            coefficients[k] /= triangle[k * Columns + k];
            for (int j = 0; j < k; j++)
                coefficients[j] -= triangle[k * Columns + j] * coefficients[k];
        }
    }

    /// <summary>Turns a vector X't into Q't.</summary>
    /// <returns>The size of the terms that cancelled on the way.</returns>
    [MethodImpl(Hot.Kernel)]
    public double FromCallersScore(ReadOnlySpan<double> score, Span<double> result)
    {
        double magnitude = 0;
        for (int k = 0; k < Columns; k++)
        {
            double diagonal = triangle[k * Columns + k];
            result[k] = (score[k] - ColumnMath.ShortDot(triangle.AsSpan(k * Columns, k), result)) / diagonal;
            magnitude += Math.Abs(score[k] / diagonal) + cancellation[k] * Rows;
        }

        return magnitude;
    }

    // Gram-Schmidt. If it cancels much of the column, a second round removes what rounding left. Returns the length that remains.
    [MethodImpl(Hot.Kernel)]
    private double Project(Span<double> column, double length, int count, Span<double> factors)
    {
        double left = 0;
        for (int round = 0; round < 2 && left <= length / 2; round++)
        {
            for (int j = 0; j < count; j++)
            {
                double share = ColumnMath.Dot(Column(j), column);
                ColumnMath.AddScaled(column, -share, Column(j));
                if (!factors.IsEmpty)
                    factors[j] += share;
            }

            left = Math.Sqrt(ColumnMath.Dot(column, column));
        }

        return left;
    }
}
