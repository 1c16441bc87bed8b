using static System.FormattableString;

namespace Exacta;

/// <summary>A confidence interval for a coefficient, or for a weighted sum of them: the values that a test does not reject.</summary>
public sealed class QlrInterval
{
    private readonly QlrRecipe recipe;
    private readonly string title;

    internal QlrInterval(QlrProcedure procedure, string subject, double alpha)
    {
        QlrInversion inversion = new(procedure, alpha);
        recipe = procedure.Recipe;
        title = Invariant($"Confidence interval for {subject} ({procedure.Problem.Fit.Loss.Name}, {procedure.Problem.Fit.Observations} rows)");
        (Estimate, Interval, Confidence) = (procedure.Problem.Estimates[0], inversion.Interval, 1 - alpha);
        Curve = [.. inversion.Curve];
        if (recipe.Resamples)
        {
            (Replications, Seed) = (procedure.Settings.Replications, procedure.Settings.Seed);
            SingularCount = inversion.Ends.Max(end => end.Draws!.Singular);
            UnboundedCount = inversion.Ends.Max(end => end.Draws!.Unbounded);
        }

        List<string> warnings = QlrWarnings.For(procedure, alpha, inversion.Ends);
        if (double.IsInfinity(Interval.High - Interval.Low))
            warnings.Add("The test does not reject values a million standard errors away, so the interval is unbounded. A few rows may hold most of the information on this coefficient.");
        if (inversion.HasGaps)
            warnings.Add("The test rejects some values inside the interval, which spans all those found that it does not reject. Curve lists them.");
        Warnings = [.. warnings];
    }

    /// <summary>The estimate.</summary>
    public double Estimate { get; }

    /// <summary>The interval. An end may be infinite.</summary>
    public Interval Interval { get; }

    /// <summary>The confidence level, 1 - alpha.</summary>
    public double Confidence { get; }

    /// <summary>The test that was inverted.</summary>
    public QlrMethod Method => recipe.Method;

    /// <summary>Always asymptotic: the coverage holds in large samples of independent rows, even if the model is wrong.</summary>
    public Guarantee Guarantee { get; } = Guarantee.Asymptotic;

    /// <summary>The number of resamples, which are the same at every value; zero for a method that uses a limit law.</summary>
    public int Replications { get; }

    /// <summary>The seed that repeats this result; null for a method that uses a limit law.</summary>
    public long? Seed { get; }

    /// <summary>The larger of <see cref="QlrResult.SingularCount"/> at the two ends.</summary>
    public int SingularCount { get; }

    /// <summary>The larger of <see cref="QlrResult.UnboundedCount"/> at the two ends.</summary>
    public int UnboundedCount { get; }

    /// <summary>The values that were tried, in rising order, with their p-values.</summary>
    public IReadOnlyList<PValuePoint> Curve { get; }

    /// <summary>Anything that a reader should know before relying on the interval.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The interval as a short report.</summary>
    public override string ToString()
    {
        Report report = new Report(title)
            .Row("Estimate", Estimate)
            .Row(Invariant($"{100 * Confidence:G6}% interval"), Interval.ToString())
            .Row("Method", recipe.Title)
            .Row("Guarantee", Report.Describe(Guarantee));
        if (recipe.Resamples)
            report.Row("Replications", QlrDraws.Describe(Replications, SingularCount, UnboundedCount)).Seed(Seed);
        return report.Warnings(Warnings).ToString();
    }
}
