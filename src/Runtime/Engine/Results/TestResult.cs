using static System.FormattableString;

namespace Exacta;

/// <summary>The result of a Monte Carlo or permutation test. It prints as a short report.</summary>
public class TestResult : ITestResult
{
    internal TestResult(TestOutcome outcome)
    {
        Outcome = outcome;
        PValue = outcome.PValue ?? outcome.Rule.PValue(outcome.Counts);
        if (outcome.Simulated is not null)
            NullDistribution = new(outcome.Simulated, Tail, allowsUndefined: true) { Seed = Seed, IsEnumerated = IsEnumerated, Guarantee = Guarantee };
    }

    /// <inheritdoc/>
    public double Statistic => Outcome.Rule.Observed.Statistic;

    /// <inheritdoc/>
    public double PValue { get; }

    /// <summary>The level of the decision.</summary>
    public double Alpha => Outcome.Alpha;

    /// <summary>Whether <see cref="PValue"/> is at most <see cref="Alpha"/>.</summary>
    public bool Rejects => PValueRule.Rejects(PValue, Alpha);

    /// <inheritdoc/>
    public Guarantee Guarantee => Outcome.Guarantee;

    /// <summary>The tail that was tested.</summary>
    public Tail Tail => Outcome.Rule.Tail;

    /// <summary>How ties count in <see cref="PValue"/>.</summary>
    public Ties Ties => Outcome.Rule.Ties;

    /// <summary>The simulated samples that were counted or, in an enumeration, the arrangements.</summary>
    public int Replications => (int)Outcome.Counts.Total + (IsEnumerated ? 1 : 0);

    /// <summary>The seed that repeats this result.</summary>
    public long Seed => Outcome.Rule.Seed;

    /// <summary>The replications computed at once; 1 unless both the simulator and the statistic ran on vector lanes.</summary>
    public int Lanes => Outcome.Lanes;

    /// <summary>Whether every arrangement was visited, so that the p-value has no simulation error.</summary>
    public bool IsEnumerated => Outcome.IsEnumerated;

    /// <summary>Whether <see cref="TestOptions.Stopping"/> ended the run before the last replication.</summary>
    public bool StoppedEarly => Outcome.Planned is not null;

    /// <summary>
    /// The standard error of the p-value, as an estimate of the one that endless replications would give. The guarantee
    /// holds however large it is.
    /// </summary>
    public double SimulationError
    {
        get
        {
            int sides = PValueRule.Sides(Tail);
            double share = (Outcome.PValue is null || StoppedEarly ? PValue : Outcome.Rule.PValue(Outcome.Counts)) / sides;
            return IsEnumerated || Replications == 0 ? 0 : sides * Math.Sqrt(share * (1 - share) / Replications);
        }
    }

    /// <summary>The other statistics that equal the observed one, within <see cref="TieTolerance"/>.</summary>
    public int TieCount => (int)Outcome.Counts.Tied;

    /// <summary>How far from the observed statistic another could lie and still tie.</summary>
    public double TieTolerance => Outcome.Rule.Observed.Tolerance;

    /// <summary>The p-value with every tie counted as extreme; null if the run was tailored to randomized ties, as by stopping early.</summary>
    public double? ConservativePValue => PValueWith(Ties.Conservative);

    /// <summary>The p-value with ties broken by seeded draws; null if the run was tailored to conservative ties, as by stopping early.</summary>
    public double? RandomizedPValue => PValueWith(Ties.Randomized);

    /// <summary>The simulated statistics that were NaN, and were counted as extreme.</summary>
    public int UndefinedCount => (int)Outcome.Counts.Undefined;

    /// <summary>The simulated statistics, in the order of their replications; empty unless <see cref="TestOptions.KeepSimulated"/> was set.</summary>
    public IReadOnlyList<double> Simulated => NullDistribution?.Values ?? [];

