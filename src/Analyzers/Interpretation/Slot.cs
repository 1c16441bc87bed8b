namespace Exacta.Analyzers;

/// <summary>Holds one value of any lowered type. A Boolean is the whole number 0 or 1.</summary>
internal sealed class Slot
{
    public double Number;
    public long Whole;
    public View Span;
}

/// <summary>A span or an array. Whole numbers are stored as the doubles that have their bits.</summary>
internal readonly struct View(double[] items, int start, int length)
{
    public View(double[] items)
        : this(items, 0, items.Length)
    {
    }

    public int Length => length;

    public ref double this[long index]
    {
        get
        {
            RunFailedException.Unless((ulong)index < (ulong)length);
            return ref items[start + index];
        }
    }

    public View Slice(long from, long count)
    {
        RunFailedException.Unless(from >= 0 && count >= 0 && from + count <= length);
        return new(items, start + (int)from, (int)count);
    }

    public Span<double> AsSpan() => new(items, start, length);

    public double[] ToArray() => AsSpan().ToArray();
}
