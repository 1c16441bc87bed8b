namespace Exacta;

/// <summary>The settings that every simulation in the library shares.</summary>
public abstract record SimulationOptions
{
    /// <summary>The most replications that one call accepts.</summary>
    internal const int MaxReplications = 2_000_000_000;

    private protected SimulationOptions()
    {
    }

    /// <summary>
    /// The number of simulated samples, from 1 to two billion. When absent, the procedure chooses: an annotated test takes
    /// 9,999, or 999 if it has a ranged nuisance parameter.
    /// </summary>
    public int? Replications { get; init; }

    /// <summary>Fixes every draw, and so the result, on any machine. When absent, a fresh seed is taken and reported.</summary>
    public long? Seed { get; init; }

    /// <summary>The most threads to use; all cores when absent. It never changes the result.</summary>
    public int? Threads { get; init; }

    /// <summary>Receives the share of the work done, rising to 1. Calls never overlap, but may come from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Forces a width of lanes, so that tests can compare them all on one machine.</summary>
    internal int? LaneCount { get; init; }

    /// <summary>Checks these settings and fills in what is absent.</summary>
    internal RunSettings Resolve(int defaultReplications)
    {
        if (Replications is < 1 or > MaxReplications)
            throw Check.OutOfRange("options", $"Replications is {Replications}. Use a number from 1 to {MaxReplications:N0}, such as 999 or 9999.");
        if (Threads is < 1)
            throw Check.OutOfRange("options", $"Threads is {Threads}. Use 1 or more, or leave it out to use every core.");

        // A fresh seed stays below 2^53, so that it survives being written as a JSON number.
        long seed = Seed ?? System.Random.Shared.NextInt64(1L << 53);
        return new(Replications ?? defaultReplications, seed, Threads ?? Environment.ProcessorCount, Progress, CancellationToken) { LaneCount = LaneCount };
    }
}
