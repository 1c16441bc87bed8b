using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Keeps the draws of each block of lanes, on a tape in native memory, so that they are made once for all nuisance values.
/// Blocks past the cap have no tape of their own. Threads may use it at once, for different blocks.
/// </summary>
internal sealed class DrawCache(int replications, int width, long capacity) : IDisposable
{
    /// <summary>The most memory that the tapes of one test take.</summary>
    public const long DefaultCapacity = 256L << 20;

    private readonly Lock gate = new();
    private readonly Workspace memory = new();
    private bool[] recorded = [];
    private nint start;
    private volatile int length = -1;

    public int Width => width;

    /// <summary>The number of draws on a tape; zero if they are too many to keep, and negative until one block has run.</summary>
    public int Length => length;

    public bool Keeps(long block) => block < recorded.Length;

    public ref bool IsRecorded(long block) => ref recorded[block];

    public unsafe Span<T> Tape<T>(long block)
        where T : unmanaged => new((T*)start + block * length, length);

    /// <summary>Makes room, once the number of draws in a replication is known.</summary>
    public unsafe void Reserve(long draws)
    {
        lock (gate)
        {
            if (length >= 0)
                return;

            // Each thread may also need one tape for itself.
            long bytes = draws * width * sizeof(double);
            bool fits = draws > 0 && bytes <= capacity / 16;
            recorded = new bool[fits ? Math.Min((replications - 1L) / width + 1, capacity / bytes) : 0];
            start = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(memory.TakeUninitialized<double>((int)(recorded.Length * draws * width))));
            length = fits ? (int)draws : 0;
        }
    }

    public void Dispose() => memory.Dispose();
}
