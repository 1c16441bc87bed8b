namespace Exacta;

/// <summary>What one test or measure gave under one design.</summary>
public abstract class StudyOutcome
{
    private protected StudyOutcome(StudyDesign design, string name, double[] values, StudyFailure? failure)
    {
        (Design, Label, Name) = (design.Value, design.Label, name);
        Failures = values.Count(double.IsNaN);
        Completed = values.Length - Failures;
        (FirstFailedReplication, FirstFailureMessage) = (failure?.Replication, failure?.Message);
    }

    /// <summary>The design, as it was given to the study.</summary>
    public object Design { get; }

    /// <summary>The design's label.</summary>
    public string Label { get; }

    /// <summary>The name of the test or measure.</summary>
    public string Name { get; }

    /// <summary>The replications that gave a value. Every estimate is over these.</summary>
    public int Completed { get; }

    /// <summary>The replications that threw an exception or gave no usable value.</summary>
    public int Failures { get; }

    /// <summary>The earliest replication that failed, which <see cref="Study{TDesign, TData}.Replay"/> draws again; null if none did.</summary>
    public int? FirstFailedReplication { get; }

    /// <summary>Why that replication failed.</summary>
    public string? FirstFailureMessage { get; }

    internal string? FailureWarning => Failures == 0 ? null : FormattableString.Invariant(
        $"'{Name}' failed in {Failures} of {Completed + Failures} replications of '{Label}', which its figures leave out. The first was replication {FirstFailedReplication}: {FirstFailureMessage}");
}
