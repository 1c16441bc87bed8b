using System.Globalization;

namespace Exacta;

/// <summary>A number estimated by a study, with its simulation error. Both are NaN if every replication failed.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
public readonly record struct StudyEstimate(double Value, double StandardError)
{
    /// <summary>The estimate, with its standard error to two digits in brackets.</summary>
    public override string ToString() => $"{Report.Number(Value)} ({StandardError.ToString(StandardError < 99 ? "G2" : "F0", CultureInfo.InvariantCulture)})";

    internal static StudyEstimate OfShare(double share, int trials) => new(share, Math.Sqrt(share * (1 - share) / trials));
}
