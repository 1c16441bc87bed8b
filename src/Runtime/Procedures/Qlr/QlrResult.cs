using static System.FormattableString;

namespace Exacta;

/// <summary>The outcome of a test of regression coefficients.</summary>
public sealed partial class QlrResult : ITestResult
{
    private readonly QlrRecipe recipe;

    internal QlrResult(QlrProcedure procedure, QlrOutcome outcome, IReadOnlyList<Restriction> hypothesis, QlrOptions options)
    {
        (recipe, Fit) = (procedure.Recipe, procedure.Problem.Fit);
        (Hypothesis, Alpha) = (hypothesis, options.Alpha);
        (Statistic, Qlr, PValue) = (outcome.Statistic, outcome.Qlr, outcome.PValue);
        Estimates = [.. procedure.Problem.Estimates];
        ChiSquareWeights = [.. procedure.Weights];
        RestrictedCoefficients = [.. procedure.Problem.Coefficients(outcome.Hypothesis.Restricted.Coefficients)];
        Warnings = [.. QlrWarnings.For(procedure, Alpha, outcome)];
        if (outcome.Draws is not { } draws)
            return;

        (Replications, Seed) = (procedure.Settings.Replications, procedure.Settings.Seed);
        (SingularCount, UnboundedCount) = (draws.Singular, draws.Unbounded);
        SimulationError = Math.Sqrt(PValue * (PValueRule.Sides(recipe.Tail) - PValue) / Math.Max(1, draws.First.Length));
        if (options.KeepSimulated)
            (Simulated, SecondLevel) = (draws.First.AsReadOnly(), draws.Second.AsReadOnly());
    }

    /// <summary>The restrictions that were tested together.</summary>
    public IReadOnlyList<Restriction> Hypothesis { get; }

    /// <summary>The estimate of the left side of each restriction.</summary>
    public IReadOnlyList<double> Estimates { get; }

    /// <summary>The method that was used.</summary>
    public QlrMethod Method => recipe.Method;

    /// <summary>The statistic of the method: QLR, robust QLR, Wald, or for the percentile method the estimate less the null value.</summary>
    public double Statistic { get; }

    /// <summary>Twice the rise in the total loss that the hypothesis causes, unscaled, whatever the method.</summary>
    public double Qlr { get; }

    /// <inheritdoc/>
    public double PValue { get; }

    /// <summary>The level at which <see cref="Rejects"/> decides.</summary>
    public double Alpha { get; }

    /// <summary>Whether the p-value is at most <see cref="Alpha"/>.</summary>
    public bool Rejects => PValueRule.Rejects(PValue, Alpha);

    /// <summary>Always asymptotic: the level holds in large samples of independent rows, even if the model is wrong.</summary>
    public Guarantee Guarantee => Guarantee.Asymptotic;

    /// <summary>
    /// The binomial standard error of the p-value; zero without resampling. A double bootstrap has some more, from its second level.
    /// </summary>
    public double SimulationError { get; }

    /// <summary>The number of resamples drawn; zero for a method that uses a limit law.</summary>
    public int Replications { get; }

    /// <summary>The seed that repeats this result; null for a method that uses a limit law.</summary>
    public long? Seed { get; }

    /// <summary>The resamples that were left out because their columns, or the sandwich that the method needs, lacked full rank.</summary>
    public int SingularCount { get; }

    /// <summary>The resamples in which the tilted criterion had no minimum, and which gave the recentred statistic instead.</summary>
    public int UnboundedCount { get; }

    /// <summary>The best coefficients that satisfy the hypothesis, in the order of <see cref="RegressionFit.Names"/>.</summary>
    public IReadOnlyList<double> RestrictedCoefficients { get; }

    /// <summary>The weights of the chi-square variables in the limit of <see cref="Qlr"/>, largest first; empty if there is no sandwich.</summary>
    public IReadOnlyList<double> ChiSquareWeights { get; }

    /// <summary>
    /// With <see cref="QlrOptions.KeepSimulated"/>, the statistic of each usable resample; for the percentile method, the estimate
    /// less that of the resample. Otherwise empty.
    /// </summary>
    public IReadOnlyList<double> Simulated { get; } = [];

    /// <summary>
    /// Beside each of <see cref="Simulated"/>, the statistic of its own resample in a fast double bootstrap, or its own p-value in
    /// a full one. Otherwise empty.
    /// </summary>
    public IReadOnlyList<double> SecondLevel { get; } = [];

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    internal RegressionFit Fit { get; }

    // Simulations show this for least squares and quantiles only.
    private bool IsOftenConservative =>
        recipe is { Statistic: QlrRecipe.Measure.Qlr, Reference: QlrRecipe.Centre.Null } && Fit.Loss is LeastSquaresLoss or QuantileLoss;

    /// <summary>The result as a short report.</summary>
    public override string ToString()
    {
        Report report = new Report(Invariant($"Regression test ({Fit.Loss.Name}, {Fit.Observations} rows)"))
            .Row("Hypothesis", string.Join(", ", Hypothesis))
            .Row("Estimate", string.Join(", ", Estimates.Select(Report.Number)))
            .Row("Method", recipe.Title)
            .Row("Statistic", Statistic);
        if (recipe.Statistic != QlrRecipe.Measure.Qlr)
            report.Row("Unscaled QLR", Qlr);
        report.Row("p-value", PValue)
            .Row("Decision", Report.Decision(Rejects, Alpha))
            .Row("Guarantee", Report.Describe(Guarantee) + (IsOftenConservative ? ", and often conservative" : ""));
        if (recipe.Resamples)
            report.Row("Simulation error", SimulationError).Row("Replications", QlrDraws.Describe(Replications, SingularCount, UnboundedCount)).Seed(Seed);
        return report.Warnings(Warnings).ToString();
    }
}
