namespace Exacta;

/// <summary>A number estimated by a study, with its simulation error. Both are NaN if every replication failed.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
public readonly record struct StudyEstimate(double Value, double StandardError)
{
    /// <summary>The estimate, with its standard error in brackets.</summary>
    public override string ToString() => $"{Report.Number(Value)} ({Report.Number(StandardError)})";

    internal static StudyEstimate OfShare(double share, int trials) => new(share, Math.Sqrt(share * (1 - share) / trials));
}
