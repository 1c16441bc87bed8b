namespace Exacta;

/// <summary>A fitted regression. It never changes, holds its own copy of the data, and may be tested from several threads at once.</summary>
public sealed partial class RegressionFit
{
    private readonly string[] names;
    private readonly double[] coefficients;
    private readonly bool correctsLeverage;
    private readonly Lazy<(double[,] Covariance, double[] Errors)> uncertainty;
    private readonly Lazy<IReadOnlyList<string>> warnings;
    private readonly Lazy<double> predictorRounding;

    internal RegressionFit(Loss loss, string[] names, OrthonormalBasis basis, Estimate estimate, bool correctsLeverage)
    {
        (Loss, Basis, Estimate, this.names, this.correctsLeverage) = (loss, basis, estimate, names, correctsLeverage);
        coefficients = basis.ToCoefficients(estimate.Coordinates);
        predictorRounding = new(() => 1e-14 * Math.Sqrt(ColumnMath.Dot(estimate.Predictor, estimate.Predictor) / Observations));
        uncertainty = new(FindUncertainty);
        warnings = new(() => [.. FindWarnings()]);
    }

    /// <summary>The loss that was minimized.</summary>
    public Loss Loss { get; }

    /// <summary>The names of the coefficients: the intercept, if there is one, then the predictors in order.</summary>
    public IReadOnlyList<string> Names => names.AsReadOnly();

    /// <summary>The estimates, in the order of <see cref="Names"/>.</summary>
    public IReadOnlyList<double> Coefficients => coefficients.AsReadOnly();

    /// <summary>The square roots of the diagonal of <see cref="GetCovariance"/>.</summary>
    public IReadOnlyList<double> StandardErrors => uncertainty.Value.Errors.AsReadOnly();

    /// <summary>Each row's predictors times the coefficients: the fitted value, or for logit and Poisson its log-odds or logarithm.</summary>
    public IReadOnlyList<double> LinearPredictor => Estimate.Predictor.AsReadOnly();

    /// <summary>
    /// The response less the fitted value. For logit and Poisson that is the fitted mean, and for a custom loss the residual is
    /// the negative of its slope.
    /// </summary>
    public IReadOnlyList<double> Residuals => field ??= Loss is SmoothLoss { IsOfResidual: false } smooth
        ? [.. Estimate.Problem.Response.Select((response, row) => -smooth.Evaluate(response, Estimate.Predictor[row]).Slope)]
        : Estimate.Problem.Response.AsReadOnly();

    /// <summary>The sum of the losses at the estimate.</summary>
    public double TotalLoss => Estimate.Minimum;

    /// <summary>
    /// False when other coefficients have the same total loss, as is common in quantile regression on discrete predictors.
    /// QLR statistics do not depend on which are taken.
    /// </summary>
    public bool IsUnique => Estimate.IsUnique;

    /// <summary>The number of rows.</summary>
    public int Observations => Estimate.Problem.Rows;

    /// <summary>The number of rows less the number of coefficients.</summary>
    public int DegreesOfFreedom => Observations - names.Length;

    /// <summary>Anything that a reader should know before relying on the fit.</summary>
    public IReadOnlyList<string> Warnings => warnings.Value;

    internal OrthonormalBasis Basis { get; }

    internal Estimate Estimate { get; }

    /// <summary>Whether every residual is rounding error, which leaves nothing to resample.</summary>
    internal bool IsPerfect => Loss.IsOfResidual && ColumnMath.Largest(Estimate.Problem.Response) <= predictorRounding.Value;

    /// <summary>The estimate of a named coefficient.</summary>
    /// <exception cref="ArgumentException">No coefficient has that name.</exception>
    public double this[string name] => coefficients[IndexOf(name, nameof(name))];

    /// <summary>
    /// A copy of the sandwich covariance of the coefficients, which stays valid when the model is wrong. It is NaN where the
    /// loss has no curvature to invert, and <see cref="Warnings"/> then says so.
    /// </summary>
    public double[,] GetCovariance() => (double[,])uncertainty.Value.Covariance.Clone();

