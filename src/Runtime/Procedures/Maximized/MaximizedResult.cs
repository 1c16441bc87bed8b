using static System.FormattableString;

namespace Exacta;

/// <summary>
/// The result of a maximized test. <see cref="TestResult.PValue"/> is the largest p-value found: the true maximum if
/// <see cref="IsCertified"/>, and otherwise a lower bound on it. Ties and simulated statistics are those at <see cref="Maximizer"/>.
/// </summary>
public sealed class MaximizedResult : TestResult
{
    private const int ProfileBins = 50;

    private readonly NuisanceLayout layout;
    private readonly Certificate certificate;
    private readonly double? firstStage;
    private readonly double otherMaximum;
    private readonly string? search;

    internal MaximizedResult(
        TestOutcome outcome, NuisanceLayout layout, Certificate certificate, double? firstStage, Landscape? landscape = null, Search? search = null, double? local = null)
        : base(outcome)
    {
        (this.layout, this.certificate, this.firstStage, this.search, LocalPValue) = (layout, certificate, firstStage, search?.ToString(), local);
        Maximizer = (landscape?.Maximizer ?? []).AsReadOnly();
        Trace = (landscape?.Trace ?? []).AsReadOnly();
        otherMaximum = landscape?.OtherMaximum ?? PValue;
    }

    /// <inheritdoc cref="MaximizedDefinition.NuisanceNames"/>
    public IReadOnlyList<string> NuisanceNames => layout.Names;

    /// <summary>The first values found at which the p-value is largest, one for each of <see cref="NuisanceNames"/>; none if the region is empty.</summary>
    public IReadOnlyList<double> Maximizer { get; }

    /// <summary>Whether it is proved that no point of the region has a larger p-value, so that it equals <see cref="UpperBound"/>.</summary>
    public bool IsCertified => certificate.Obstacle is null;

    /// <summary>A number that the p-value is proved not to exceed anywhere in the region; 1 if nothing is known.</summary>
    public double UpperBound => certificate.UpperBound;

    /// <summary>Whether the true maximum, wherever it lies up to <see cref="UpperBound"/>, would give the same decision.</summary>
    public bool IsDecisionSettled => Rejects == PValueRule.Rejects(UpperBound, Alpha);

    /// <summary>Why the maximum is not certified; null if it is.</summary>
    public string? UncertifiedReason => certificate.Obstacle;

    /// <summary>The work that certification took, in the units of <see cref="TestOptions.CertificationBudget"/>.</summary>
    public double CertificationCost => certificate.Cost;

    /// <summary>The p-value of the local test at <see cref="TestOptions.Estimate"/>, with the same draws; null if none was given.</summary>
    public double? LocalPValue { get; }

    /// <summary>Whether the consistent set or the first stage held no null value, so that nothing was simulated.</summary>
    public bool IsRegionEmpty => Trace.Count == 0;

    /// <summary>Every point at which the p-value was evaluated, in order: the estimate, the search's points, then the certifier's.</summary>
    public IReadOnlyList<TracePoint> Trace { get; }

    internal long Enclosures => certificate.Enclosures;

    /// <summary>
    /// The p-value against one nuisance parameter, in ascending order, from the trace. Where others vary too, it is the
    /// largest p-value seen in each fiftieth of the span.
    /// </summary>
    /// <param name="name">One of <see cref="NuisanceNames"/>; the first when absent.</param>
    /// <exception cref="ArgumentException">There is no such parameter.</exception>
    public IReadOnlyList<PValuePoint> Profile(string? name = null)
    {
        int coordinate = name is null ? 0 : NuisanceNames.ToList().IndexOf(name);
        if (coordinate < 0 || NuisanceNames.Count == 0)
            throw Check.Invalid(nameof(name), $"The test has no ranged nuisance parameter '{name}'. Use one of NuisanceNames: {string.Join(", ", NuisanceNames)}.");

        PValuePoint[] points = [.. Trace.Select(point => new PValuePoint(point.Nuisance[coordinate], point.PValue)).OrderBy(point => point.Value)];
        bool alone = Trace.All(point => Enumerable.Range(0, NuisanceNames.Count).All(i => i == coordinate || point.Nuisance[i] == Maximizer[i]));
        double Bin(double value) => Math.Min(ProfileBins - 1, Math.Floor(ProfileBins * (value - points[0].Value) / (points[^1].Value - points[0].Value)));
        return [.. points.GroupBy(point => alone ? point.Value : Bin(point.Value)).Select(group => group.MaxBy(point => point.PValue))];
    }

    private protected override void Describe(Report report)
    {
        if (firstStage is { } level)
            report.Row("First stage", $"{Report.Number(level)}, included in the p-value");
        if (IsRegionEmpty)
        {
            report.Row("Region", "empty");
            return;
        }

        report.Row("Largest at", layout.Describe(Maximizer));
        report.Row("Maximum", IsCertified ? "certified" : $"from {Report.Number(PValue)} to {Report.Number(UpperBound)}; not certified: {UncertifiedReason}");
        if (!IsCertified)
            report.Row("Search", Invariant($"{search}, {Trace.Count} points"));
        if (LocalPValue is { } local)
            report.Row("Local p-value", $"{Report.Number(local)} at {layout.Describe(Trace[0].Nuisance)}");
        if (otherMaximum != PValue)
            report.Row(Ties == Ties.Randomized ? "If conservative" : "If randomized", $"p is at least {Report.Number(otherMaximum)}");
    }

    private protected override string DescribeDecision() =>
        base.DescribeDecision() + (IsCertified ? "" : IsDecisionSettled ? " (settled)" : " (not settled)");
}
