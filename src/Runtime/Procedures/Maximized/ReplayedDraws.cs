using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Draws afresh, and writes down as many draws as the tape holds. It counts them all.</summary>
internal ref struct RecordedDraws<T>(LiveDraws<T> live, Span<T> tape) : IDraws<T>
    where T : unmanaged, IVector<T>, ILanes<T>
{
    private readonly Span<T> tape = tape;
    private LiveDraws<T> live = live;

    public long Count { get; private set; }

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law) => Keep(live.Draw(law));

    public T Draw(Law law, Mask<T> active) => Keep(live.Draw(law, active));

    public T Draw(Law law, T first, T second, Mask<T> active) => Keep(live.Draw(law, first, second, active));

    [MethodImpl(Hot.Inline)]
    private T Keep(T value)
    {
        if (Count < tape.Length)
            tape[(int)Count] = value;
        Count++;
        return value;
    }
}

/// <summary>Plays back the draws of a simulator that makes the same ones at every nuisance value.</summary>
internal ref struct ReplayedDraws<T>(ReadOnlySpan<T> tape) : IDraws<T>
    where T : unmanaged, ILanes<T>
{
    private readonly ReadOnlySpan<T> tape = tape;
    private int next;

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law) => tape[next++];

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law, Mask<T> active) => tape[next++];

    [MethodImpl(Hot.Inline)]
    public T Draw(Law law, T first, T second, Mask<T> active) => tape[next++];
}
