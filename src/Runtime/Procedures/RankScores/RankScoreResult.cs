namespace Exacta;

/// <summary>A Kolmogorov-Smirnov test, on autoregression rank scores, that the coefficient of the last lag is zero.</summary>
public sealed class RankScoreResult : ITestResult
{
    private readonly List<string> warnings = [];
    private readonly bool shifted;
    private readonly InnovationLaw? innovations;

    internal RankScoreResult(
        LagProcess process, ProcessTrace trace, (ProcessTrace, ProcessTrace) envelope, TestResult? simulation, AutoregressionOptions options, long seed)
    {
        (ProcessTrace lowest, ProcessTrace highest) = envelope;
        (Simulation, innovations) = (simulation, options.Innovations);
        (Order, Observations, Tail, Alpha, Seed, shifted) = (process.Order, process.Rows, options.Tail, options.Alpha, seed, options.FiniteSampleShift);
        (Taus, Process) = (trace.Taus.AsReadOnly(), trace.Values.AsReadOnly());
        Upper = Judge(Tail.Upper, lowest.Upper, highest.Upper);
        Lower = Judge(Tail.Lower, highest.Lower, lowest.Lower);
        TwoSided = Judge(Tail.Both, Math.Max(lowest.Upper, highest.Lower), Math.Max(highest.Upper, lowest.Lower));
        Gaussian = new(process.GaussianScore, Tail, Alpha);

        if (StatisticRange.High > StatisticRange.Low)
        {
            string rule = Order == 1 ? "Tied rows share their scores" : "The seed put the tied rows in order";
            warnings.Add($"Ties leave the statistic anywhere in {StatisticRange}. {rule}; do not choose a value from the range.");
        }

        warnings.AddRange(simulation?.Warnings ?? []);

        RankScoreStatistic Judge(Tail tail, double low, double high) => new(tail, trace.Statistic(tail), (low, high), Alpha, shifted ? Observations : null);
    }

    /// <summary>The lag that was tested, in an autoregression of that order.</summary>
    public int Order { get; }

    /// <summary>The rows of the regression: the length of the series less the order.</summary>
    public int Observations { get; }

    /// <summary>The tail that chose <see cref="Statistic"/>.</summary>
    public Tail Tail { get; }

    /// <summary>K+, K- or K, as <see cref="Tail"/> says. It is never shifted.</summary>
    public double Statistic => Chosen.Value;

    /// <inheritdoc cref="RankScoreStatistic.Range"/>
    public Interval StatisticRange => Chosen.Range;

    /// <inheritdoc/>
    public double PValue => Simulation?.PValue ?? AsymptoticPValue;

    /// <summary>Where <see cref="PValue"/> came from.</summary>
    public RankScoreMethod Method => Simulation switch
    {
        null => RankScoreMethod.Asymptotic,
        MaximizedResult => RankScoreMethod.MaximizedMonteCarlo,
        _ => RankScoreMethod.MonteCarlo,
    };

    /// <summary>The Monte Carlo test behind <see cref="PValue"/>, a <see cref="MaximizedResult"/> if it was maximized; null for the limiting law.</summary>
    public TestResult? Simulation { get; }

    /// <inheritdoc cref="RankScoreStatistic.AsymptoticPValue"/>
    public double AsymptoticPValue => Chosen.AsymptoticPValue;

    /// <summary>The asymptotic critical value of <see cref="Statistic"/>: the limit to draw beside the process.</summary>
    public double CriticalValue => Chosen.CriticalValue;

    /// <summary>The level of the test.</summary>
    public double Alpha { get; }

    /// <summary>Whether <see cref="PValue"/> is at most <see cref="Alpha"/>.</summary>
    public bool Rejects => PValueRule.Rejects(PValue, Alpha);

    /// <summary>K+, the greatest value of the process.</summary>
    public RankScoreStatistic Upper { get; }

    /// <summary>K-, the size of the least value of the process.</summary>
    public RankScoreStatistic Lower { get; }

    /// <summary>K, the greater of K+ and K-.</summary>
    public RankScoreStatistic TwoSided { get; }

    /// <summary>The Gaussian test of the same hypothesis.</summary>
    public LagrangeMultiplierResult Gaussian { get; }

    /// <summary>The quantile levels at which the process bends, from 0 to 1.</summary>
    public IReadOnlyList<double> Taus { get; }

    /// <summary>The process at each of <see cref="Taus"/>. It is linear between them and zero at both ends.</summary>
    public IReadOnlyList<double> Process { get; }

    /// <inheritdoc/>
    public int Replications => Simulation?.Replications ?? 0;

    /// <summary>The seed that ordered tied rows and drew any simulated series.</summary>
    public long Seed { get; }

    /// <inheritdoc/>
    public Guarantee Guarantee => Simulation?.Guarantee ?? Guarantee.Asymptotic;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => warnings.AsReadOnly();

    long? ITestResult.Seed => Seed;

    internal string StatisticName => Tail switch { Tail.Upper => "K+", Tail.Lower => "K-", _ => "K" };

    internal string Source => Simulation switch
    {
        null => shifted ? "limiting law, shifted" : "limiting law",
        MaximizedResult => $"maximized Monte Carlo, {innovations} errors",
        _ => Order == 1 ? "permutation" : "local Monte Carlo",
    };

    private RankScoreStatistic Chosen => Tail switch { Tail.Upper => Upper, Tail.Lower => Lower, _ => TwoSided };

    /// <summary>A short report.</summary>
    public override string ToString()
    {
        string sign = Tail switch { Tail.Upper => "positive", Tail.Lower => "negative", _ => "not zero" };
        Report report = new Report(FormattableString.Invariant($"Rank-score test of lag {Order} in an AR({Order})"))
            .Row("Alternative", $"the coefficient is {sign}")
            .Row("Observations", Observations)
            .Row($"Statistic {StatisticName}", Statistic)
            .Row("p-value", $"{Report.Number(PValue)} ({Source})")
            .Row("Decision", Report.Decision(Rejects, Alpha))
            .Row("Guarantee", Report.Describe(Guarantee));
        if (Simulation is not null)
            report.Row("Simulation error", Simulation.SimulationError).Row("Replications", Simulation.Replications).Row("Asymptotic p-value", AsymptoticPValue);
        return report
            .Row("Critical value", $"{Report.Number(CriticalValue)} (asymptotic{(shifted ? ", shifted" : "")})")
            .Row("Gaussian LM test", Gaussian.ToString())
            .Seed(Seed)
            .Warnings(warnings)
            .ToString();
    }
}
