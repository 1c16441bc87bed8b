using System.Globalization;

namespace Exacta;

/// <summary>The estimated or approximate inverse power of a test. Departures are in the units of the restrictions.</summary>
public sealed class InversePowerResult
{
    private readonly RestrictionCovariance covariance;
    private readonly WaldPower test;
    private readonly string kind;

    /// <summary>The decision is that of the Wald test, unless the p-value of the test that was run is given.</summary>
    internal InversePowerResult(
        RestrictionCovariance covariance, double[]? estimate, InversePowerOptions options,
        string kind = "Estimated", double? testPValue = null, string[]? cautions = null)
    {
        (this.covariance, this.kind, test) = (covariance, kind, options.Test(covariance.Count));
        (Alpha, DegreesOfFreedom, Tail) = (options.Alpha, options.DegreesOfFreedom, options.Tail);
        StandardErrors = [.. Enumerable.Range(0, Restrictions).Select(covariance.StandardError)];
        LowestPower = Direction("Lowest power", Restrictions == 1 ? [Side] : covariance.WidestAxis(), "covariance");
        HighestPower = Direction("Highest power", Restrictions == 1 ? [Side] : covariance.NarrowestAxis(), "covariance");

        if (estimate is not null)
        {
            double distance = SignedDistance(estimate);
            (Estimate, Wald, PValue) = ([.. estimate], distance * distance, testPValue ?? test.PValue(distance));
            Estimated = distance > 0 ? Direction("Estimated", estimate, nameof(estimate)) : null;
        }

        IEnumerable<PowerDirection> usual = Restrictions == 1 ? [LowestPower] : new[] { LowestPower, HighestPower, Estimated }.OfType<PowerDirection>();
        Directions = [.. usual, .. (options.Directions ?? []).Select(direction => Direction(null, direction, nameof(options)))];
        cautions ??= [];
        Warnings = Rejects is true
            ? [$"The test rejects (p = {Report.Number(PValue!.Value)}), so nothing is ruled out. These sizes only show what it can detect.", .. cautions]
            : [.. cautions];
    }

    /// <summary>The number of restrictions.</summary>
    public int Restrictions => covariance.Count;

    /// <summary>The level of the test.</summary>
    public double Alpha { get; }

    /// <summary>The residual degrees of freedom of an F or t test; absent for a chi-square or normal one.</summary>
    public double? DegreesOfFreedom { get; }

    /// <summary>The side on which the test rejects.</summary>
    public Tail Tail { get; }

    /// <summary>The estimated amount by which each restriction fails; absent when no estimate was given.</summary>
    public IReadOnlyList<double>? Estimate { get; }

    /// <summary>The standard error of each restriction's estimate.</summary>
    public IReadOnlyList<double> StandardErrors { get; }

    /// <summary>The Wald statistic, on the chi-square scale; absent when no estimate was given.</summary>
    public double? Wald { get; }

    /// <summary>The p-value of the regression test that gave this result, or else of the Wald test; absent when no estimate was given.</summary>
    public double? PValue { get; }

    /// <summary>The restrictions, if this result is of a regression; otherwise empty.</summary>
    public IReadOnlyList<Restriction> Hypothesis { get; internal init; } = [];

    /// <summary>The direction in which departures are hardest to find. It changes if one restriction is rescaled.</summary>
    public PowerDirection LowestPower { get; }

    /// <summary>The direction in which departures are easiest to find. It changes if one restriction is rescaled.</summary>
    public PowerDirection HighestPower { get; }

    /// <summary>The direction of the estimate. Absent if there is none, if it is zero, or if a one-sided test looks the other way.</summary>
    public PowerDirection? Estimated { get; }

    /// <summary>What the report shows: the directions above (once, for a single restriction), then those in the options.</summary>
    public IReadOnlyList<PowerDirection> Directions { get; }

    /// <summary>Whatever its direction, a departure shorter than this would more likely be missed than found.</summary>
    public double MissedBelow => HighestPower.Missed.Length;

    /// <summary>Whatever its direction, a departure longer than this is ruled out if the test did not reject.</summary>
    public double RuledOutAbove => LowestPower.RuledOut.Length;

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private bool? Rejects => PValue is { } p ? PValueRule.Rejects(p, Alpha) : null;

    private bool OneSided => Tail is Tail.Upper or Tail.Lower;

    private double Side => Tail == Tail.Lower ? -1 : 1;

    /// <summary>The departure, in standard errors, against which the test has this power.</summary>
    /// <param name="power">From alpha to below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The power is below alpha, or is 1 or more.</exception>
    public double Lambda(double power) => test.Lambda(power);

    /// <summary>The inverse power along any direction.</summary>
    /// <param name="direction">A component for each restriction. Its length does not matter.</param>
    /// <exception cref="ArgumentException">The direction is zero, has the wrong size, or points away from a one-sided test.</exception>
    public PowerDirection Along(params ReadOnlySpan<double> direction) => Direction(null, direction, nameof(direction));

    /// <summary>The probability that the test rejects when the restrictions fail by these amounts.</summary>
    /// <param name="departure">A component for each restriction.</param>
    /// <exception cref="ArgumentException">The departure has the wrong size, or is not finite.</exception>
    public double PowerAt(params ReadOnlySpan<double> departure)
    {
        CheckVector(departure, nameof(departure));
        return test.At(SignedDistance(departure));
    }

