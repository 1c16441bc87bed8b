using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta;

// The operations that move values along a span, where the box may leave open which value goes where.
internal partial struct Enclosure<T, TTerms>
{
    public static Enclosure<T, TTerms> Gather(ReadOnlySpan<Enclosure<T, TTerms>> values, WholeLanes<Enclosure<T, TTerms>> index)
    {
        Enclosure<T, TTerms> result = default;
        for (int lane = 0; lane < T.Count; lane++)
        {
            (int first, int last) = Positions(index, lane, values.Length);
            CopyLane(values[first], ref result, lane);
            for (int i = first + 1; i <= last; i++)
                Choose(false, OnlyLane(lane), values[i], ref result);
        }

        return result;
    }

    public static Enclosure<T, TTerms> Gather(ReadOnlySpan<double> values, WholeLanes<Enclosure<T, TTerms>> index)
    {
        T low = double.PositiveInfinity, high = double.NegativeInfinity;
        for (int lane = 0; lane < T.Count; lane++)
        {
            (int first, int last) = Positions(index, lane, values.Length);
            foreach (double value in values[first..(last + 1)])
                (Lane.Of(ref low, lane), Lane.Of(ref high, lane)) = (Math.Min(At(low, lane), value), Math.Max(At(high, lane), value));
        }

        return new(new Bounds<T>(low, high));
    }

    public static void Scatter(
        Span<Enclosure<T, TTerms>> values, WholeLanes<Enclosure<T, TTerms>> index, Enclosure<T, TTerms> value, Mask<Enclosure<T, TTerms>> active)
    {
        Mask<T> possibly = Possibly(active), certain = Surely(active) & IsSingle(index);
        for (int lane = 0; lane < T.Count; lane++)
        {
            if (!Lane.IsSet(ref possibly, lane))
                continue;

            (int first, int last) = Positions(index, lane, values.Length);
            for (int i = first; i <= last; i++)
            {
                if (Lane.IsSet(ref certain, lane))
                    CopyLane(value, ref values[i], lane);
                else
                    Choose(false, OnlyLane(lane), value, ref values[i]);
            }
        }
    }

    /// <summary>
    /// Order statistics rise with every value, so sorting the bounds bounds them. Each also keeps the model of the value
    /// that holds its place at the centre of the box, widened by how far the others can overtake that value.
    /// </summary>
    public static void Sort(Span<Enclosure<T, TTerms>> values, Workspace workspace)
    {
        int depth = workspace.Depth;
        Arrangement sorted = new(values, workspace);
        for (int k = 0; k < values.Length; k++)
        {
            TaylorModel<T, TTerms> model = sorted.Values[k].model;
            model.Widen(T.Select(sorted.Known, T.Max(sorted.Overtaking[k], 0.0), double.NaN));
            values[k] = new(new Bounds<T>(sorted.Lows[k], sorted.Highs[k]).OnlyIf(sorted.Known), model);
        }

        workspace.Depth = depth;
    }

    public static void Ranks(ReadOnlySpan<Enclosure<T, TTerms>> values, Span<Enclosure<T, TTerms>> ranks, Workspace workspace)
    {
        int depth = workspace.Depth, count = values.Length;
        Arrangement sorted = new(values, workspace);
        Span<T> least = workspace.Take<T>(count), greatest = workspace.Take<T>(count);
        for (int k = 0; k < count; k++)
        {
            Bounds<T> range = sorted.Values[k].Range();
            for (int lane = 0; lane < T.Count; lane++)
            {
                // A midrank is 1, plus half the number of other values below, plus half the number at or below.
                double low = At(range.Low, lane), high = At(range.High, lane);
                int self = low == high ? 1 : 0;
                int fewest = CountBelow(sorted.Highs, lane, low, false) + CountBelow(sorted.Highs, lane, low, true) - self;
                int most = CountBelow(sorted.Lows, lane, high, false) + CountBelow(sorted.Lows, lane, high, true) - 2 + self;
                bool apart = At(sorted.Overtaking[k], lane) < 0;
                int origin = sorted.Origins[lane * count + k];
                Lane.Of(ref least[origin], lane) = apart ? k + 1 : 1 + 0.5 * fewest;
                Lane.Of(ref greatest[origin], lane) = apart ? k + 1 : 1 + 0.5 * most;
            }
        }

        for (int i = 0; i < count; i++)
            ranks[i] = new(new Bounds<T>(least[i], greatest[i]).OnlyIf(sorted.Known));
        workspace.Depth = depth;
    }

    private static double At(in T lanes, int lane) => Lane.Of(ref Unsafe.AsRef(in lanes), lane);