    /// <summary>The same statistics as a law, with its critical values; null unless <see cref="TestOptions.KeepSimulated"/> was set.</summary>
    public NullDistribution? NullDistribution { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => field ??= FindWarnings();

    long? ITestResult.Seed => Seed;

    internal TestOutcome Outcome { get; }

    /// <summary>A short report, the same in every culture.</summary>
    public override string ToString()
    {
        Report report = new Report(Outcome.Title).Row("Statistic", Statistic).Row("p-value", $"{Report.Number(PValue)} ({DescribeTail()})");
        Describe(report);
        if (TieCount > 0)
            report.Row("Ties", DescribeTies());
        report.Row("Decision", DescribeDecision()).Row("Guarantee", Report.Describe(Guarantee));
        if (IsEnumerated)
            report.Row("Arrangements", Invariant($"all {Replications}"));
        else
            report.Row("Simulation error", SimulationError).Row("Replications", Invariant($"{Replications}{(StoppedEarly ? Invariant($" of {Outcome.Planned} (stopped early)") : "")}"));
        if (!IsEnumerated || TieCount > 0)
            report.Seed(Seed);
        return report.Row("Lanes", Lanes).Warnings(Warnings).ToString();
    }

    /// <summary>Adds the rows that follow the p-value.</summary>
    private protected virtual void Describe(Report report)
    {
    }

    private protected virtual string DescribeDecision() => Report.Decision(Rejects, Alpha);

    private double? PValueWith(Ties ties) =>
        ties == Ties || TieCount == 0 ? PValue : Outcome.PValue is null ? Outcome.Rule.PValue(Outcome.Counts, ties) : null;

    private string DescribeTail() => Tail switch
    {
        Tail.Upper => "upper tail",
        Tail.Lower => "lower tail",
        Tail.Both => "twice the smaller tail",
        _ => "by absolute value",
    };

    private string DescribeTies() => ConservativePValue is { } conservative && RandomizedPValue is { } randomized
        ? Invariant($"{TieCount}; p = {Report.Number(conservative)} if conservative, {Report.Number(randomized)} if randomized")
        : Invariant($"{TieCount}, {(Ties == Ties.Randomized ? "randomized" : "conservative")}");

    private string[] FindWarnings()
    {
        List<string> warnings = [.. Outcome.Warnings];
        long others = Outcome.Planned ?? Outcome.Counts.Total, rank = PValueRule.RejectionRank(Alpha, others, Tail);
        string level = Report.Number(Alpha);
        if (rank == 0)
        {
            string least = Report.Number(PValueRule.PValue(0, others, Tail));
            warnings.Add(IsEnumerated
                ? Invariant($"With {Replications} arrangements the p-value is at least {least}, so the test can never reject at {level}. It needs more data.")
                : Invariant($"With {others} replications the p-value is at least {least}, so the test can never reject at {level}.{Advice(others)}"));
        }
        else if (!IsEnumerated && !PValueRule.AttainsLevel(Alpha, others, Tail))
        {
            string product = Tail == Tail.Both ? "alpha (N + 1) / 2" : "alpha (N + 1)";
            string size = Report.Number(PValueRule.PValue(rank - 1, others, Tail));
            warnings.Add(Invariant($"{product} is not whole for N = {others}, so the test has level {size}, not {level}.{Advice(others)}"));
        }

        if (UndefinedCount > 0)
            warnings.Add(Invariant($"{UndefinedCount} of the simulated statistics were NaN. They were counted as extreme, which raises the p-value."));
        if (TieCount > 0 && TieCount == Outcome.Counts.Total && !StoppedEarly)
            warnings.Add("Every statistic ties with the observed one, so the test has no power on these data. Look for a constant sample.");
        return [.. warnings];
    }

    private string Advice(long replications)
    {
        if (ReplicationPlanning.Period(Alpha, Tail) is not { } period)
            return "";
        long nearest = Math.Max(1, (replications + 1 + period / 2) / period) * period - 1;
        return Invariant($" Use {nearest} replications.");
    }
}
