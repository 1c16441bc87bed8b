using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Sorts and ranks each lane of a span.</summary>
internal static class LaneSort<T>
    where T : unmanaged, IVector<T>, ILanes<T>
{
    /// <summary>Measured: past this length, a single lane's freedom from branches no longer pays for the network's extra comparisons.</summary>
    private const int LongestForOneLane = 1 << 15;

    /// <summary>NaN comes first, and negative zero before zero.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Sort(Span<T> values)
    {
        // Processors disagree on a minimum with NaN or negative zero. Only those, and the infinities, leave a bit set here.
        T special = default;
        foreach (T value in values)
        {
            T zero = value - value;
            special |= zero | ((value + zero) ^ value);
        }

        if ((!T.Equal(new WholeLanes<T>(special), default)).Any)
            SortWithSpecialValues(values);
        else
            SortNumbers(values);
    }

    /// <summary>Midranks from 1. A lane with a NaN has no ranks, and gets NaN throughout.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Ranks(ReadOnlySpan<T> values, Span<T> ranks, Workspace workspace)
    {
        Span<Entry> entries = workspace.TakeUninitialized<Entry>(values.Length);
        Mask<T> numbers = true;
        for (int i = 0; i < values.Length; i++)
        {
            T value = values[i] + 0.0;
            Mask<T> number = T.Equal(value, value);
            numbers &= number;
            entries[i] = new() { Key = KeyOf(T.Select(number, value, default)), Position = T.FromBits((ulong)i) };
        }

        if (T.Count == 1)
            MemoryMarshal.Cast<Entry, ScalarEntry>(entries).Sort();
        else
            SortingNetwork<Entry, ByKey>.Sort(entries);

        // The midrank is halfway between the ends of a run of ties. One pass finds where each run starts, and the other where it ends.
        T start = default;
        for (int i = 0; i < entries.Length; i++)
            ranks[i] = start = T.Select(T.Equal(entries[i].Key, entries[Math.Max(i - 1, 0)].Key), start, i);

        T end = default, half = T.Select(numbers, 0.5, double.NaN);
        WholeLanes<T> next = long.MaxValue;
        for (int i = entries.Length - 1; i >= 0; i--)
        {
            end = T.Select(T.Equal(entries[i].Key, next), end, i + 2.0);
            next = entries[i].Key;
            entries[i].Key = new((ranks[i] + end) * half);
        }

        foreach (ref Entry entry in entries)
        {
            for (int lane = 0; lane < T.Count; lane++)
                Lane.Of(ref ranks[(int)BitConverter.DoubleToInt64Bits(Lane.Of(ref entry.Position, lane))], lane) = BitConverter.Int64BitsToDouble(Lane.Of(ref entry.Key, lane));
        }

        workspace.Depth--;
    }

    [MethodImpl(Hot.Inline)]
    private static void SortNumbers(Span<T> values)
    {
        if (T.Count == 1 && values.Length > LongestForOneLane)
            MemoryMarshal.Cast<T, double>(values).Sort();
        else
            SortingNetwork<T, ByValue>.Sort(values);
    }

    /// <summary>Counts the NaNs and negative zeros, sorts stand-ins for them, and puts them back.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void SortWithSpecialValues(Span<T> values)
    {
        T missing = default, negative = default;
        foreach (ref T value in values)
        {
            Mask<T> number = T.Equal(value, value);
            missing += T.Select(number, default, 1.0);
            negative += T.Select(number & T.CopySign(1.0, value) > 0.0, default, 1.0);
            value = T.Select(number, value + 0.0, double.NegativeInfinity);
        }

        SortNumbers(values);
        for (int i = 0; i < values.Length; i++)
            values[i] = T.Select(missing > i, double.NaN, T.Select(negative > i, -T.Abs(values[i]), values[i]));
    }

    /// <summary>An integer in the same order as the number. Unlike infinity, none ties with the network's padding.</summary>
    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> KeyOf(T value) => new(value ^ ((value < 0.0).Bits >>> 1));

    private readonly struct ByValue : IOrder<T>
    {
        public static T Last
        {
            [MethodImpl(Hot.Inline)]
            get => double.PositiveInfinity;
        }

        [MethodImpl(Hot.Inline)]
        public static void Order(ref T low, ref T high)
        {
            T min = T.MinNative(low, high);
            high = T.MaxNative(low, high);
            low = min;
        }
    }

    private struct Entry
    {
        public WholeLanes<T> Key;
        public T Position;
    }

    /// <summary>An <see cref="Entry"/> of a single lane, where a selection is a branch and so the network gains nothing.</summary>
    private readonly record struct ScalarEntry(long Key, long Position) : IComparable<ScalarEntry>
    {
        public int CompareTo(ScalarEntry other) => Key.CompareTo(other.Key);
    }

    private readonly struct ByKey : IOrder<Entry>
    {
        public static Entry Last => new() { Key = long.MaxValue };

        [MethodImpl(Hot.Inline)]
        public static void Order(ref Entry low, ref Entry high)
        {
            Mask<T> swap = T.Less(high.Key, low.Key);
            T lowKey = low.Key.Bits, highKey = high.Key.Bits, lowPosition = low.Position, highPosition = high.Position;
            low.Key = new(T.Select(swap, highKey, lowKey));
            high.Key = new(T.Select(swap, lowKey, highKey));
            low.Position = T.Select(swap, highPosition, lowPosition);
            high.Position = T.Select(swap, lowPosition, highPosition);
        }
    }
}