    private static Mask<T> OnlyLane(int lane)
    {
        T chosen = default;
        Lane.Of(ref chosen, lane) = 1;
        return chosen > 0.0;
    }

    /// <summary>The positions that an index may take. The code has checked the real index, so any others cannot occur.</summary>
    private static (int First, int Last) Positions(in WholeLanes<Enclosure<T, TTerms>> index, int lane, int length)
    {
        WholeLanes<T> least = Least(index), greatest = Greatest(index);
        return ((int)Math.Clamp(Lane.Of(ref least, lane), 0, length - 1), (int)Math.Clamp(Lane.Of(ref greatest, lane), 0, length - 1));
    }

    private static void CopyLane(in Enclosure<T, TTerms> source, ref Enclosure<T, TTerms> target, int lane)
    {
        ReadOnlySpan<double> from = MemoryMarshal.Cast<Enclosure<T, TTerms>, double>(new ReadOnlySpan<Enclosure<T, TTerms>>(in source));
        Span<double> to = MemoryMarshal.Cast<Enclosure<T, TTerms>, double>(new Span<Enclosure<T, TTerms>>(ref target));
        for (int i = lane; i < from.Length; i += T.Count)
            to[i] = from[i];
    }

    private static int CountBelow(ReadOnlySpan<T> sorted, int lane, double limit, bool orEqual)
    {
        int first = 0;
        for (int end = sorted.Length; first < end;)
        {
            int middle = (first + end) >>> 1;
            double value = At(sorted[middle], lane);
            (first, end) = value < limit || (orEqual && value == limit) ? (middle + 1, end) : (first, middle);
        }

        return first;
    }

    /// <summary>Values put in the order that they have at the centre of the box.</summary>
    private readonly ref struct Arrangement
    {
        public Arrangement(ReadOnlySpan<Enclosure<T, TTerms>> values, Workspace workspace)
        {
            int count = values.Length;
            Values = workspace.TakeUninitialized<Enclosure<T, TTerms>>(count);
            Lows = workspace.TakeUninitialized<T>(count);
            Highs = workspace.TakeUninitialized<T>(count);
            Overtaking = workspace.TakeUninitialized<T>(count);
            Origins = workspace.TakeUninitialized<int>(checked(count * T.Count));
            Known = true;
            for (int i = 0; i < count; i++)
            {
                Bounds<T> range = values[i].Range();
                (Lows[i], Highs[i]) = (range.Low, range.High);
                Known &= range.IsKnown;
            }

            T.Sort(Lows, workspace);
            T.Sort(Highs, workspace);
            Span<double> centers = workspace.TakeUninitialized<double>(count);
            for (int lane = 0; lane < T.Count; lane++)
            {
                Span<int> origins = Origins.Slice(lane * count, count);
                for (int i = 0; i < count; i++)
                    (centers[i], origins[i]) = (At(values[i].model.Center, lane), i);
                centers.Sort(origins);
                for (int k = 0; k < count; k++)
                    CopyLane(values[origins[k]], ref Values[k], lane);
            }

            MeasureOvertaking(workspace.TakeUninitialized<T>(count));
        }

        public Span<Enclosure<T, TTerms>> Values { get; }

        /// <summary>The lower bounds, sorted on their own.</summary>
        public Span<T> Lows { get; }

        /// <summary>The upper bounds, sorted on their own.</summary>
        public Span<T> Highs { get; }

        /// <summary>How far an earlier value can rise above this one, or a later one fall below it; negative if none can reach it.</summary>
        public Span<T> Overtaking { get; }

        /// <summary>Where each value came from, lane after lane.</summary>
        public Span<int> Origins { get; }

        /// <summary>The lanes in which no value can be NaN.</summary>
        public Mask<T> Known { get; }

        private void MeasureOvertaking(Span<T> excess)
        {
            // An excess over a distant value is at most the sum of the excesses between neighbours on the way.
            T lead = double.NegativeInfinity;
            for (int k = 0; k < Values.Length; k++)
            {
                if (k > 0)
                    lead = Chain(lead, excess[k] = Gap(Values[k - 1], Values[k]).High);
                Overtaking[k] = lead;
            }

            lead = double.NegativeInfinity;
            for (int k = Values.Length - 2; k >= 0; k--)
                Overtaking[k] = T.Max(Overtaking[k], lead = Chain(lead, excess[k + 1]));
        }

        private static T Chain(T lead, T excess) => T.Max(lead, 0.0) * (1 + 1e-15) + (excess + 1e-15 * T.Abs(excess));
    }
}
