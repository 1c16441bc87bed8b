using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// One thread's means of turning replication numbers into statistics, a block of lanes at a time. Every driver uses it.
/// The sampler and the statistic may each run on lanes or not.
/// </summary>
/// <remarks>Little of it is generic, since whatever is must be compiled anew for each width.</remarks>
internal abstract unsafe class BlockEvaluator : IDisposable
{
    // Long enough to spread the cost of counting, short enough for the stack.
    private const int CountingChunk = 256;

    private readonly Kernel kernel;
    private readonly CancellationToken cancellation;
    private readonly Workspace statisticWorkspace = new();
    private readonly double[] results;
    private readonly int ownBuffers;
    private Workspace? simulatorWorkspace;
    private Kernel? simulator;
    private Sampler? lastSampler;
    private BlockEvaluator? oneLane;

    private BlockEvaluator(Kernel kernel, int[] bounds, int width, CancellationToken cancellation)
    {
        (this.kernel, this.cancellation) = (kernel, cancellation);
        (Bounds, Rows, Width) = (bounds, bounds[^1], width);
        Replications = new long[width];
        results = new double[width];
        CellsStart = (double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Scratch.TakeUninitialized<double>(Rows * width)));
        ownBuffers = Scratch.Depth;
    }

    public int Width { get; }

    public int[] Bounds { get; }

    /// <summary>The length of all the samples together.</summary>
    public int Rows { get; }

    public double* CellsStart { get; }

    public Span<double> Cells => new(CellsStart, Rows * Width);

    public long[] Replications { get; }

    public Workspace Scratch { get; } = new();

    /// <summary>The native memory held.</summary>
    public long Bytes => Scratch.Bytes + statisticWorkspace.Bytes + (simulatorWorkspace?.Bytes ?? 0);

    private BlockEvaluator Narrow => Width == 1 ? this : oneLane ??= Create(kernel, Bounds, 1, cancellation);

    public static BlockEvaluator Create(Kernel kernel, int[] bounds, int width, CancellationToken cancellation) =>
        LaneWidth.Dispatch(width, new Factory(kernel, bounds, cancellation));

    /// <summary>The statistics of consecutive replications. An exception from the user's method arrives as itself.</summary>
    public void Evaluate(Sampler sampler, long first, Span<double> values) => Evaluate(sampler, first, [], values, forgiving: false);

    /// <summary>The statistics of the listed replications.</summary>
    public void Evaluate(Sampler sampler, ReadOnlySpan<long> replications, Span<double> values) =>
        Evaluate(sampler, 0, replications, values[..replications.Length], forgiving: false);

    /// <summary>For inputs that the user never asked about: a replication that throws gives NaN.</summary>
    public void EvaluateOrNaN(Sampler sampler, long first, Span<double> values) => Evaluate(sampler, first, [], values, forgiving: true);

    /// <summary>Places the replications from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(Hot.Kernel)]
    [SkipLocalsInit]
    public TailCounts Count(Sampler sampler, in PValueRule rule, long first, long end)
    {
        double* chunk = stackalloc double[CountingChunk];
        TailCounts counts = default;
        for (; first < end; first += CountingChunk)
        {
            Span<double> values = new(chunk, (int)Math.Min(CountingChunk, end - first));
            Evaluate(sampler, first, values);
            counts += rule.Count(values, first);
        }

        return counts;
    }

    /// <summary>The samples of one replication, end to end.</summary>
    public double[] Draw(Sampler sampler, long replication)
    {
        Narrow.Replications[0] = replication;
        Narrow.FillAlone(sampler);
        return Narrow.Cells.ToArray();
    }

    public Workspace WorkspaceOf(Kernel owner)
    {
        // A workspace keeps what its kernel computed from the known inputs, so another kernel must not see it.
        if (owner != simulator)
        {
            simulatorWorkspace?.Dispose();
            (simulator, simulatorWorkspace) = (owner, new());
        }

        return simulatorWorkspace!;
    }

    public void Dispose()
    {
        Scratch.Dispose();
        statisticWorkspace.Dispose();
        simulatorWorkspace?.Dispose();
        oneLane?.Dispose();
    }

    private protected abstract void FillOnLanes(Sampler sampler);

    private protected abstract void ComputeOnLanes();

    [MethodImpl(Hot.Kernel)]
    private void Evaluate(Sampler sampler, long first, ReadOnlySpan<long> listed, Span<double> values, bool forgiving)
    {
        long[] replications = Replications;
        for (int done = 0; done < values.Length; done += Width)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(Width, values.Length - done);
            for (int lane = 0; lane < replications.Length; lane++)
            {
                int item = done + (lane < count ? lane : count - 1);
                replications[lane] = listed.IsEmpty ? first + item : listed[item];
            }

            if (Width == 1 || !TryBlock(sampler, count))
            {
                for (int lane = 0; lane < count; lane++)
                    results[lane] = Narrow.EvaluateAlone(sampler, replications[lane], forgiving);
            }

            results.AsSpan(0, count).CopyTo(values[done..]);
        }
    }

    // Whatever goes wrong in a block, each of its replications is then tried alone, so the fault is never lost.
    [MethodImpl(Hot.Kernel)]
    private bool TryBlock(Sampler sampler, int count)
    {
        try
        {
            if (sampler.OnLanes)
                Fill(sampler);
            else
                FillLaneByLane(sampler, count);

            if (kernel.ComputesOnLanes)
                ComputeOnLanes();
            else
                ComputeLaneByLane(count);
            return true;
        }
        catch (Exception)
        {
            lastSampler = null;
            return false;
        }
    }

    [MethodImpl(Hot.Inline)]
    private void Fill(Sampler sampler)
    {
        if (!ReferenceEquals(sampler, lastSampler) || sampler.NeedsClearedSamples)
        {
            Cells.Clear();
            lastSampler = sampler;
        }

        Scratch.Depth = ownBuffers;
        FillOnLanes(sampler);
    }

    [MethodImpl(Hot.Kernel)]
    private void FillLaneByLane(Sampler sampler, int count)
    {
        BlockEvaluator narrow = Narrow;
        double* cells = CellsStart, plain = narrow.CellsStart;
        lastSampler = null;
        for (int lane = 0; lane < Width; lane++)
        {
            if (lane < count)
            {
                narrow.Replications[0] = Replications[lane];
                narrow.FillWithoutLanes(sampler);
            }

            for (nint i = 0, rows = Rows, width = Width; i < rows; i++)
                cells[i * width + lane] = plain[i];
        }
    }

    [MethodImpl(Hot.Kernel)]
    private void ComputeLaneByLane(int count)
    {
        BlockEvaluator narrow = Narrow;
        double* cells = CellsStart, plain = narrow.CellsStart;
        narrow.lastSampler = null;
        for (int lane = 0; lane < count; lane++)
        {
            for (nint i = 0, rows = Rows, width = Width; i < rows; i++)
                plain[i] = cells[i * width + lane];
            results[lane] = kernel.Statistic(new Spans<double>(narrow.Cells, Bounds));
        }
    }

    // A lifted body that faults is run again as the user wrote it, so that the exception is their own.
    [MethodImpl(Hot.Kernel)]
    private double EvaluateAlone(Sampler sampler, long replication, bool forgiving)
    {
        try
        {
            Replications[0] = replication;
            FillAlone(sampler);
            return kernel.ComputesOnLanes && TryCompute() ? results[0] : kernel.Statistic(new Spans<double>(Cells, Bounds));
        }
        catch (Exception) when (forgiving)
        {
            return double.NaN;
        }
    }

    [MethodImpl(Hot.Kernel)]
    private void FillAlone(Sampler sampler)
    {
        try
        {
            if (sampler.OnLanes)
            {
                Fill(sampler);
                return;
            }
        }
        catch (Exception)
        {
            // Falls through to the user's own method.
        }

        FillWithoutLanes(sampler);
    }

    [MethodImpl(Hot.Kernel)]
    private void FillWithoutLanes(Sampler sampler)
    {
        lastSampler = null;
        Cells.Clear();
        Scratch.Depth = ownBuffers;
        sampler.FillOne(new(this));
    }

    [MethodImpl(Hot.Kernel)]
    private bool TryCompute()
    {
        try
        {
            ComputeOnLanes();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private sealed class Factory(Kernel kernel, int[] bounds, CancellationToken cancellation) : IWithLanes<BlockEvaluator>
    {
        public BlockEvaluator With<T>()
            where T : unmanaged, IVector<T> => new OnLanes<T>(kernel, bounds, cancellation);
    }

    private sealed class OnLanes<T> : BlockEvaluator
        where T : unmanaged, IVector<T>
    {
        public OnLanes(Kernel kernel, int[] bounds, CancellationToken cancellation)
            : base(kernel, bounds, T.Count, cancellation)
        {
        }

        [MethodImpl(Hot.Kernel)]
        private protected override void FillOnLanes(Sampler sampler) => sampler.Fill(new Block<T>(this));

        [MethodImpl(Hot.Kernel)]
        private protected override void ComputeOnLanes() =>
            Unsafe.As<double, T>(ref results[0]) = kernel.Statistic(new Block<T>(this).Samples, statisticWorkspace);
    }
}
