namespace Exacta.Analyzers;

/// <summary>A regression by modified Gram-Schmidt. As in the runtime, the design is column after column, and collinear columns give NaN.</summary>
internal sealed class LeastSquares
{
    /// <summary>A column is collinear if the earlier ones leave it less than this share of its length.</summary>
    private const double Collinear = 1e-11;

    private readonly int columns;

    /// <summary>The triangular factor, with the response's coordinates as one more column.</summary>
    private readonly double[,] triangle;

    public LeastSquares(View design, View response, StepBudget budget)
    {
        int rows = response.Length;
        RunFailedException.Unless(rows > 0 && design.Length > 0 && design.Length % rows == 0 && design.Length / rows <= rows);
        columns = design.Length / rows;
        budget.Spend((long)design.Length * (columns + 1));

        double[][] basis = [.. Enumerable.Range(0, columns).Select(j => design.Slice(j * rows, rows).ToArray()), response.ToArray()];
        triangle = new double[columns, columns + 1];
        for (int j = 0; j <= columns; j++)
        {
            double[] column = basis[j];
            double before = Math.Sqrt(Dot(column, column));
            for (int k = 0; k < j; k++)
            {
                double share = triangle[k, j] = Dot(basis[k], column);
                for (int i = 0; i < rows; i++)
                    column[i] -= share * basis[k][i];
            }

            if (j < columns)
            {
                double left = Math.Sqrt(Dot(column, column)), length = triangle[j, j] = left > Collinear * before ? left : double.NaN;
                for (int i = 0; i < rows; i++)
                    column[i] /= length;
            }
        }

        Residuals = basis[columns];
    }

    public double[] Residuals { get; }

    public double[] Coefficients() => Solve(row => triangle[row, columns]);

    public double[] TRatios()
    {
        double variance = Residuals.Length > columns ? Dot(Residuals, Residuals) / (Residuals.Length - columns) : double.NaN;
        double[][] inverse = [.. Enumerable.Range(0, columns).Select(j => Solve(row => row == j ? 1 : 0))];
        return [.. Coefficients().Select((coefficient, j) => coefficient / Math.Sqrt(variance * inverse.Sum(column => column[j] * column[j])))];
    }

    private double[] Solve(Func<int, double> right)
    {
        double[] solution = new double[columns];
        for (int j = columns - 1; j >= 0; j--)
        {
            double sum = right(j);
            for (int k = j + 1; k < columns; k++)
                sum -= triangle[j, k] * solution[k];
            solution[j] = sum / triangle[j, j];
        }

        return solution;
    }

    private static double Dot(double[] x, double[] y)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }
}
