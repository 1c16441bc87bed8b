namespace Exacta.CompilerServices;

// The operations that move values along a span, differently in each lane.
public partial interface ILanes<T>
{
    /// <summary>Each lane's element at its own index. The caller has checked that every index is in range.</summary>
    internal static abstract T Gather(ReadOnlySpan<T> values, WholeLanes<T> index);

    /// <inheritdoc cref="Gather(ReadOnlySpan{T}, WholeLanes{T})"/>
    internal static abstract T Gather(ReadOnlySpan<double> values, WholeLanes<T> index);

    /// <summary>Writes each active lane's element at its own index. The caller has checked that every index is in range.</summary>
    internal static abstract void Scatter(Span<T> values, WholeLanes<T> index, T value, Mask<T> active);

    /// <summary>Sorts each lane: NaN first, and negative zero before zero.</summary>
    internal static abstract void Sort(Span<T> values, Workspace workspace);

    /// <summary>Each lane's midranks, from 1. The spans have one length, and may be the same span.</summary>
    internal static abstract void Ranks(ReadOnlySpan<T> values, Span<T> ranks, Workspace workspace);
}
