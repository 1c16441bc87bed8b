namespace Exacta;

/// <summary>
/// The settings of a hybrid critical value or test. When <see cref="SimulationOptions.Replications"/> is absent, an annotated
/// test is simulated until the risk is within <see cref="TargetRisk"/>.
/// </summary>
public sealed record HybridOptions : SimulationOptions
{
    /// <summary>The level; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// The tail that the table describes; any but <see cref="Exacta.Tail.Both"/>, which has two critical values. When absent,
    /// it is the one that an annotated test declares, and otherwise the upper.
    /// </summary>
    public Tail? Tail { get; init; }

    /// <summary>The recommended rules by default.</summary>
    public HybridRules Rules { get; init; }

    /// <summary>The asymptotic form by default.</summary>
    public PosteriorMean Posterior { get; init; }

    /// <summary>
    /// The gap between table and simulation, in standard errors, beyond which they conflict; 2 by default, and 1 suits a doubtful
    /// table. A conflict draws a warning, and the recommended rules widen the prior until the gap is this small. Infinity turns both off.
    /// </summary>
    public double ConflictThreshold { get; init; } = 2;

    /// <summary>Replaces the error that the fit assigns to the table. A table with under four sizes needs it.</summary>
    public double? PriorStandardDeviation { get; init; }

    /// <summary>
    /// The error allowed in the test's size, or in the p-value. When absent, the recommended rules allow a root mean square of
    /// 0.005, or a tenth of the p-value if that is more, and the paper's allow a mean of 0.001.
    /// </summary>
    public double? TargetRisk { get; init; }

    /// <summary>The most replications that the risk may call for; 20,000 by default.</summary>
    public int ReplicationLimit { get; init; } = 20_000;

    /// <summary>
    /// For a discrete statistic: the standard deviation of normal noise added to each simulated value, well below the gap between
    /// possible values. Under the recommended rules a test adds matching noise to the observed value, and so is randomized.
    /// </summary>
    public double Jitter { get; init; }

    internal double Risk => TargetRisk ?? (Rules == HybridRules.Paper ? 0.001 : 0.005);

    /// <summary>A p-value far above any level in use is not worth thousands of costly replications.</summary>
    internal double RiskAt(double pValue) => TargetRisk is null && Rules == HybridRules.Recommended ? Math.Max(Risk, pValue / 10) : Risk;

    /// <summary>Checks these settings, and gives the tail in force.</summary>
    internal Tail CheckedTail(Tail declared)
    {
        Check.Probability(Alpha, "options", nameof(Alpha));
        Check.Probability(Risk, "options", nameof(TargetRisk));
        Check.Defined(Rules, "options");
        Check.Defined(Posterior, "options");
        if (!(ConflictThreshold > 0))
            throw Check.OutOfRange("options", $"ConflictThreshold is {ConflictThreshold}. Use a positive number of standard errors, such as 2.");
        if (PriorStandardDeviation is { } deviation && !(deviation >= 0))
            throw Check.OutOfRange("options", $"PriorStandardDeviation is {deviation}. Use zero or a positive number.");
        if (ReplicationLimit is < 2 or > NullValues.MaxCount)
            throw Check.OutOfRange("options", $"ReplicationLimit is {ReplicationLimit}. Use a number from 2 to {NullValues.MaxCount:N0}.");
        if (!(Jitter >= 0 && double.IsFinite(Jitter)))
            throw Check.OutOfRange("options", $"Jitter is {Jitter}. Use zero, or a small positive number in the statistic's units.");
        return UpperTailForm.Checked(Tail ?? declared);
    }
}
