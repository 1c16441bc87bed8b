using Exacta;

namespace PaperTables;

/// <summary>A figure from an independent simulation, and how to find ours.</summary>
internal sealed record Expected(object Design, string Name, string Quantity, StudyEstimate Reference, Func<StudyResult, StudyEstimate> Ours)
{
    /// <summary>A rejection rate over so many replications, printed to three decimals.</summary>
    public static Expected Rate(object design, string test, double rate, double replications, double level = 0.05) =>
        new(design, test, FormattableString.Invariant($"rate at {level}"), new(rate, RateError(rate, replications)), result =>
        {
            // The error that the reference rate implies, since a short run may see no rejection and estimate its own as zero.
            StudyCell cell = result[design, test];
            StudyEstimate ours = cell.RejectionRate(level);
            double error = Math.Max(ours.StandardError, RateError(rate, cell.Completed));

            // A pooled critical value is about as noisy as the count of rejections, here and in the reference.
            return ours with { StandardError = cell.IsWarpSpeed ? Math.Sqrt(2 * error * error + Math.Pow(RateError(rate, replications), 2)) : error };
        });

    public static Expected Mean(object design, string measure, double mean, double standardError) =>
        new(design, measure, "mean", new(mean, standardError), result => result.Measure(design, measure).Mean);

    public static Expected RootMeanSquare(object design, string measure, double value, double standardError) =>
        new(design, measure, "root mean square", new(value, standardError), result => result.Measure(design, measure).RootMeanSquare);

    /// <summary>The label of the design, or null if this setting leaves the design or the test out.</summary>
    public string? LabelIn(StudyResult result) => result.Cells.Concat<StudyOutcome>(result.Measures)
        .FirstOrDefault(outcome => outcome.Name == Name && (outcome.Design.Equals(Design) || outcome.Label.Equals(Design)))?.Label;

    /// <summary>Our figure minus the reference, in standard errors of that difference.</summary>
    public double Gap(StudyResult result)
    {
        StudyEstimate ours = Ours(result);
        return ours.Value == Reference.Value ? 0 : (ours.Value - Reference.Value) / double.Hypot(ours.StandardError, Reference.StandardError);
    }

    // The second term is the variance of rounding to three decimals.
    private static double RateError(double rate, double replications) => Math.Sqrt(rate * (1 - rate) / replications + 1e-6 / 12);
}
