using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Sorts and ranks each lane of a span.</summary>
internal static class LaneSort<T>
    where T : unmanaged, IVector<T>, ILanes<T>
{
    /// <summary>NaN comes first, and negative zero before zero.</summary>
    [MethodImpl(Hot.Kernel)]
    public static void Sort(Span<T> values)
    {
        // Processors disagree on a minimum with NaN or negative zero, so look for them. Adding zero changes only negative zero.
        T changed = default;
        Mask<T> numbers = true;
        foreach (T value in values)
        {
            changed |= (value + 0.0) ^ value;
            numbers &= T.Equal(value, value);
        }

        if ((!(numbers & T.Equal(new WholeLanes<T>(changed), default))).Any)
            SortWithSpecialValues(values);
        else
            SortingNetwork<T, ByValue>.Sort(values);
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
            entries[i] = new() { Key = KeyOf(T.Select(number, value, default)), Position = i };
        }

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
                Lane.Of(ref ranks[(int)Lane.Of(ref entry.Position, lane)], lane) = BitConverter.Int64BitsToDouble(Lane.Of(ref entry.Key, lane));
        }

        workspace.Depth--;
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

        SortingNetwork<T, ByValue>.Sort(values);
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
            T left = low, right = high;
            low = T.MinNative(left, right);
            high = T.MaxNative(left, right);
        }
    }

    private struct Entry
    {
        public WholeLanes<T> Key, Position;
    }

    private readonly struct ByKey : IOrder<Entry>
    {
        public static Entry Last => new() { Key = long.MaxValue };

        [MethodImpl(Hot.Inline)]
        public static void Order(ref Entry low, ref Entry high)
        {
            T swap = T.Less(high.Key, low.Key).Bits;
            T keys = (low.Key.Bits ^ high.Key.Bits) & swap, positions = (low.Position.Bits ^ high.Position.Bits) & swap;
            low.Key = new(low.Key.Bits ^ keys);
            high.Key = new(high.Key.Bits ^ keys);
            low.Position = new(low.Position.Bits ^ positions);
            high.Position = new(high.Position.Bits ^ positions);
        }
    }
}
