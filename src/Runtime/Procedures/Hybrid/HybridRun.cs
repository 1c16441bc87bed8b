namespace Exacta;

/// <summary>One hybrid calculation: the prior, the simulated values, and the rules for how many of them to draw.</summary>
internal sealed class HybridRun
{
    // The paper's pilot, and its step in the sequential p-value.
    public const int Batch = 200;

    private readonly Func<double, CriticalValuePrior> priorAt;
    private readonly TablePrior? table;
    private readonly NullValues values;
    private readonly HybridOptions options;

    public HybridRun(CriticalValueTable table, SampleSizes sizes, NullValues values, HybridOptions options)
    {
        this.table = new(table, sizes, options.Rules, options.PriorStandardDeviation);
        (priorAt, this.values, this.options) = (this.table.At, values, options);

        // A table that cannot serve is refused before anything costly is simulated.
        this.table.CheckSide(values.Tail);
        priorAt(options.Alpha);
    }

    public HybridRun(CriticalValuePrior prior, NullValues values, HybridOptions options)
    {
        if (!double.IsFinite(prior.Mean) || !(prior.StandardDeviation >= 0))
            throw Check.OutOfRange(nameof(prior), $"'prior' has mean {prior.Mean} and standard deviation {prior.StandardDeviation}. Use a finite mean, and a deviation of zero or more.");
        prior = prior with { StandardDeviation = options.PriorStandardDeviation ?? prior.StandardDeviation };
        (priorAt, this.values, this.options) = (_ => prior, values, options);
    }

    private bool Paper => options.Rules == HybridRules.Paper;

    private int Limit => options.ReplicationLimit;

    public HybridCriticalValue CriticalValue()
    {
        bool byRisk = Start();
        HybridEstimate estimate = Estimate(Smooth(), options.Alpha);
        bool enough = true;
        while (byRisk)
        {
            Func<int, double> risk = RiskOf(estimate);
            int count = values.Count;
            while (count < Limit && risk(count) > options.Risk)
                count += Math.Max(1, count / 20_000);
            count = Math.Min(count, Limit);
            enough = risk(count) <= options.Risk;
            if (count == values.Count)
                break;

            // The paper trusts its pilot. Ours looks again, as the new values may bring out a conflict.
            Extend(Paper ? count : Math.Max(count, values.Count + values.Count / 20));
            estimate = Estimate(Smooth(), options.Alpha);
            byRisk = !Paper;
        }

        return Finish(estimate, enough);
    }

    public HybridResult Test(double statistic, double tieTolerance)
    {
        if (double.IsNaN(statistic))
            throw Check.Invalid(nameof(statistic), $"The observed statistic is NaN. Check the data for missing or constant values.");

        bool byRisk = Start();
        double observed = UpperTailForm.OfStatistic(statistic, values.Tail);
        while (true)
        {
            SmoothedSample sample = Smooth();

            // Jitter and the kernel both blur the simulated values, and the level holds only if the observed one is blurred as much.
            double compared = options.Jitter > 0 && !Paper ? observed + double.Hypot(options.Jitter, sample.Bandwidth) * values.NoiseForObserved() : observed;
            double? level = LevelOf(compared, alpha => Estimate(sample, alpha).Value);
            double plain = values.MonteCarloPValue(observed, tieTolerance);

            CriticalValuePrior prior = new(compared, double.PositiveInfinity);
            if (level is not null && Estimate(sample, level.Value) is var atLevel)
                prior = atLevel.Prior with { StandardDeviation = atLevel.GuardedDeviation };
            double risk = SizeRisk.Of(sample, level ?? Math.Min(plain, values.Count / (values.Count + 1.0)), compared, prior, options.Rules)(values.Count);
            bool enough = !byRisk || risk <= options.RiskAt(level ?? plain);
            if (!enough && values.Count < Limit)
            {
                Extend(values.Count + Math.Max(Batch, values.Count / 100));
                continue;
            }

            HybridEstimate estimate = Estimate(sample, options.Alpha);
            return new(statistic, Finish(estimate, enough), compared > estimate.Value, level, plain)
            {
                TableOnlyPValue = LevelOf(observed, alpha => Prior(alpha).Mean),
                Risk = risk,
                IsRandomized = options.Jitter > 0 && !Paper,
            };
        }
    }

    /// <summary>Draws the first values, if none were given, and says whether the risk is to decide how many follow.</summary>
    private bool Start()
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        if (values.Count > 0)
            return false;
        if (options.Replications is < 2 or > NullValues.MaxCount)
            throw Check.OutOfRange(nameof(options), $"Replications is {options.Replications}. Every value is kept, so use from 2 to {NullValues.MaxCount:N0}.");

        double pilot = Paper ? Batch : Math.Max(Batch, HybridWarnings.CountFor(options.Alpha));
        values.ExtendTo(options.Replications ?? (int)Math.Min(pilot, Limit));
        return options.Replications is null;
    }

    private void Extend(int count) => values.ExtendTo(Math.Min(count, Limit));

    private SmoothedSample Smooth() => new(values.Sorted, options.Rules);

    private CriticalValuePrior Prior(double alpha)
    {
        CriticalValuePrior prior = priorAt(alpha);
        return prior with { Mean = UpperTailForm.OfCriticalValue(prior.Mean, values.Tail) };
    }

    private HybridEstimate Estimate(SmoothedSample sample, double alpha)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        return new(sample, alpha, Prior(alpha), options);
    }

    private Func<int, double> RiskOf(HybridEstimate estimate) => SizeRisk.Of(
        estimate.Sample, estimate.Alpha, estimate.Quantile, estimate.Prior with { StandardDeviation = estimate.GuardedDeviation }, options.Rules);

    /// <summary>The level whose critical value is the observed one; absent if it lies outside the tabulated levels.</summary>
    private double? LevelOf(double observed, Func<double, double> criticalValue)
    {
        if (table is not { SpansLevels: true, Levels: var (low, high) })
            return null;

        // The root finder holds the function to the same tolerance as the level, so the function must have no units.
        double strictest = criticalValue(low), loosest = criticalValue(high);
        return strictest > observed && loosest < observed
            ? Root.Between(alpha => (criticalValue(alpha) - observed) / (strictest - loosest), low, high, 1e-10 * low)
            : null;
    }

    private HybridCriticalValue Finish(HybridEstimate estimate, bool enough)
    {
        options.Progress?.Report(1);
        return new(estimate, values.Tail, table, options, HybridWarnings.Of(estimate, values.Tail, table, options, enough))
        {
            Seed = values.Seed,
            Risk = RiskOf(estimate)(values.Count),
        };
    }
}
