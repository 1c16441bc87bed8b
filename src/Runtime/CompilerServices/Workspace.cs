using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta.CompilerServices;

/// <summary>
/// One thread's scratch memory: a stack of buffers that keep their memory when released, so that only the first
/// replication allocates. It is native memory, aligned for the widest vector.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class Workspace : IDisposable
{
    private const int Alignment = 64;

    private (nint Start, nuint Bytes)[] buffers = new (nint, nuint)[8];
    private object[] caches = [];

    internal Workspace()
    {
    }

    /// <summary>Frees the memory of a workspace that a thread kept to its end.</summary>
    ~Workspace() => Free();

    /// <summary>The number of buffers in use. Setting it back to an earlier value releases those taken since.</summary>
    public int Depth { get; set; }

    /// <summary>The memory held, in use or not.</summary>
    internal long Bytes { get; private set; }

    /// <summary>Takes a buffer of zeros.</summary>
    /// <exception cref="OverflowException">The length is negative, as for an array.</exception>
    [MethodImpl(Hot.Kernel)]
    public Span<TItem> Take<TItem>(int length)
        where TItem : unmanaged
    {
        Span<TItem> buffer = TakeUninitialized<TItem>(length);
        buffer.Clear();
        return buffer;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    /// <summary>Takes a buffer that the caller will fill.</summary>
    [MethodImpl(Hot.Inline)]
    internal Span<TItem> TakeUninitialized<TItem>(int length)
        where TItem : unmanaged => new((void*)Reserve(checked((nuint)length * (nuint)sizeof(TItem))), length);

    /// <summary>This thread's one instance of a type that keeps work between blocks, such as a factored design.</summary>
    [MethodImpl(Hot.Kernel)]
    internal TCache Cache<TCache>()
        where TCache : class, new()
    {
        foreach (object cache in caches)
        {
            if (cache is TCache found)
                return found;
        }

        TCache created = new();
        caches = [.. caches, created];
        return created;
    }

    [MethodImpl(Hot.Kernel)]
    private nint Reserve(nuint bytes)
    {
        if (Depth == buffers.Length || buffers[Depth].Bytes < bytes)
            Grow(bytes);
        return buffers[Depth++].Start;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(nuint bytes)
    {
        if (Depth == buffers.Length)
            Array.Resize(ref buffers, 2 * Depth);

        nint start = (nint)NativeMemory.AlignedAlloc(bytes, Alignment);
        NativeMemory.AlignedFree((void*)buffers[Depth].Start);
        Bytes += (long)bytes - (long)buffers[Depth].Bytes;
        buffers[Depth] = (start, bytes);
    }

    private void Free()
    {
        foreach ((nint start, _) in buffers)
            NativeMemory.AlignedFree((void*)start);
        Array.Clear(buffers);
        Depth = 0;
        Bytes = 0;
    }
}