    /// <summary>The linear predictor for a new row.</summary>
    /// <param name="predictors">One value for each predictor, in order, without the intercept.</param>
    /// <exception cref="ArgumentException">The number of values is wrong, or one is not finite.</exception>
    public double Predict(params ReadOnlySpan<double> predictors)
    {
        int first = names[0] == Regression.Intercept ? 1 : 0;
        if (predictors.Length != names.Length - first)
            throw Check.Invalid(nameof(predictors), $"'predictors' has {predictors.Length} values. Pass {names.Length - first}, for {Regression.Quote(names[first..])}.");
        Check.Finite(predictors);
        return first * coefficients[0] + ColumnMath.Dot(predictors, coefficients.AsSpan(first));
    }

    /// <summary>The coefficients and their standard errors, as a short report.</summary>
    public override string ToString()
    {
        Report report = new(FormattableString.Invariant($"Regression ({Loss.Name}), {Observations} rows, sandwich standard errors"));
        for (int j = 0; j < names.Length; j++)
            report.Row(names[j], $"{Report.Number(coefficients[j])} ({Report.Number(StandardErrors[j])})");
        return report.Row("Total loss", TotalLoss).Warnings(Warnings).ToString();
    }

    internal int IndexOf(string name, string argument) => Array.IndexOf(names, name) is >= 0 and int index
        ? index
        : throw Check.Invalid(argument, $"The fit has no coefficient named '{name}'. Use one of {Regression.Quote(names)}.");

    /// <summary>The sandwich of this fit's kind, for the same data in other orthonormal columns.</summary>
    internal Sandwich CreateSandwich(FitProblem problem) => new(problem, Loss, correctsLeverage, predictorRounding.Value);

    private (double[,], double[]) FindUncertainty()
    {
        int size = names.Length;
        Sandwich sandwich = CreateSandwich(Estimate.Problem);
        bool exists = sandwich.Evaluate(Estimate.Problem.EachRowOnce(), new double[size]);
        double[,] covariance = new double[size, size];
        double[] errors = new double[size], units = new double[size];
        double[][] influence = new double[size][];
        for (int i = 0; i < size; i++)
        {
            // Each function is brought to a common scale, so that a standard error survives when its square would not.
            double[] function = new double[size];
            function[i] = 1;
            function = Basis.ToFunctionOfCoordinates(function);
            units[i] = ColumnMath.Largest(function);
            ColumnMath.Scale(function, 1 / units[i]);
            influence[i] = exists ? sandwich.Influence(function) : [double.NaN];
            errors[i] = Math.Sqrt(ColumnMath.Dot(influence[i], influence[i])) * units[i];
            for (int j = 0; j <= i; j++)
                covariance[i, j] = covariance[j, i] = ColumnMath.Dot(influence[i], influence[j]) * units[i] * units[j];
        }

        return (covariance, errors);
    }

    private IEnumerable<string> FindWarnings()
    {
        if (!IsUnique)
            yield return "Other coefficients fit equally well. The estimates and standard errors are for one of the best fits.";
        if (IsPerfect)
            yield return "The predictors fit the response exactly, so its errors cannot be estimated.";
        else if (double.IsNaN(StandardErrors[0]))
            yield return $"There are no standard errors, because {(Loss is QuantileLoss ? "too many residuals are tied to estimate their density" : "the loss has no curvature in some direction")}.";
        if (FindLeverageWarning() is { } warning)
            yield return warning;
    }

    internal string? FindLeverageWarning()
    {
        double[] leverage = new double[Observations], squares = new double[Observations];
        foreach (double[] column in Basis.Vectors)
        {
            ColumnMath.Multiply(column, column, squares);
            ColumnMath.AddScaled(leverage, 1, squares);
        }

        return Array.FindIndex(leverage, value => value > 1 - 1e-9) is >= 0 and int row
            ? FormattableString.Invariant($"The row at index {row} alone determines a coefficient, whose uncertainty is therefore understated.")
            : null;
    }
}
