namespace Exacta;

/// <summary>Linear regression under a convex loss: least squares, quantile, expectile, Huber, logit, Poisson, or your own.</summary>
public static class Regression
{
    /// <summary>The name of the constant term.</summary>
    public const string Intercept = "(Intercept)";

    /// <summary>The largest response, and the reciprocal of the smallest scale, whose squares and their products stay in range.</summary>
    private const double LargestResponse = 1e70;

    /// <summary>Finds the coefficients with the least total loss. <see cref="Qlr"/> tests and bounds them.</summary>
    /// <param name="response">One value for each row.</param>
    /// <param name="predictors">Named columns, each as long as the response, in any units. They are copied.</param>
    /// <param name="loss">What to minimize; least squares when absent.</param>
    /// <param name="options">The intercept, the covariance and cancellation.</param>
    /// <exception cref="ArgumentException">
    /// A value is not finite, columns differ in length or share a name, there are no more rows than coefficients, columns are
    /// collinear, a response is outside the range of the loss, or the outcomes are separated so that no finite estimate exists.
    /// </exception>
    public static RegressionFit Fit(
        ReadOnlySpan<double> response, IReadOnlyList<(string Name, double[] Values)> predictors, Loss? loss = null, RegressionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(predictors);
        loss ??= Loss.LeastSquares;
        options ??= new();
        CheckResponse(response, loss);
        (string[] names, double[][] columns) = CopyDesign(predictors, response.Length, options.Intercept);

        OrthonormalBasis basis = new(columns, options.CancellationToken);
        if (basis.Dependent is int dependent)
        {
            int[] others = basis.Dependencies();
            string cause = others.Length == 0 ? "is zero in every row" : $"is collinear with {Quote(others.Select(column => names[column]))}";
            throw Check.Invalid(nameof(predictors), $"The predictor '{names[dependent]}' {cause}, so its coefficient cannot be estimated. Remove it.");
        }

        Estimate estimate = Estimate.Of(basis, names, response.ToArray(), loss, options.CancellationToken);
        return new(loss, names, basis, estimate, options.LeverageCorrection && loss is LeastSquaresLoss);
    }

    internal static string Quote(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    private static void CheckResponse(ReadOnlySpan<double> response, Loss loss)
    {
        Check.Sample(response);
        for (int i = 0; loss is SmoothLoss { Accepts: { } accepts } smooth && i < response.Length; i++)
        {
            if (!accepts(response[i]))
                throw Check.Invalid(nameof(response), $"'response' has {response[i]} at index {i}, but the {loss.Name} loss needs {smooth.Range}. Recode it, or choose another loss.");
        }

        double largest = ColumnMath.Largest(response);
        if (largest > LargestResponse || (loss.IsOfResidual && largest is > 0 and < 1 / LargestResponse))
            throw Check.Invalid(nameof(response), $"The largest value of 'response' is {largest}. Change its units to bring that between 1e-70 and 1e70.");
    }

    private static (string[] Names, double[][] Columns) CopyDesign(IReadOnlyList<(string Name, double[] Values)> predictors, int rows, bool intercept)
    {
        int count = predictors.Count + (intercept ? 1 : 0);
        if (count == 0)
            throw Check.Invalid(nameof(predictors), $"There is nothing to fit. Pass a predictor, or keep the intercept.");
        if (rows <= count)
            throw Check.Invalid("response", $"There are too few rows: {rows} for {count} coefficients. Pass at least {count + 1}, or use fewer predictors.");

        List<string> names = intercept ? [Intercept] : [];
        List<double[]> columns = intercept ? [[.. Enumerable.Repeat(1.0, rows)]] : [];
        foreach ((string name, double[] values) in predictors)
        {
            if (string.IsNullOrWhiteSpace(name) || values is null)
                throw Check.Invalid(nameof(predictors), $"The predictor at index {names.Count - (intercept ? 1 : 0)} lacks a name or values. Give it both.");
            if (names.Contains(name))
                throw Check.Invalid(nameof(predictors), $"Two columns are named '{name}'. Give each its own name.");
            if (values.Length != rows)
                throw Check.Invalid(nameof(predictors), $"The predictor '{name}' has {values.Length} values, but the response has {rows}. Pass one for each row.");
            Check.Finite(values, name);
            names.Add(name);
            columns.Add([.. values]);
        }

        return ([.. names], [.. columns]);
    }
}
