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
        Sampler random = NullSampler(data, StreamKey.From(settings.Seed));
        using Simulation simulation = new(Kernel, random, settings);
        PValueRule rule = RuleFor(TieTolerance.Observe(simulation, data, random, options.TieTolerance), options, settings);
        if (Shuffle == Shuffle.Groups)
            OrderCheck.Run(simulation, data, StrataOf(data), (ShuffleSampler)random, rule.Observed.Tolerance);

        int length = data.Values.Length;
        Arrangements? arrangements = (random as ShuffleSampler)?.Arrangements;
        int? count = arrangements is not null ? arrangements.CountUpTo(settings.Replications)
            : length < 31 && 1 << length <= settings.Replications ? 1 << length : null;
        string title = "Permutation test: " + Name;
        Guarantee guarantee = Kernel.HasEstimatedInput ? Guarantee.Asymptotic : Guarantee.Exact;
        if (count is null)
            return new(Draw(title, guarantee, simulation, random, rule, options));

        // Arrangement 0 is the observed one, so the usual rule applies to the others.
        Sampler all = arrangements is null ? new SignSampler(data, Enumerates: true) : new EnumerationSampler(data, arrangements);
        double[]? kept = options.KeepSimulated ? new double[count.Value] : null;
        kept?[0] = rule.Observed.Statistic;
        TailCounts counts = simulation.Count(all, rule, 1, count.Value - 1, keep: kept);
        return new(new(title, rule, counts, options.Alpha, simulation.Lanes, guarantee) { IsEnumerated = true, Simulated = kept });
    }

    /// <summary>Draws random arrangements of the data.</summary>
    internal Sampler NullSampler(SampleSet data, StreamKey key) => Shuffle switch
    {
        Shuffle.Signs => new SignSampler(data, Enumerates: false) { Key = key },
        Shuffle.Groups => new ShuffleSampler(data, Arrangements.AcrossSamples(StrataOf(data), data.Bounds)) { Key = key },
        _ => new ShuffleSampler(data, Arrangements.OfOrder(StrataOf(data), data.Bounds[^2])) { Key = key },
    };

    private Strata StrataOf(SampleSet data)
    {
        if (Shuffle == Shuffle.Groups)
            return Strata.OfPooled(labels, data.Bounds, SampleNames);
        CheckPaired(data);
        return Strata.OfRows(labels, data.LengthOf(0));
    }
}
