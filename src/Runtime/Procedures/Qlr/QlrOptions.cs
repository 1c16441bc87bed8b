namespace Exacta;

/// <summary>
/// The settings of a QLR test or confidence interval. Replications are resamples, at most ten million: by default 9,999 for a
/// test, 1,999 for an interval, and 999 for either with a full double bootstrap.
/// </summary>
public sealed record QlrOptions : SimulationOptions
{
    /// <summary>
    /// When absent, <see cref="QlrMethod.RobustNullBootstrap"/> for one restriction on a least-squares fit, and
    /// <see cref="QlrMethod.NullFastDoubleBootstrap"/> otherwise.
    /// </summary>
    public QlrMethod? Method { get; init; }

    /// <summary>The level at which a test decides; 0.05 by default. An interval has confidence 1 - Alpha.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>How often a full double bootstrap resamples each resample; 199 by default.</summary>
    public int InnerReplications { get; init; } = 199;

    /// <summary>Keeps the statistics of the resamples in the result of a test.</summary>
    public bool KeepSimulated { get; init; }
}
