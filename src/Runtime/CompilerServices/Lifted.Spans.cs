using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta.CompilerServices;

public static partial class Lifted<T>
{
    /// <summary>One of the spans, free of the scope that would stop lifted code from passing it on beside its stream.</summary>
    [MethodImpl(Hot.Inline)]
    public static Span<T> Item(scoped Spans<T> spans, int index)
    {
        Span<T> item = spans[index];
        return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(item), item.Length);
    }

    /// <summary>Each lane's element at its own index.</summary>
    /// <exception cref="LaneFaultException">An active lane's index is out of range.</exception>
    [MethodImpl(Hot.Inline)]
    public static T Gather(ReadOnlySpan<T> values, WholeLanes<T> index, Mask<T> active) => T.Gather(values, Checked(index, values.Length, active));

    /// <inheritdoc cref="Gather(ReadOnlySpan{T}, WholeLanes{T}, Mask{T})"/>
    [MethodImpl(Hot.Inline)]
    public static T Gather(ReadOnlySpan<double> values, WholeLanes<T> index, Mask<T> active) => T.Gather(values, Checked(index, values.Length, active));

    /// <inheritdoc cref="Gather(ReadOnlySpan{T}, WholeLanes{T}, Mask{T})"/>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> Gather(ReadOnlySpan<WholeLanes<T>> values, WholeLanes<T> index, Mask<T> active) =>
        new(Gather(MemoryMarshal.Cast<WholeLanes<T>, T>(values), index, active));

    /// <inheritdoc cref="Gather(ReadOnlySpan{T}, WholeLanes{T}, Mask{T})"/>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> Gather(ReadOnlySpan<Mask<T>> values, WholeLanes<T> index, Mask<T> active) =>
        new(Gather(MemoryMarshal.Cast<Mask<T>, T>(values), index, active));

    /// <summary>Writes each active lane's element at its own index.</summary>
    /// <exception cref="LaneFaultException">An active lane's index is out of range.</exception>
    [MethodImpl(Hot.Inline)]
    public static void Scatter(Span<T> values, WholeLanes<T> index, T value, Mask<T> active) =>
        T.Scatter(values, Checked(index, values.Length, active), value, active);

    /// <inheritdoc cref="Scatter(Span{T}, WholeLanes{T}, T, Mask{T})"/>
    [MethodImpl(Hot.Inline)]
    public static void Scatter(Span<WholeLanes<T>> values, WholeLanes<T> index, WholeLanes<T> value, Mask<T> active) =>
        Scatter(MemoryMarshal.Cast<WholeLanes<T>, T>(values), index, value.Bits, active);

    /// <inheritdoc cref="Scatter(Span{T}, WholeLanes{T}, T, Mask{T})"/>
    [MethodImpl(Hot.Inline)]
    public static void Scatter(Span<Mask<T>> values, WholeLanes<T> index, Mask<T> value, Mask<T> active) =>
        Scatter(MemoryMarshal.Cast<Mask<T>, T>(values), index, value.Bits, active);

    /// <summary>A copy in the workspace, with each value in every lane.</summary>
    [MethodImpl(Hot.Kernel)]
    public static Span<T> Spread(ReadOnlySpan<double> values, Workspace workspace)
    {
        Span<T> lanes = workspace.TakeUninitialized<T>(values.Length);
        for (int i = 0; i < values.Length; i++)
            lanes[i] = values[i];
        return lanes;
    }

    /// <inheritdoc cref="Spread(ReadOnlySpan{double}, Workspace)"/>
    public static Span<WholeLanes<T>> Spread(ReadOnlySpan<int> values, Workspace workspace) => SpreadWhole(values, workspace);

    /// <inheritdoc cref="Spread(ReadOnlySpan{double}, Workspace)"/>
    public static Span<WholeLanes<T>> Spread(ReadOnlySpan<long> values, Workspace workspace) => SpreadWhole(values, workspace);

    /// <inheritdoc cref="Spread(ReadOnlySpan{double}, Workspace)"/>
    [MethodImpl(Hot.Kernel)]
    public static Span<Mask<T>> Spread(ReadOnlySpan<bool> values, Workspace workspace)
    {
        Span<Mask<T>> lanes = workspace.TakeUninitialized<Mask<T>>(values.Length);
        for (int i = 0; i < values.Length; i++)
            lanes[i] = values[i];
        return lanes;
    }

    /// <summary>A copy of lanes of any kind, taken before an operation that knows nothing of masks writes over them.</summary>
    public static Span<T> Save<TItem>(Span<TItem> values, Workspace workspace)
        where TItem : unmanaged
    {
        Span<T> saved = workspace.TakeUninitialized<T>(values.Length);
        MemoryMarshal.Cast<TItem, T>(values).CopyTo(saved);
        return saved;
    }

    /// <summary>Gives the masked-off lanes back what <see cref="Save"/> kept.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Restore<TItem>(Span<TItem> values, ReadOnlySpan<T> saved, in Mask<T> active)
        where TItem : unmanaged
    {
        Span<T> lanes = MemoryMarshal.Cast<TItem, T>(values);
        for (int i = 0; i < lanes.Length; i++)
            lanes[i] = T.Select(active, lanes[i], saved[i]);
    }

    [MethodImpl(Hot.Kernel)]
    private static Span<WholeLanes<T>> SpreadWhole<TWhole>(ReadOnlySpan<TWhole> values, Workspace workspace)
        where TWhole : System.Numerics.IBinaryInteger<TWhole>
    {
        Span<WholeLanes<T>> lanes = workspace.TakeUninitialized<WholeLanes<T>>(values.Length);
        for (int i = 0; i < values.Length; i++)
            lanes[i] = long.CreateTruncating(values[i]);
        return lanes;
    }

    // A masked-off lane reads the first element, which exists: lifted code reaches a span only where some lane is active.
    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> Checked(WholeLanes<T> index, int length, Mask<T> active)
    {
        Require((index >= 0) & (index < length), active);
        return Select(active, index, 0);
    }
}
