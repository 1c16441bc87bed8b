using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

/// <summary>Several spans that lie end to end, such as the samples of one replication.</summary>
/// <typeparam name="TItem">A number, or lanes of them.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Spans<TItem>
{
    /// <summary>Views one buffer as several spans.</summary>
    /// <param name="all">The items of all the spans.</param>
    /// <param name="bounds">Where each span starts, and then where the last one ends.</param>
    [MethodImpl(Hot.Inline)]
    internal Spans(Span<TItem> all, ReadOnlySpan<int> bounds)
    {
        All = all;
        Bounds = bounds;
    }

    internal Span<TItem> All { get; }

    internal ReadOnlySpan<int> Bounds { get; }

    /// <summary>One of the spans.</summary>
    public Span<TItem> this[int index]
    {
        [MethodImpl(Hot.Inline)]
        get => All[Bounds[index]..Bounds[index + 1]];
    }
}
