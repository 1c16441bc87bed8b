using Exacta.CompilerServices;

namespace Exacta;

/// <summary>A statistic that can be resampled: what <c>Definition</c> returns on a <see cref="BootstrapAttribute"/> type.</summary>
public sealed class BootstrapDefinition : StatisticDefinition
{
    private readonly int[][] labels;

    internal BootstrapDefinition(Kernel kernel, Resample resample, int[][] strata)
        : base(kernel)
    {
        if (resample is not (Resample.Rows or Resample.Groups))
            Check.Defined(resample);
        (Resample, labels) = (resample, strata);
    }

    /// <summary>What is drawn with replacement.</summary>
    public Resample Resample { get; }

    /// <summary>
    /// Estimates the statistic's standard error and bias, and gives percentile, basic and BCa intervals. Memory grows with
    /// the data plus the number of resamples. An exception from the statistic arrives as itself.
    /// </summary>
    /// <param name="samples">One array for each of <see cref="StatisticDefinition.SampleNames"/>.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    /// <exception cref="ArgumentException">
    /// A sample is missing, empty, or holds NaN or an infinity; the observed statistic is not finite; or an option is out of range.
    /// </exception>
    /// <exception cref="InvalidOperationException">The statistic of a resample is NaN.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public BootstrapResult Bootstrap(IReadOnlyList<double[]> samples, BootstrapOptions? options = null)
    {
        options ??= new();
        Check.Probability(options.Alpha, nameof(options), nameof(options.Alpha));
        TestOptions counting = new() { UndefinedDraws = options.UndefinedDraws };
        Check.Defined(options.UndefinedDraws, nameof(options));
        RunSettings settings = options.Resolve(TestDefinition.DefaultReplications);
        TestOptions.CheckKept(settings.Replications);
        if (settings.Replications < 2)
            throw Check.OutOfRange(nameof(options), $"Replications is {settings.Replications}, and a standard error needs at least 2. Use 999 or more.");

        SampleSet data = Read(samples);
        if (Resample == Resample.Rows)
            CheckPaired(data);
        Strata strata = Resample == Resample.Rows
            ? Strata.OfRows(labels, data.LengthOf(0))
            : Strata.OfPooled(labels, data.Bounds, SampleNames).SplitBy(data.Bounds);

        ResampleSampler sampler = new(data, strata) { Key = StreamKey.From(settings.Seed) };
        double[] replicates = new double[settings.Replications];
        double resampling = replicates.Length / (replicates.Length + Math.Min(strata.Rows.Length, 2000.0));
        Observation observed;
        TailCounts counts;
        int lanes;
        using (Simulation simulation = new(Kernel, sampler, settings.Stage(0, resampling)))
        {
            observed = TieTolerance.Observe(simulation, data, sampler, null);
            if (double.IsInfinity(observed.Statistic))
                throw Check.Invalid(nameof(samples), $"'{Kernel.StatisticName}' is infinite on the observed data. Look for a constant or too short sample.");
            counts = simulation.Count(sampler, new(observed, Tail.Upper, counting, settings.Seed), 0, replicates.Length, keep: replicates);
            lanes = simulation.Lanes;
        }

        double? acceleration = new Jackknife(Kernel, data, strata, labels.Length > 0).Acceleration(observed.Tolerance, settings.Stage(resampling, 1));
        settings.Progress?.Report(1);
        return new(Name, observed.Statistic, replicates, counts, acceleration, 1 - options.Alpha, settings.Seed, lanes);
    }
}
