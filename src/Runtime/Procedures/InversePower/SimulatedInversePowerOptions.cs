namespace Exacta;

/// <summary>
/// How inverse power is simulated. <see cref="SimulationOptions.Replications"/> is the number of data sets at each distance:
/// by default 10,000 if one critical value serves them all, and 1,000 if each needs a whole test.
/// </summary>
public sealed record SimulatedInversePowerOptions : SimulationOptions
{
    /// <inheritdoc cref="ExactInversePowerOptions.Alpha"/>
    public double Alpha { get; init; } = 0.05;

    /// <inheritdoc cref="TestOptions.Tail"/>
    public Tail? Tail { get; init; }

    /// <inheritdoc cref="ExactInversePowerOptions.Powers"/>
    public IReadOnlyList<double> Powers { get; init; } = [];

    /// <summary>The number of evenly spaced distances scanned, ends included; 21 by default. A dip between two of them is missed.</summary>
    public int GridPoints { get; init; } = 21;

    /// <summary>
    /// The replications under the null hypothesis: by default 99,999 for one critical value that serves all the data sets,
    /// and 10 / alpha - 1 for each whole test.
    /// </summary>
    public int? NullReplications { get; init; }

    /// <summary>Checks the settings, and gives those of the test whose power is wanted.</summary>
    internal TestOptions OfTest(int defaultReplications, Tail declared)
    {
        int replications = NullReplications ?? defaultReplications;
        if (replications < 1 || PValueRule.RejectionRank(Alpha, replications, Tail ?? declared) < 1)
            throw Check.OutOfRange("options", $"NullReplications is {replications}, too few ever to reject at alpha {Alpha}. Use {Math.Ceiling(10 / Alpha) - 1} or more.");
        return new() { Alpha = Alpha, Tail = Tail, Replications = replications, CancellationToken = CancellationToken };
    }
}
