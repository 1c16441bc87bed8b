namespace Exacta;

/// <summary>What a run found, from which a <see cref="TestResult"/> is made.</summary>
/// <param name="Title">The first line of the report.</param>
/// <param name="Rule">The observed statistic and the conventions.</param>
/// <param name="Counts">Where the other statistics fell. In an enumeration, the observed arrangement is not among them.</param>
/// <param name="Alpha">The level.</param>
/// <param name="Lanes">The replications computed at once.</param>
/// <param name="Guarantee">What the p-value promises.</param>
internal sealed record TestOutcome(string Title, PValueRule Rule, TailCounts Counts, double Alpha, int Lanes, Guarantee Guarantee)
{
    /// <summary>Replaces the p-value that the rule gives for the counts.</summary>
    public double? PValue { get; init; }

    /// <summary>The replications asked for, if a stopping rule ended the run before them.</summary>
    public int? Planned { get; init; }

    public bool IsEnumerated { get; init; }

    public double[]? Simulated { get; init; }

    /// <summary>Warnings beyond those that follow from the counts.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
