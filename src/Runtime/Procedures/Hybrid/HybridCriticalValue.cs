using System.Globalization;

namespace Exacta;

/// <summary>A critical value from a table and a short simulation. It is approximate: its level depends on the table being right.</summary>
public sealed class HybridCriticalValue
{
    private readonly HybridEstimate estimate;

    internal HybridCriticalValue(HybridEstimate estimate, Tail tail, TablePrior? table, HybridOptions options, string[] warnings)
    {
        (this.estimate, Tail, Sizes, Rules, Warnings) = (estimate, tail, table?.Sizes, options.Rules, [.. warnings]);
        HasConflict = Math.Abs(estimate.Conflict) > options.ConflictThreshold;
        IsExtrapolated = table is not null && (table.OutsideSizes || !table.Levels.Contains(Alpha));
    }

    /// <summary>The critical value: the posterior mean. A statistic beyond it rejects.</summary>
    public double Value => Signed(estimate.Value);

    /// <summary>The posterior standard deviation of <see cref="Value"/>, in its asymptotic form.</summary>
    public double StandardError => estimate.StandardError;

    /// <summary>The level.</summary>
    public double Alpha => estimate.Alpha;

    /// <summary>The tail in which the test rejects.</summary>
    public Tail Tail { get; }

    /// <summary>The sample sizes; absent when a prior was given in place of a table.</summary>
    public SampleSizes? Sizes { get; }

    /// <summary>The rules that were used.</summary>
    public HybridRules Rules { get; }

    /// <summary>Always <see cref="Guarantee.Approximate"/>.</summary>
    public Guarantee Guarantee { get; } = Guarantee.Approximate;

    /// <summary>The critical value from the table alone: the prior mean.</summary>
    public double TableOnly => Signed(estimate.Prior.Mean);

    /// <summary>The prior standard deviation, before any conflict widened it.</summary>
    public double TableStandardError => estimate.Prior.StandardDeviation;

    /// <summary>The critical value from the simulation alone: the smoothed quantile, at which the likelihood peaks.</summary>
    public double SimulationOnly => Signed(estimate.Quantile);

    /// <summary>The standard error of <see cref="SimulationOnly"/>; infinite if no simulated value lies near it.</summary>
    public double SimulationStandardError => Math.Sqrt(estimate.Variance);

    /// <summary>The table's share of the asymptotic posterior mean, from 0 to 1.</summary>
    public double TableWeight => estimate.TableWeight;

    /// <summary><see cref="SimulationOnly"/> less <see cref="TableOnly"/>, in standard errors of that difference.</summary>
    public double Conflict => Signed(estimate.Conflict);

    /// <summary>Whether that gap is beyond <see cref="HybridOptions.ConflictThreshold"/>.</summary>
    public bool HasConflict { get; }

    /// <summary>Whether the sizes or the level lie outside the table.</summary>
    public bool IsExtrapolated { get; }

    /// <summary>The estimated error in the test's size: a root mean square under the recommended rules, a mean under the paper's.</summary>
    public double Risk { get; internal init; }

    /// <summary>The standard deviation of the Gaussian kernel.</summary>
    public double Bandwidth => estimate.Sample.Bandwidth;

    /// <summary>The number of simulated values.</summary>
    public int Replications => estimate.Sample.Count;

    /// <summary>The seed; absent when the values were given and nothing was drawn.</summary>
    public long? Seed { get; internal init; }

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The smoothed empirical log likelihood ratio of a candidate: 0 at <see cref="SimulationOnly"/>, and minus infinity far from the values.</summary>
    /// <param name="criticalValue">The candidate.</param>
    /// <exception cref="ArgumentException">The candidate is NaN.</exception>
    public double LogLikelihood(double criticalValue) => double.IsNaN(criticalValue)
        ? throw Check.Invalid(nameof(criticalValue), $"'criticalValue' is NaN. Pass a number.")
        : estimate.Sample.LogLikelihood(Signed(criticalValue), Alpha);

    /// <summary>The critical value beside those from the table alone and the simulation alone, with any warnings.</summary>
    public override string ToString() => Describe(new($"Hybrid critical value {Subject}")).Warnings(Warnings).ToString();

    internal string Subject => $"at level {Report.Number(Alpha)}, {Tail.ToString().ToLowerInvariant()} tail{(Sizes is null ? "" : ", ")}{Sizes}";

    internal IEnumerable<double> Simulated => estimate.Sample.Values.Select(Signed);

    internal Report Describe(Report report) => report
        .Row("Critical value", WithError(Value, StandardError))
        .Row("Table only", string.Create(CultureInfo.InvariantCulture, $"{WithError(TableOnly, TableStandardError)}, weight {TableWeight:F2}"))
        .Row("Simulation only", WithError(SimulationOnly, SimulationStandardError))
        .Row("Replications", Replications)
        .Seed(Seed)
        .Row("Rules", Rules == HybridRules.Paper ? "the paper's" : "recommended")
        .Row("Guarantee", $"{Report.Describe(Guarantee)}: the level holds only as far as the table is right");

    private static string WithError(double value, double error) =>
        $"{Report.Number(value)} (standard error {error.ToString("G2", CultureInfo.InvariantCulture)})";

    private double Signed(double value) => UpperTailForm.OfCriticalValue(value, Tail);
}