    /// <summary>How far one restriction can fail, whatever the others do, while the test has no more than this power.</summary>
    /// <param name="restriction">Which one, from zero.</param>
    /// <param name="power">From alpha to below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public double HalfWidth(int restriction, double power)
    {
        CheckIndex(restriction, nameof(restriction));
        return Lambda(power) * StandardErrors[restriction];
    }

    /// <summary>
    /// A closed curve through the departures against which the test has this power. With over two restrictions it is the outline
    /// of that ellipsoid in the plane of two of them, so outside it the power is greater whatever the others do.
    /// </summary>
    /// <param name="power">From alpha to below 1.</param>
    /// <param name="first">The restriction on the X axis, from zero.</param>
    /// <param name="second">The restriction on the Y axis.</param>
    /// <param name="points">How many, from 2 to a million. The last repeats the first.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or there is only one restriction.</exception>
    public IReadOnlyList<(double X, double Y)> Ellipse(double power, int first = 0, int second = 1, int points = 121)
    {
        if (Restrictions == 1 || first == second)
            throw Check.Invalid(nameof(second), $"An ellipse needs two different restrictions. For one, use HalfWidth or a direction's Curve.");
        CheckIndex(first, nameof(first));
        CheckIndex(second, nameof(second));

        double lambda = Lambda(power), width = lambda * StandardErrors[first], height = lambda * StandardErrors[second];
        double phase = Math.Acos(covariance[first, second] / StandardErrors[first] / StandardErrors[second]);
        return [.. PowerScan.Grid(1, points, nameof(points))
            .Select(turn => double.Tau * (turn % 1))
            .Select(angle => (width * Math.Cos(angle), height * Math.Cos(angle - phase)))];
    }

    /// <summary>The sizes that would be missed and that are ruled out, as plain sentences.</summary>
    public override string ToString()
    {
        string law = (Restrictions, DegreesOfFreedom) switch
        {
            (1, null) => "z test",
            (1, { } d) => $"t({Report.Number(d)}) test",
            (_, null) => "chi-square test",
            (_, { } d) => string.Create(CultureInfo.InvariantCulture, $"F({Restrictions}, {Report.Number(d)}) test"),
        };
        string subject = Restrictions > 1 ? $"{law} of {Restrictions} restrictions" : $"{(OneSided ? "one" : "two")}-sided {law}";
        Report report = new($"{kind} inverse power: {subject} at level {Report.Number(Alpha)}");
        if (Hypothesis.Count > 0)
            report.Row("Hypothesis", string.Join(", ", Hypothesis));
        if (Estimate is not null)
        {
            report.Row("Estimated departure", Restrictions == 1 ? Report.Number(Estimate[0]) : Departure.Describe(Estimate));
            report.Row("p-value", PValue!.Value);
        }

        if (Restrictions == 1)
            report.Row("Standard error", StandardErrors[0]);
        string which = OneSided ? (Tail == Tail.Upper ? "Upward departures" : "Downward departures") : "Departures";
        string where = Restrictions == 1 ? "" : ", in any direction,";
        report.Note($"{which} below {Report.Number(MissedBelow)}{where} would more likely be missed than found.");
        report.Note($"Those above {Report.Number(RuledOutAbove)}{where} {PowerWording.Verdict(Rejects, Alpha)}.");
        foreach (PowerDirection direction in Restrictions == 1 ? [] : Directions)
        {
            report.Note($"{direction.Name}:");
            report.Note($"  found half the time at {direction.Missed}");
            report.Note($"  found {PowerWording.Percent(1 - Alpha)} of the time at {direction.RuledOut}");
        }

        return report.Warnings(Warnings).ToString();
    }

    private double SignedDistance(ReadOnlySpan<double> departure) =>
        OneSided ? Side * departure[0] / StandardErrors[0] : covariance.Distance(departure);

    private PowerDirection Direction(string? label, ReadOnlySpan<double> direction, string name)
    {
        CheckVector(direction, name);
        double[] given = direction.ToArray();
        double length = given.Aggregate(0.0, double.Hypot);
        if (length == 0)
            throw Check.Invalid(name, $"A direction is zero, so it points nowhere. Make at least one component nonzero.");

        double[] unit = [.. given.Select(component => component / length)];
        double distance = SignedDistance(unit);
        if (distance < 0)
            throw Check.Invalid(name, $"A test with Tail.{Tail} has no power in the direction {given[0]}. Reverse it, or use Tail.Both.");
        return new(label ?? $"Along {Departure.Describe(given)}", unit, 1 / distance, test);
    }

    private void CheckVector(ReadOnlySpan<double> vector, string name)
    {
        if (vector.Length != Restrictions)
            throw Check.Invalid(name, $"A vector has {vector.Length} components for {Restrictions} restrictions. Pass one for each.");
        Check.Finite(vector, name);
    }

    private void CheckIndex(int index, string name)
    {
        if (index < 0 || index >= Restrictions)
            throw Check.OutOfRange(name, $"{name} is {index}. Use a restriction from 0 to {Restrictions - 1}.");
    }
}
