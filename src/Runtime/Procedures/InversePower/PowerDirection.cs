namespace Exacta;

/// <summary>The inverse power of a test along one direction away from the null hypothesis.</summary>
public sealed class PowerDirection
{
    private readonly WaldPower test;

    // The length of a departure of one standard error in this direction.
    private readonly double scale;

    internal PowerDirection(string name, double[] unitVector, double scale, WaldPower test)
    {
        (Name, UnitVector, this.scale, this.test) = (name, [.. unitVector], scale, test);
        Missed = At(0.5);
        RuledOut = At(1 - test.Alpha);
    }

    /// <summary>What the report calls this direction.</summary>
    public string Name { get; }

    /// <summary>The direction, with length 1.</summary>
    public IReadOnlyList<double> UnitVector { get; }

    /// <summary>Where the power is one half. Smaller departures would more likely be missed than found.</summary>
    public Departure Missed { get; }

    /// <summary>Where the power is 1 - alpha. If the test did not reject, larger departures are ruled out, with error probability alpha.</summary>
    public Departure RuledOut { get; }

    /// <summary>The departure in this direction against which the test has this power.</summary>
    /// <param name="power">From alpha to below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The power is below alpha, or is 1 or more.</exception>
    public Departure At(double power) => new(UnitVector, test.Lambda(power) * scale, power);

    /// <summary>The power at evenly spaced distances in this direction, starting from zero.</summary>
    /// <param name="points">How many, from 2 to a million.</param>
    /// <param name="limit">The last distance; a quarter beyond <see cref="RuledOut"/> when absent.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public IReadOnlyList<PowerPoint> Curve(int points = 101, double? limit = null) =>
        [.. PowerScan.Grid(limit ?? 1.25 * RuledOut.Length, points, nameof(points)).Select(r => new PowerPoint(r, test.At(r / scale)))];

    /// <summary>The two sizes, as a sentence.</summary>
    public override string ToString() =>
        $"{Name}: departures below {Report.Number(Missed.Length)} would more likely be missed than found; " +
        $"those above {Report.Number(RuledOut.Length)} would be found at least {PowerWording.Percent(RuledOut.Power)} of the time.";
}
