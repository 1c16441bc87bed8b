namespace Exacta;

/// <summary>A test against a hybrid critical value, with the p-value that goes with it.</summary>
public sealed class HybridResult : ITestResult
{
    internal HybridResult(double statistic, HybridCriticalValue criticalValue, bool rejects, double? hybridPValue, double monteCarloPValue)
    {
        (Statistic, CriticalValue, Rejects) = (statistic, criticalValue, rejects);
        (PValue, PValueUsesTable, MonteCarloPValue) = (hybridPValue ?? monteCarloPValue, hybridPValue is not null, monteCarloPValue);
        Warnings = rejects == PValueRule.Rejects(PValue, criticalValue.Alpha)
            ? criticalValue.Warnings
            : [.. criticalValue.Warnings, "The p-value and the critical value fall on different sides of the level, so the evidence is borderline. Simulate more."];
    }

    /// <inheritdoc/>
    public double Statistic { get; }

    /// <summary>The level whose hybrid critical value is the statistic. Outside the tabulated levels it is <see cref="MonteCarloPValue"/>.</summary>
    public double PValue { get; }

    /// <summary>Whether <see cref="PValue"/> lies among the tabulated levels, and so draws on the table.</summary>
    public bool PValueUsesTable { get; }

    /// <summary>The p-value from the table alone; absent outside the tabulated levels.</summary>
    public double? TableOnlyPValue { get; internal init; }

    /// <summary>The p-value from the simulation alone, with ties counted against rejection and no jitter.</summary>
    public double MonteCarloPValue { get; }

    /// <summary>The estimated error in <see cref="PValue"/>: a root mean square under the recommended rules, a mean under the paper's.</summary>
    public double Risk { get; internal init; }

    /// <summary>The critical value at the level in the options.</summary>
    public HybridCriticalValue CriticalValue { get; }

    /// <inheritdoc/>
    public double Alpha => CriticalValue.Alpha;

    /// <summary>The number of simulated statistics.</summary>
    public int Replications => CriticalValue.Replications;

    /// <inheritdoc/>
    public long? Seed => CriticalValue.Seed;

    /// <summary>Whether the statistic lies beyond the critical value.</summary>
    public bool Rejects { get; }

    /// <summary>Whether seeded noise was added to the statistic, to match the jitter of the simulated values.</summary>
    public bool IsRandomized { get; internal init; }

    /// <summary>Always <see cref="Guarantee.Approximate"/>.</summary>
    public Guarantee Guarantee => CriticalValue.Guarantee;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The decision and the p-value, beside what the table and the simulation each say alone.</summary>
    public override string ToString()
    {
        Report report = new($"Hybrid test {CriticalValue.Subject}");
        string tableOnly = TableOnlyPValue is { } p ? $"table only {Report.Number(p)}, " : "";
        report.Row("Statistic", Statistic);
        report.Row("p-value", $"{Report.Number(PValue)} ({tableOnly}{(PValueUsesTable
            ? $"simulation only {Report.Number(MonteCarloPValue)}"
            : "from the simulation only, as the table has no levels around it")})");
        report.Row("Decision", Report.Decision(Rejects, Alpha) + (IsRandomized ? " (randomized by the jitter)" : ""));
        return CriticalValue.Describe(report).Warnings(Warnings).ToString();
    }
}
