using System.Globalization;

namespace Exacta;

/// <summary>The inner and outer inverse power along one direction, from a power function or by simulation.</summary>
public sealed class ExactInversePowerResult
{
    internal ExactInversePowerResult(double alpha, PowerPoint[] curve, PowerCrossing[] crossings, IEnumerable<string> warnings)
    {
        (Alpha, Curve, Crossings) = (alpha, [.. curve], [.. crossings]);
        Warnings = [.. warnings];
    }

    /// <summary>The level of the test.</summary>
    public double Alpha { get; }

    /// <summary>The largest distance considered.</summary>
    public double Limit => Curve[^1].Distance;

    /// <summary>The power at each distance of the grid.</summary>
    public IReadOnlyList<PowerPoint> Curve { get; }

    /// <summary>The crossings of one half, of 1 - alpha, and then of each further power in the options.</summary>
    public IReadOnlyList<PowerCrossing> Crossings { get; }

    /// <summary>Smaller departures would more likely be missed than found. Absent if that is so all the way to the limit.</summary>
    public double? MissedBelow => Crossings[0].Inner;

    /// <summary>Departures from here to the limit are ruled out if the test did not reject. Absent if the power at the limit is too low.</summary>
    public double? RuledOutAbove => Crossings[1].Outer;

    /// <summary>The number of samples simulated at each distance; zero when a power function was given.</summary>
    public int Replications { get; internal init; }

    /// <summary>The seed of the simulation; absent when a power function was given.</summary>
    public long? Seed { get; internal init; }

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The sizes that would be missed and that are ruled out, as plain sentences.</summary>
    public override string ToString()
    {
        string limit = Report.Number(Limit);
        Report report = new($"{(Replications == 0 ? "Exact" : "Simulated")} inverse power at level {Report.Number(Alpha)}, for departures up to {limit}");
        foreach (PowerCrossing crossing in Crossings)
        {
            string first = Describe(crossing.Inner, crossing.InnerStandardError) ?? "not reached", last = Describe(crossing.Outer, crossing.OuterStandardError) ?? "none";

            // A simulated power rests on each value for a short stretch, which says nothing of the true one.
            bool single = first == last || (crossing.Inner ?? crossing.Outer) is null || (Replications > 0 && crossing.Outer <= crossing.Inner);
            report.Row($"Power {Report.Number(crossing.Power)}", single ? first : $"inner {first}, outer {last}");
        }

        if (Replications > 0)
        {
            report.Row("Replications", FormattableString.Invariant($"{Replications} at each departure")).Seed(Seed);
            report.Row("Power at 0", Curve[0].Power);
        }

        report.Note(MissedBelow is { } missed
            ? $"Departures below {Report.Number(missed)} would more likely be missed than found."
            : $"Every departure up to {limit} would more likely be missed than found.");
        report.Note(RuledOutAbove is { } ruledOut
            ? $"Those above {Report.Number(ruledOut)}, up to {limit}, {PowerWording.Verdict(null, Alpha)}."
            : $"No size is large enough to be ruled out: at {limit} the power is only {Report.Number(Curve[^1].Power)}.");
        return report.Warnings(Warnings).ToString();
    }

    private static string? Describe(double? distance, double? error) => distance is not { } value ? null
        : error is null ? Report.Number(value)
        : string.Create(CultureInfo.InvariantCulture, $"{Report.Number(value)} (standard error {error:G2})");
}
