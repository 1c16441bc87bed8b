using Exacta.CompilerServices;

namespace Exacta;

/// <summary>A test that rearranges the observed data: what <c>Definition</c> returns on a <see cref="PermutationTestAttribute"/> type.</summary>
public sealed class PermutationDefinition : TestDefinition
{
    private readonly int[][] labels;

    internal PermutationDefinition(Kernel kernel, Shuffle shuffle, Tail tail, int[][] strata)
        : base(kernel, tail)
    {
        if (shuffle is < Shuffle.Groups or > Shuffle.Signs)
            Check.Defined(shuffle);
        if (shuffle == Shuffle.Signs && (SampleNames.Count != 1 || strata.Length > 0))
            throw Check.Invalid(nameof(shuffle), $"Shuffle.Signs flips each value of one sample, so '{Name}' must have one sample and no strata. Mark other spans [Known].");
        if (shuffle == Shuffle.Groups && SampleNames.Count < 2)
            throw Check.Invalid(nameof(shuffle), $"Shuffle.Groups relabels across samples, and '{Name}' has only one. Give the statistic a span for each group.");
        (Shuffle, labels) = (shuffle, strata);
    }

    /// <summary>How the samples are rearranged.</summary>
    public Shuffle Shuffle { get; }

    /// <summary>
    /// Runs the test: over all arrangements if there are no more than <see cref="SimulationOptions.Replications"/> of them,
    /// and otherwise over random ones.
    /// </summary>
    /// <inheritdoc/>
    public override TestResult Test(IReadOnlyList<double[]> samples, TestOptions? options = null)
    {
        options ??= TestOptions.Default;
        RunSettings settings = options.ResolveTest(DefaultReplications);
        SampleSet data = Read(samples);
        StreamKey key = StreamKey.From(settings.Seed);
        if (Shuffle == Shuffle.Signs)
        {
            int length = data.Values.Length;
            int? patterns = length < 31 && 1 << length <= settings.Replications ? 1 << length : null;
            return Run(data, new SignSampler(data, false) { Key = key }, new SignSampler(data, true), patterns, null, options, settings);
        }

        if (Shuffle == Shuffle.Pairings)
            CheckPaired(data);
        bool groups = Shuffle == Shuffle.Groups;
        Strata strata = groups ? Strata.OfPooled(labels, data.Bounds, SampleNames) : Strata.OfRows(labels, data.LengthOf(0));
        Arrangements arrangements = groups ? Arrangements.AcrossSamples(strata, data.Bounds) : Arrangements.OfOrder(strata, data.Bounds[^2]);
        int? count = arrangements.CountUpTo(settings.Replications);
        Sampler? all = count is null ? null : new EnumerationSampler(data, arrangements);
        return Run(data, new ShuffleSampler(data, arrangements) { Key = key }, all, count, groups ? strata : null, options, settings);
    }

    private TestResult Run(SampleSet data, Sampler random, Sampler? all, int? count, Strata? unordered, TestOptions options, RunSettings settings)
    {
        using Simulation simulation = new(Kernel, random, settings);
        PValueRule rule = RuleFor(TieTolerance.Observe(simulation, data, random, options.TieTolerance), options, settings);
        if (unordered is not null)
            OrderCheck.Run(simulation, data, unordered, (ShuffleSampler)random, rule.Observed.Tolerance);

        string title = "Permutation test: " + Name;
        Guarantee guarantee = Kernel.HasEstimatedInput ? Guarantee.Asymptotic : Guarantee.Exact;
        if (all is null || count is null)
            return new(Draw(title, guarantee, simulation, random, rule, options));

        // Arrangement 0 is the observed one, so the usual rule applies to the others.
        double[]? kept = options.KeepSimulated ? new double[count.Value] : null;
        kept?[0] = rule.Observed.Statistic;
        TailCounts counts = simulation.Count(all, rule, 1, count.Value - 1, keep: kept);
        return new(new(title, rule, counts, options.Alpha, simulation.Lanes, guarantee) { IsEnumerated = true, Simulated = kept });
    }
}
