using System.Buffers;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>A test with a simulator of its null hypothesis: what <c>Definition</c> returns on a <see cref="MonteCarloTestAttribute"/> type.</summary>
public class MonteCarloDefinition : TestDefinition
{
    private readonly double[] defaultNuisance;
    private PassedCheck? passed;

    internal MonteCarloDefinition(Kernel kernel, Tail tail, NuisanceParameter[] nuisance)
        : base(kernel, tail)
    {
        Nuisance = nuisance;
        NuisanceBounds = new int[nuisance.Length + 1];
        for (int i = 0; i < nuisance.Length; i++)
        {
            if (nuisance[i].Length is < 0 or > MaxObservations)
                throw Check.OutOfRange(nuisance[i].Name, $"The length of '{nuisance[i].Name}' is {nuisance[i].Length}. Give the number of its elements.");
            NuisanceBounds[i + 1] = NuisanceBounds[i] + (nuisance[i].Length ?? 1);
        }

        defaultNuisance = new double[NuisanceBounds[^1]];
        for (int i = 0; i < nuisance.Length; i++)
        {
            for (int slot = NuisanceBounds[i]; slot < NuisanceBounds[i + 1]; slot++)
                defaultNuisance[slot] = nuisance[i].Range is { } range ? Middle(range) : nuisance[i].Value;
        }
    }

    internal NuisanceParameter[] Nuisance { get; }

    /// <summary>Where each nuisance parameter starts when all lie end to end, and then where the last one ends.</summary>
    internal int[] NuisanceBounds { get; }

    private Guarantee Guarantee => Kernel.HasEstimatedInput ? Guarantee.Asymptotic : Guarantee.Exact;

    /// <inheritdoc/>
    public override TestResult Test(IReadOnlyList<double[]> samples, TestOptions? options = null)
    {
        options ??= TestOptions.Default;
        return new(RunAt(samples, options, options.ResolveTest(DefaultReplications), defaultNuisance));
    }

    /// <summary>Simulates the statistic under the null hypothesis, with the draws that <see cref="Test"/> makes from the same seed.</summary>
    /// <param name="sizes">The length of each sample.</param>
    /// <param name="options">The replications, seed, threads, tail and treatment of NaN.</param>
    /// <exception cref="InvalidOperationException">
    /// The statistic has no single null distribution, since it depends on a nuisance parameter; or a simulated one is NaN.
    /// </exception>
    public NullDistribution SimulateNull(IReadOnlyList<int> sizes, TestOptions? options = null)
    {
        RefuseRanges();
        options ??= TestOptions.Default;
        RunSettings settings = options.ResolveTest(DefaultReplications);
        TestOptions.CheckKept(settings.Replications);
        SimulatorSampler sampler = NullSampler(BoundsOf(sizes), StreamKey.From(settings.Seed), defaultNuisance);
        using Simulation simulation = new(Kernel, sampler, settings);
        CheckPivots(simulation, defaultNuisance);

        // Counting applies the policy for NaN as soon as one appears.
        double[] values = new double[settings.Replications];
        simulation.Count(sampler, RuleFor(default, options, settings), 0, values.Length, keep: values);
        return new(values, options.Tail ?? Tail, allowsUndefined: true) { Seed = settings.Seed, Guarantee = Guarantee };
    }

    /// <summary>Draws one data set under the null hypothesis, by the annotated simulator. It is a <see cref="SampleSimulator"/>.</summary>
    /// <param name="samples">The arrays to fill, one for each sample.</param>
    /// <param name="rng">The stream. <c>new Rng(seed, i)</c> gives replication i of a test with that seed.</param>
    /// <exception cref="InvalidOperationException">A nuisance parameter has a range, so the null is not one distribution.</exception>
    public void Simulate(IReadOnlyList<double[]> samples, ref Rng rng)
    {
        RefuseRanges();
        int[] bounds = BoundsOf(samples);
        double[] pooled = ArrayPool<double>.Shared.Rent(bounds[^1]);
        Spans<double> drawn = new(pooled.AsSpan(0, bounds[^1]), bounds);
        drawn.All.Clear();
        Kernel.Simulate(drawn, ref rng, new(defaultNuisance, NuisanceBounds));
        for (int i = 0; i < samples.Count; i++)
            drawn[i].CopyTo(samples[i]);
        ArrayPool<double>.Shared.Return(pooled);
    }

    /// <summary>Each parameter at its declared value, or in the middle of its range.</summary>
    internal double[] DefaultNuisance() => (double[])defaultNuisance.Clone();

    internal SimulatorSampler NullSampler(int[] bounds, StreamKey key, double[] nuisance) =>
        new(Kernel, bounds, nuisance, NuisanceBounds) { Key = key };

    /// <summary>The observed statistic and a tie tolerance that is the same for every seed, run length and nuisance value.</summary>
    internal Observation Observe(Simulation simulation, SampleSet data, TestOptions options) =>
        TieTolerance.Observe(simulation, data, NullSampler(data.Bounds, default, defaultNuisance), options.TieTolerance);

    /// <summary>
    /// Throws if the statistic depends on a parameter that has no range, with the others held at <paramref name="nuisance"/>.
    /// A pass is remembered, so that a study pays once for each size.
    /// </summary>
    internal void CheckPivots(Simulation simulation, double[] nuisance)
    {
        if (Nuisance.Length == 0)
            return;

        int draws = PivotCheck.DrawsInLaw(simulation.Settings.Replications), remembered = 0;
        for (PassedCheck? check = passed; check is not null; check = check.Earlier, remembered++)
        {
            if (check.Draws == draws && check.Bounds.SequenceEqual(simulation.Bounds) && check.Nuisance.SequenceEqual(nuisance))
                return;
        }

        PivotCheck.Run(simulation, NullSampler(simulation.Bounds, default, nuisance), Nuisance);
        passed = new(simulation.Bounds, (double[])nuisance.Clone(), draws, remembered < 32 ? passed : null);
    }

    /// <summary>The whole test, with every nuisance parameter at a given value.</summary>
    internal TestOutcome RunAt(IReadOnlyList<double[]> samples, TestOptions options, RunSettings settings, double[] nuisance)
    {
        SampleSet data = Read(samples);
        SimulatorSampler sampler = NullSampler(data.Bounds, StreamKey.From(settings.Seed), nuisance);
        using Simulation simulation = new(Kernel, sampler, settings);
        PValueRule rule = RuleFor(Observe(simulation, data, options), options, settings);
        CheckPivots(simulation, nuisance);
        return Draw((Kernel.HasEstimatedInput ? "Bootstrap test: " : "Monte Carlo test: ") + Name, Guarantee, simulation, sampler, rule, options);
    }

    private static double Middle(Interval range) => (double.IsFinite(range.Low), double.IsFinite(range.High)) switch
    {
        (true, true) => range.Low / 2 + range.High / 2,
        (true, false) => range.Low + 1,
        (false, true) => range.High - 1,
        _ => 0,
    };

    private void RefuseRanges()
    {
        foreach (NuisanceParameter parameter in Nuisance)
        {
            if (parameter.Range is { } range && range.Low != range.High)
                throw new InvalidOperationException($"'{Name}' has no single null distribution, since '{parameter.Name}' ranges over {range}. Give it a range of one point.");
        }
    }

    private sealed record PassedCheck(int[] Bounds, double[] Nuisance, int Draws, PassedCheck? Earlier);
}
