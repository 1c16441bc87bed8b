namespace Exacta;

/// <summary>The settings of a study. <see cref="SimulationOptions.Replications"/> counts the data sets of each design: 10,000 by default.</summary>
public sealed record StudyOptions : SimulationOptions
{
    /// <summary>The levels that the table and the CSV show; 0.01, 0.05 and 0.10 by default. The result answers for any other too.</summary>
    public IReadOnlyList<double> Alphas { get; init; } = [0.01, 0.05, 0.10];

    /// <summary>
    /// A file in which to keep finished work. If it exists, the study resumes from it, with its seed unless one is given.
    /// It stays when the study ends, and a later run may ask for more replications.
    /// </summary>
    public string? Checkpoint { get; init; }

    /// <summary>
    /// The time between saves of the checkpoint; ten seconds by default. It is stretched where saving would take more than
    /// a tenth of the time.
    /// </summary>
    public TimeSpan CheckpointInterval { get; init; } = TimeSpan.FromSeconds(10);
}
