using MathNet.Numerics.LinearAlgebra;

namespace Exacta;

/// <summary>
/// The covariance of the estimated restrictions, checked and factored. It is factored as a correlation matrix, so that
/// the units of a restriction never decide whether it counts as positive definite.
/// </summary>
internal sealed class RestrictionCovariance
{
    // A restriction with less than this share of its variance left by the others is taken to follow from them.
    private const double Redundant = 1e-13;

    // Loose enough for a matrix that was inverted in floating point.
    private const double Rounding = 1e-6;

    private readonly Matrix<double> covariance, whitener;

    private RestrictionCovariance(Matrix<double> matrix, Func<int, ArgumentException> singular)
    {
        covariance = matrix / 2 + matrix.Transpose() / 2;
        for (int i = 0; i < Count; i++)
        {
            if (!(covariance[i, i] > 0 && double.IsFinite(covariance[i, i])))
                throw singular(i);
        }

        // Cholesky's method, written out because the error must name the row at which it fails.
        Matrix<double> factor = Correlation(covariance);
        whitener = Matrix<double>.Build.Dense(Count, Count);
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = factor[i, j];
                for (int k = 0; k < j; k++)
                    rest -= factor[i, k] * factor[j, k];
                factor[i, j] = j < i ? rest / factor[j, j] : rest > Redundant * Count ? Math.Sqrt(rest) : throw singular(i);
            }

            for (int j = 0; j <= i; j++)
            {
                double rest = j == i ? 1 / StandardError(i) : 0;
                for (int k = j; k < i; k++)
                    rest -= factor[i, k] * whitener[k, j];
                whitener[i, j] = rest / factor[i, i];
            }
        }
    }

    public int Count => covariance.RowCount;

    public double this[int row, int column] => covariance[row, column];

    /// <summary>From the covariance of the restrictions themselves.</summary>
    public static RestrictionCovariance Of(double[,] covariance) => new(Symmetric(covariance), row => Check.Invalid(nameof(covariance),
        $"'covariance' is not positive definite: row {row} has no variance of its own left. Check its entries, and drop any restriction that the others imply."));

    /// <summary>From the covariance of the parameters, which <see cref="OfParameters"/> has checked, and the restrictions' Jacobian.</summary>
    public static RestrictionCovariance Of(Matrix<double> parameters, double[,] jacobian, string name = "restrictions")
    {
        Matrix<double> slopes = Matrix<double>.Build.DenseOfArray(jacobian);
        return new(slopes * parameters * slopes.Transpose(), row => Check.Invalid(name,
            $"The covariance of the restrictions is not positive definite: restriction {row} follows from those before it, or does not vary with the parameters. Drop it, or check the covariance of the parameters."));
    }

    /// <summary>Checks the covariance of the parameters. It may be singular, as when one of them was held fixed.</summary>
    public static Matrix<double> OfParameters(double[,] covariance, int parameters)
    {
        Matrix<double> matrix = Symmetric(covariance);
        if (matrix.RowCount != parameters)
            throw Check.Invalid(nameof(covariance), $"'covariance' has {matrix.RowCount} rows for {parameters} parameters. Pass one for each.");

        Matrix<double> correlation = Correlation(matrix / 2 + matrix.Transpose() / 2);
        if (!correlation.ForAll(entry => Math.Abs(entry) < 2) || correlation.Evd(Symmetricity.Symmetric).EigenValues[0].Real < -Rounding)
        {
            throw Check.Invalid(nameof(covariance),
                $"'covariance' is not positive definite: it gives some combination of the parameters a negative variance. Check its entries, or pass more digits.");
        }

        return matrix;
    }

    public static void CheckEntries(double[,] matrix, string name)
    {
        ArgumentNullException.ThrowIfNull(matrix, name);
        if (matrix.Length == 0)
            throw Check.Invalid(name, $"'{name}' is empty. Pass at least one row.");
        for (int i = 0; i < matrix.GetLength(0); i++)
        {
            for (int j = 0; j < matrix.GetLength(1); j++)
            {
                if (!double.IsFinite(matrix[i, j]))
                    throw Check.Invalid(name, $"'{name}' has {matrix[i, j]} at [{i}, {j}]. Every entry must be finite.");
            }
        }
    }

    public double StandardError(int restriction) => Math.Sqrt(covariance[restriction, restriction]);

    /// <summary>The length of a departure in standard errors: the root of x' S^-1 x.</summary>
    public double Distance(ReadOnlySpan<double> departure) => (whitener * Vector<double>.Build.Dense(departure.ToArray())).L2Norm();

    /// <summary>The unit vector along which the variance is greatest.</summary>
    public double[] WidestAxis() => LeadingEigenvector(covariance);

    /// <summary>The unit vector along which it is least. Taken from the inverse, where it stands out from rounding.</summary>
    public double[] NarrowestAxis()
    {
        Matrix<double> scaled = whitener / whitener.InfinityNorm();
        return LeadingEigenvector(scaled.TransposeThisAndMultiply(scaled));
    }

    private static double[] LeadingEigenvector(Matrix<double> matrix)
    {
        Vector<double> axis = (matrix / matrix.InfinityNorm()).Evd(Symmetricity.Symmetric).EigenVectors.Column(matrix.RowCount - 1);
        return (axis * Math.Sign(axis[axis.AbsoluteMaximumIndex()])).ToArray();
    }

    private static Matrix<double> Correlation(Matrix<double> matrix) => matrix.MapIndexed(
        (i, j, entry) => entry == 0 ? 0 : entry / Math.Sqrt(Math.Abs(matrix[i, i])) / Math.Sqrt(Math.Abs(matrix[j, j])));

    private static Matrix<double> Symmetric(double[,] covariance)
    {
        CheckEntries(covariance, nameof(covariance));
        int size = covariance.GetLength(0);
        if (covariance.GetLength(1) != size)
            throw Check.Invalid(nameof(covariance), $"'covariance' is {size} by {covariance.GetLength(1)}. Pass a square matrix.");
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double scale = Math.Sqrt(Math.Abs(covariance[i, i])) * Math.Sqrt(Math.Abs(covariance[j, j]));
                if (Math.Abs(covariance[i, j] - covariance[j, i]) > Rounding * scale)
                {
                    throw Check.Invalid(nameof(covariance),
                        $"'covariance' is not symmetric: [{i}, {j}] is {covariance[i, j]} and [{j}, {i}] is {covariance[j, i]}. Fill in both triangles.");
                }
            }
        }

        return Matrix<double>.Build.DenseOfArray(covariance);
    }
}
