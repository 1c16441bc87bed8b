using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// One thread's simulator in a maximized test, which draws a block once and replays it afterwards. It must be given whole,
/// aligned blocks of replications.
/// </summary>
internal sealed record ReplayingSampler : SimulatorSampler, IDisposable
{
    private readonly DrawCache cache;

    // The tape of the latest block past the cache's cap, which serves while a batch of points runs on that block.
    private readonly Workspace spare = new();
    private long spareBlock = -1;

    public ReplayingSampler(SimulatorSampler original, DrawCache cache)
        : base(original) => this.cache = cache;

    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        // After a fault, the replications come again one at a time.
        int length = cache.Length;
        if (T.Count != cache.Width || length == 0)
        {
            base.Fill(block);
            return;
        }

        long index = block.Replications[0] / T.Count;
        bool kept = length > 0 && cache.Keeps(index);
        spare.Depth = 0;
        Span<T> tape = kept ? cache.Tape<T>(index) : spare.TakeUninitialized<T>(Math.Max(length, 0));
        if (kept ? cache.IsRecorded(index) : spareBlock == index)
        {
            ReplayedDraws<T> draws = new(tape);
            Simulate(block, ref draws);
            return;
        }

        spareBlock = -1;
        long count = Record(block, tape);
        if (length < 0)
            cache.Reserve(count);
        else if (kept)
            cache.IsRecorded(index) = true;
        else
            spareBlock = index;
    }

    public void Dispose() => spare.Dispose();

    [MethodImpl(Hot.Kernel)]
    private long Record<T>(in Block<T> block, Span<T> tape)
        where T : unmanaged, IVector<T>
    {
        RecordedDraws<T> draws = new(new(Key, block.Indices), tape);
        Simulate(block, ref draws);
        return draws.Count;
    }
}
