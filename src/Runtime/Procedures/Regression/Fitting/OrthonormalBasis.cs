namespace Exacta;

/// <summary>
/// The factors of X = QR. Every fit works on Q, where neither the units of the predictors nor their correlation costs digits.
/// Gram-Schmidt, run twice, treats all rows alike, so rows that are equal in X stay exactly equal in Q.
/// </summary>
internal sealed class OrthonormalBasis
{
    /// <summary>Below this share of its length, what a column adds to the earlier ones is rounding error.</summary>
    private const double Negligible = 1e-11;

    private readonly double[][] upper;
    private readonly double[] lengths;

    /// <summary>Overwrites the columns with Q, stopping at the first that depends on earlier ones.</summary>
    public OrthonormalBasis(double[][] columns, CancellationToken cancellation = default)
    {
        Vectors = columns;
        upper = ColumnMath.Create(columns.Length, columns.Length);
        lengths = new double[columns.Length];
        for (int j = 0; j < columns.Length && Dependent is null; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TryAdd(j))
                Dependent = j;
        }
    }

    public double[][] Vectors { get; }

    /// <summary>The first column that depends on earlier ones, if any.</summary>
    public int? Dependent { get; }

    /// <summary>The earlier columns that make up the <see cref="Dependent"/> one.</summary>
    public int[] Dependencies() => Involved(upper[Dependent!.Value].AsSpan(0, Dependent.Value), 1e-7);

    /// <summary>The columns of X that have more than a given share in a combination of those of Q.</summary>
    public int[] Involved(ReadOnlySpan<double> coordinates, double share)
    {
        double[] parts = ToCoefficients(coordinates);
        ColumnMath.Multiply(parts, lengths, parts);
        double largest = ColumnMath.Largest(parts);
        return [.. Enumerable.Range(0, parts.Length).Where(j => Math.Abs(parts[j]) > share * largest)];
    }

    /// <summary>Turns a combination of the columns of Q into one of those of X.</summary>
    public double[] ToCoefficients(ReadOnlySpan<double> coordinates)
    {
        double[] coefficients = coordinates.ToArray();
        for (int j = coefficients.Length - 1; j >= 0; j--)
        {
            coefficients[j] /= upper[j][j];
            ColumnMath.AddScaled(coefficients.AsSpan(0, j), -coefficients[j], upper[j]);
        }

        return coefficients;
    }

    /// <summary>Turns a linear function of the coefficients into the same function of the coordinates on Q.</summary>
    public double[] ToFunctionOfCoordinates(ReadOnlySpan<double> weights)
    {
        double[] result = new double[weights.Length];
        for (int j = 0; j < result.Length; j++)
            result[j] = (weights[j] - ColumnMath.Dot(result.AsSpan(0, j), upper[j])) / upper[j][j];
        return result;
    }

    private bool TryAdd(int index)
    {
        double[] column = Vectors[index], parts = upper[index];
        double largest = ColumnMath.Largest(column);
        if (largest == 0)
            return false;

        // A power of two changes no digit, and keeps the squares in range.
        double unit = Math.ScaleB(1, Math.Max(Math.ILogB(largest), -1000));
        ColumnMath.Scale(column, 1 / unit);
        double length = Math.Sqrt(ColumnMath.Dot(column, column));
        for (int pass = 0; pass < 2; pass++)
        {
            for (int j = 0; j < index; j++)
            {
                double part = ColumnMath.Dot(column, Vectors[j]);
                ColumnMath.AddScaled(column, -part, Vectors[j]);
                parts[j] += part * unit;
            }
        }

        double rest = Math.Sqrt(ColumnMath.Dot(column, column));
        (parts[index], lengths[index]) = (rest * unit, length * unit);
        ColumnMath.Scale(column, 1 / rest);
        return rest > Negligible * length;
    }
}
