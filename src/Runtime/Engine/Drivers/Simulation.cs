using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// One run of a statistic over replications: it chooses the width of the lanes and the number of threads, and owns each
/// thread's evaluator. Any sampler with the same sizes can feed it.
/// </summary>
internal sealed class Simulation : IDisposable
{
    // Half of the gigabyte promised for a million observations; the rest is for the data, their copies and the runtime.
    private const long MemoryBudget = 512L << 20;

    // Up to the size at which this many copies of the samples would fill the budget, memory is not worth measuring.
    private const int GenerousCopies = 32;

    private readonly PerThread<BlockEvaluator> evaluators;

    /// <param name="kernel">The statistic.</param>
    /// <param name="sampler">The sampler that will do most of the work.</param>
    /// <param name="settings">The run's settings.</param>
    public Simulation(Kernel kernel, Sampler sampler, RunSettings settings)
    {
        (Kernel, Bounds) = (kernel, sampler.Bounds);
        int width = kernel.ComputesOnLanes || sampler.OnLanes ? settings.LaneCount ?? LaneWidth.Widest : 1, threads = settings.Threads;
        if ((double)Bounds[^1] * sizeof(double) * GenerousCopies * width * threads > MemoryBudget)
            (width, threads) = Fit(width, threads, BytesPerLane(kernel, sampler, settings.CancellationToken));

        Width = width;
        Lanes = kernel.ComputesOnLanes && sampler.OnLanes ? width : 1;
        Settings = threads == settings.Threads ? settings : settings with { Threads = threads };
        evaluators = new(() => BlockEvaluator.Create(Kernel, Bounds, Width, Settings.CancellationToken));
    }

    public Kernel Kernel { get; }

    public int[] Bounds { get; }

    /// <summary>The replications in a block.</summary>
    public int Width { get; }

    /// <summary>What a result reports: the width if everything runs on lanes, or else 1.</summary>
    public int Lanes { get; }

    /// <summary>The run's settings, with no more threads than memory allows.</summary>
    public RunSettings Settings { get; }

    public BlockEvaluator this[int thread] => evaluators[thread];

    /// <summary>Gives up lanes, and then threads, until all of them together fit the budget.</summary>
    public static (int Width, int Threads) Fit(int width, int threads, long bytesPerLane)
    {
        long lanes = Math.Max(1, MemoryBudget / bytesPerLane);
        while (width > 1 && (long)width * threads > lanes)
            width = width > 4 ? width / 2 : 1;
        return (width, (int)Math.Min(threads, lanes));
    }

    /// <summary>Computes the statistics of consecutive replications, in parallel.</summary>
    public void Fill(Sampler sampler, long first, Memory<double> values, RunSettings? stage = null) =>
        ParallelLoop.For(values.Length, Width, Limit(stage), (thread, start, end) =>
            evaluators[thread].Evaluate(sampler, first + start, values.Span[(int)start..(int)end]));

    /// <summary>Places consecutive replications, in parallel. If they are kept, each is stored at its own number.</summary>
    public TailCounts Count(Sampler sampler, PValueRule rule, long first, int count, RunSettings? stage = null, double[]? keep = null)
    {
        TailCounts total = default;
        object gate = new();
        ParallelLoop.For(count, Width, Limit(stage), (thread, start, end) =>
        {
            TailCounts counts = keep is null
                ? evaluators[thread].Count(sampler, rule, first + start, first + end)
                : CountAndKeep(evaluators[thread], sampler, rule, first + start, keep.AsSpan((int)(first + start), (int)(end - start)));
            lock (gate)
                total += counts;
        });
        return total;
    }

    public void Dispose() => evaluators.Dispose();

    private static TailCounts CountAndKeep(BlockEvaluator evaluator, Sampler sampler, in PValueRule rule, long first, Span<double> values)
    {
        evaluator.Evaluate(sampler, first, values);
        return rule.Count(values, first);
    }

    // How much scratch a body takes is known only once it has run. One more copy allows for the single lane that a wide
    // evaluator keeps for declined bodies.
    private static long BytesPerLane(Kernel kernel, Sampler sampler, CancellationToken cancellation)
    {
        using BlockEvaluator trial = BlockEvaluator.Create(kernel, sampler.Bounds, 1, cancellation);
        trial.EvaluateOrNaN(sampler, 0, new double[1]);
        return trial.Bytes + (long)trial.Rows * sizeof(double);
    }

    private RunSettings Limit(RunSettings? stage) =>
        stage is null ? Settings : stage.Threads <= Settings.Threads ? stage : stage with { Threads = Settings.Threads };
}
