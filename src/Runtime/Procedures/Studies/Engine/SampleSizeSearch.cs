namespace Exacta;

/// <summary>Doubles the sample size until the simulated power reaches a target, then bisects.</summary>
internal sealed class SampleSizeSearch
{
    private const double NormalQuantile = 1.959963984540054;

    private readonly string test;
    private readonly double target;
    private readonly SampleSizeOptions options;
    private readonly RunSettings settings;
    private readonly Func<int, StudyOptions, StudyCell> simulate;
    private readonly SortedDictionary<int, StudyEstimate> powers = [];
    private readonly List<string> warnings = [];

    public SampleSizeSearch(string test, double power, SampleSizeOptions options, Func<int, StudyOptions, StudyCell> simulate)
    {
        Check.Probability(power);
        Check.Probability(options.Alpha, nameof(options), nameof(options.Alpha));
        if (options.MinSize < 1 || options.MaxSize < options.MinSize)
            throw Check.OutOfRange(nameof(options), $"MinSize is {options.MinSize} and MaxSize is {options.MaxSize}. Use 1 <= MinSize <= MaxSize.");
        (this.test, target, this.options, this.simulate) = (test, power, options, simulate);
        settings = options.Resolve(Study.DefaultReplications);
    }

    public SampleSizeResult Run()
    {
        int? size = FirstReaching(0);
        int? low = FirstReaching(-NormalQuantile), high = size is null ? null : FirstReaching(NormalQuantile);
        if (size is null)
            warnings.Add(FormattableString.Invariant($"The power was not reached by MaxSize, {options.MaxSize}. Raise it, or check that the design departs from the null."));
        else if (size == options.MinSize)
            warnings.Add(FormattableString.Invariant($"The power is already reached at MinSize, {size}, so a smaller sample may do."));

        settings.Progress?.Report(1);
        Interval plausible = (low ?? options.MaxSize, high ?? double.PositiveInfinity);
        return new(test, target, options, settings, size, plausible, powers, warnings);
    }

    // The first size whose power passes the target by so many standard errors. All three searches share their simulations.
    private int? FirstReaching(double errors)
    {
        int below = options.MinSize - 1, reaching = options.MinSize;
        while (!Reaches(reaching))
        {
            if (reaching == options.MaxSize)
                return null;
            (below, reaching) = (reaching, (int)Math.Min(2L * reaching, options.MaxSize));
        }

        while (reaching - below > 1)
        {
            int middle = below + (reaching - below) / 2;
            (below, reaching) = Reaches(middle) ? (below, middle) : (middle, reaching);
        }

        return reaching;

        bool Reaches(int size) => PowerAt(size) is var power && power.Value - errors * power.StandardError >= target;
    }

    private StudyEstimate PowerAt(int size)
    {
        if (powers.TryGetValue(size, out StudyEstimate known))
            return known;

        // The number of sizes to try is unknown, so each takes a fixed share of the progress that is left.
        RunSettings stage = settings.Stage(1 - Math.Pow(0.9, powers.Count), 1 - Math.Pow(0.9, powers.Count + 1));
        StudyCell cell = simulate(size, new()
        {
            Replications = stage.Replications,
            Seed = stage.Seed,
            Threads = stage.Threads,
            Progress = stage.Progress,
            CancellationToken = stage.CancellationToken,
        });
        warnings.AddRange([.. cell.Warnings.Except(warnings)]);
        return powers[size] = options.SizeCorrected ? cell.SizeCorrectedPower(options.Alpha) : cell.RejectionRate(options.Alpha);
    }
}
