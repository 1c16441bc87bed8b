using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta.CompilerServices;

/// <summary>
/// The results of costly work that depends on known inputs and lengths alone. The first block of replications computes
/// and keeps them; later blocks, which reach the same work in the same order, read them back.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Hoisted
{
    /// <summary>Work that starts past this many bytes is redone in each block.</summary>
    private const int Limit = 32 << 20;

    private byte[] kept = [];
    private int position, count;
    private bool keeps;
    private Kernel? owner;
    private bool ownerSimulates;
    private int[] bounds = [];

    private Hoisted()
    {
    }

    /// <summary>Whether the next piece of work can be read back. If not, do it, then keep each of its results.</summary>
    public bool HasNext
    {
        [MethodImpl(Hot.Inline)]
        get
        {
            if (position < count)
                return true;
            keeps = count < Limit;
            return false;
        }
    }

    /// <summary>Starts a block. What was kept for another body, or for other sample sizes, is forgotten.</summary>
    public static Hoisted Rewind<T>(Workspace workspace, Kernel kernel, bool simulates, scoped Spans<T> samples)
    {
        Hoisted hoisted = workspace.Cache<Slot>().Hoisted;
        if (hoisted.owner != kernel || hoisted.ownerSimulates != simulates || !samples.Bounds.SequenceEqual(hoisted.bounds))
            (hoisted.owner, hoisted.ownerSimulates, hoisted.bounds, hoisted.count) = (kernel, simulates, samples.Bounds.ToArray(), 0);
        hoisted.position = 0;
        return hoisted;
    }

    /// <summary>Reads a number back.</summary>
    [MethodImpl(Hot.Inline)]
    public TValue Next<TValue>()
        where TValue : unmanaged
    {
        TValue value = Unsafe.ReadUnaligned<TValue>(ref kept[position]);
        position += Unsafe.SizeOf<TValue>();
        return value;
    }

    /// <summary>Reads the contents of a span back.</summary>
    public void Next<TValue>(Span<TValue> values)
        where TValue : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(values);
        kept.AsSpan(position, bytes.Length).CopyTo(bytes);
        position += bytes.Length;
    }

    /// <summary>Keeps a number, and returns it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TValue Keep<TValue>(TValue value)
        where TValue : unmanaged
    {
        KeepAll(new Span<TValue>(ref value));
        return value;
    }

    /// <summary>Keeps the contents of a span.</summary>
    public void KeepAll<TValue>(Span<TValue> values)
        where TValue : unmanaged
    {
        if (!keeps)
            return;

        Span<byte> bytes = MemoryMarshal.AsBytes(values);
        if (kept.Length - count < bytes.Length)
            Array.Resize(ref kept, Math.Max(2 * count, checked(count + bytes.Length)));
        bytes.CopyTo(kept.AsSpan(count));
        position = count += bytes.Length;
    }

    private sealed class Slot
    {
        public Hoisted Hoisted { get; } = new();
    }
}
