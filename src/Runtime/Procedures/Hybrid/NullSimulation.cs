using System.Globalization;

namespace Exacta;

/// <summary>An annotated test as a source of null statistics that can be extended. They are those of its own <c>Test</c> under the same seed.</summary>
internal sealed class NullSimulation : IDisposable
{
    private readonly RunSettings settings;
    private Simulation? simulation;
    private Sampler? sampler;

    /// <summary>Checks the test and the options. Nothing is simulated until the sizes or the data are given.</summary>
    public NullSimulation(TestDefinition definition, HybridOptions options)
    {
        NullLaw.CheckSingle(definition);
        Tail tail = options.CheckedTail(definition.Tail);
        settings = options.Resolve(options.ReplicationLimit);
        Values = new(tail, options.Jitter, settings.Seed, Simulate);
    }

    public NullValues Values { get; }

    // The checks of a test grow with its run, and the point of a hybrid is that the run is short.
    private RunSettings Short => settings with { Replications = Math.Min(settings.Replications, HybridRun.Batch), Progress = null };

    public void Open(MonteCarloDefinition definition, IReadOnlyList<int> sizes)
    {
        sampler = definition.NullSampler(definition.BoundsOf(sizes), StreamKey.From(settings.Seed), definition.DefaultNuisance());
        simulation = new(definition.Kernel, sampler, Short);
        definition.CheckPivots(simulation, definition.DefaultNuisance());
    }

    public Observation Observe(TestDefinition definition, IReadOnlyList<double[]> samples, SampleSet data)
    {
        if (definition is MonteCarloDefinition monteCarlo)
        {
            Open(monteCarlo, [.. samples.Select(sample => sample.Length)]);
            return monteCarlo.Observe(simulation!, data, TestOptions.Default);
        }

        // A run of one replication makes the permutation test's own checks.
#pragma warning disable EXA0011 // Its p-value is not used.
        TestResult trial = definition.Test(samples, new() { Replications = 1, Seed = settings.Seed, CancellationToken = settings.CancellationToken });
#pragma warning restore EXA0011
        sampler = ((PermutationDefinition)definition).NullSampler(data, StreamKey.From(settings.Seed));
        simulation = new(definition.Kernel, sampler, Short);
        return new(trial.Statistic, trial.TieTolerance);
    }

    public void Dispose() => simulation?.Dispose();

    private double[] Simulate(int first, int count)
    {
        double[] values = new double[count];
        simulation!.Fill(sampler!, first, values, settings.Stage((double)first / settings.Replications, (double)(first + count) / settings.Replications));
        int bad = Array.FindIndex(values, value => !double.IsFinite(value));
        return bad < 0 ? values : throw new InvalidOperationException(string.Create(CultureInfo.InvariantCulture,
            $"The statistic is {values[bad]} in replication {first + bad} (from 0) of seed {settings.Seed}, and only finite values can be smoothed. Use the test's own Test, or keep the statistic finite."));
    }
}
