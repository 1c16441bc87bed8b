namespace Exacta;

/// <summary>The data as fitters see them, shared between threads. The linear predictor is the offset plus a combination of the columns.</summary>
/// <param name="Design">Orthonormal columns, with the tested ones last.</param>
/// <param name="Tested">How many columns a restricted fit holds fixed.</param>
/// <param name="Response">The response; for a loss of the residual, with the offset already subtracted.</param>
/// <param name="Offset">The offset; null for a loss of the residual.</param>
/// <param name="Magnitude">The sum of the absolute losses at the estimate, which sets the scale of rounding error; infinite if not yet known.</param>
internal sealed record FitProblem(double[][] Design, int Tested, double[] Response, double[]? Offset, double Magnitude)
{
    public int Rows => Response.Length;

    public int Size => Design.Length;

    public int Untested => Design.Length - Tested;

    /// <summary>The problem whose origin is a given linear predictor.</summary>
    public static FitProblem Around(double[] predictor, double[][] design, double[] response, Loss loss)
    {
        if (!loss.IsOfResidual)
            return new(design, 0, response, predictor, double.PositiveInfinity);
        double[] residuals = [.. response];
        ColumnMath.AddScaled(residuals, -1, predictor);
        return new(design, 0, residuals, null, double.PositiveInfinity);
    }

    /// <summary>The counts of the data themselves: each row once.</summary>
    public double[] EachRowOnce()
    {
        double[] counts = new double[Rows];
        Array.Fill(counts, 1);
        return counts;
    }

    public void Predict(ReadOnlySpan<double> coefficients, Span<double> predictor)
    {
        if (Offset is null)
            predictor.Clear();
        else
            Offset.CopyTo(predictor);
        ColumnMath.AddScaled(predictor, coefficients, Design);
    }
}
