using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// An integer keeps its least and greatest values, as longs, in the bounds. Where a range might wrap, it becomes every long.
internal partial struct Enclosure<T, TTerms>
{
    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> Broadcast(long value) => Between(value, value, true);

    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> Add(WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right) =>
        Between(Least(left) + Least(right), Greatest(left) + Greatest(right), CannotWrap(left, right, 1L << 61));

    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> Subtract(WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right) =>
        Between(Least(left) - Greatest(right), Greatest(left) - Least(right), CannotWrap(left, right, 1L << 61));

    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> Multiply(WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right)
    {
        WholeLanes<T> a = Least(left) * Least(right), b = Least(left) * Greatest(right);
        WholeLanes<T> c = Greatest(left) * Least(right), d = Greatest(left) * Greatest(right);
        return Between(Smaller(Smaller(a, b), Smaller(c, d)), Larger(Larger(a, b), Larger(c, d)), CannotWrap(left, right, 1L << 31));
    }

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Less(WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right) =>
        Truth(Greatest(left) < Least(right), Least(left) < Greatest(right));

    [MethodImpl(Hot.Kernel)]
    public static Mask<Enclosure<T, TTerms>> Equal(WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right)
    {
        Mask<T> overlap = (Least(left) <= Greatest(right)) & (Least(right) <= Greatest(left));
        return Truth(overlap & IsSingle(left) & IsSingle(right), overlap);
    }

    public static WholeLanes<Enclosure<T, TTerms>> Apply(
        WholeOperation operation, WholeLanes<Enclosure<T, TTerms>> left, WholeLanes<Enclosure<T, TTerms>> right)
    {
        WholeLanes<T> least = Least(left), greatest = Greatest(left), otherLeast = Least(right), otherGreatest = Greatest(right);
        for (int lane = 0; lane < T.Count; lane++)
        {
            ref long low = ref Lane.Of(ref least, lane), high = ref Lane.Of(ref greatest, lane);
            (low, high) = Apply(operation, low, high, Lane.Of(ref otherLeast, lane), Lane.Of(ref otherGreatest, lane));
        }

        return Between(least, greatest, true);
    }

    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> WrapToInt32(WholeLanes<Enclosure<T, TTerms>> value)
    {
        Mask<T> kept = IsSingle(value) | ((Least(value) >= int.MinValue) & (Greatest(value) <= int.MaxValue));
        return Between(Pick(kept, T.WrapToInt32(Least(value)), int.MinValue), Pick(kept, T.WrapToInt32(Greatest(value)), int.MaxValue), true);
    }

    [MethodImpl(Hot.Kernel)]
    public static WholeLanes<Enclosure<T, TTerms>> ToInt64(Enclosure<T, TTerms> value)
    {
        Bounds<T> range = value.Range();
        return Between(T.ToInt64(range.Low), T.ToInt64(range.High), range.IsKnown);
    }

    [MethodImpl(Hot.Kernel)]
    public static Enclosure<T, TTerms> ToDouble(WholeLanes<Enclosure<T, TTerms>> value) =>
        new(new Bounds<T>(T.ToDouble(Least(value)), T.ToDouble(Greatest(value))));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> Least(in WholeLanes<Enclosure<T, TTerms>> value) => new(value.Bits.bounds.Low);

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> Greatest(in WholeLanes<Enclosure<T, TTerms>> value) => new(value.Bits.bounds.High);

    /// <summary>The range that holds those of two integers, or of two masks.</summary>
    [MethodImpl(Hot.Kernel)]
    private static Enclosure<T, TTerms> WholeHull(in Enclosure<T, TTerms> x, in Enclosure<T, TTerms> y) =>
        Raw(Smaller(new(x.bounds.Low), new(y.bounds.Low)).Bits, Larger(new(x.bounds.High), new(y.bounds.High)).Bits);

    private static (long Low, long High) Apply(WholeOperation operation, long low, long high, long otherLow, long otherHigh)
    {
        bool fixedRight = otherLow == otherHigh, single = fixedRight && low == high, natural = low >= 0 && otherLow >= 0;
        bool divisible = otherLow > 0 || otherHigh < -1 || (otherHigh == -1 && low > long.MinValue);
        return operation switch
        {
            WholeOperation.Divide when divisible => (
                Math.Min(Math.Min(low / otherLow, low / otherHigh), Math.Min(high / otherLow, high / otherHigh)),
                Math.Max(Math.Max(low / otherLow, low / otherHigh), Math.Max(high / otherLow, high / otherHigh))),
            WholeOperation.Remainder when divisible && fixedRight && low / otherLow == high / otherLow => (low % otherLow, high % otherLow),
            WholeOperation.Remainder when otherLow > 0 => (low >= 0 ? 0 : 1 - otherHigh, otherHigh - 1),
            WholeOperation.And when single => (low & otherLow, low & otherLow),
            WholeOperation.And when otherLow >= 0 => (0, otherHigh),
            WholeOperation.Or when single => (low | otherLow, low | otherLow),
            WholeOperation.Xor when single => (low ^ otherLow, low ^ otherLow),
            WholeOperation.Or or WholeOperation.Xor when natural && (high | otherHigh) < 1L << 62 => (0, high + otherHigh),
            WholeOperation.ShiftLeft when single => (low << (int)otherLow, low << (int)otherLow),
            WholeOperation.ShiftRight when fixedRight => (low >> (int)otherLow, high >> (int)otherLow),
            _ => (long.MinValue, long.MaxValue),
        };
    }

    [MethodImpl(Hot.Inline)]
    private static WholeLanes<Enclosure<T, TTerms>> Between(WholeLanes<T> least, WholeLanes<T> greatest, Mask<T> valid) =>
        new(Raw(Pick(valid, least, long.MinValue).Bits, Pick(valid, greatest, long.MaxValue).Bits));

    [MethodImpl(Hot.Inline)]
    private static Mask<T> IsSingle(in WholeLanes<Enclosure<T, TTerms>> value) => T.Equal(Least(value), Greatest(value));

    /// <summary>The lanes where the operands are single values, which wrap as they should, or too small to overflow.</summary>
    [MethodImpl(Hot.Kernel)]
    private static Mask<T> CannotWrap(in WholeLanes<Enclosure<T, TTerms>> x, in WholeLanes<Enclosure<T, TTerms>> y, long limit) =>
        (IsSingle(x) & IsSingle(y)) | ((Smaller(Least(x), Least(y)) >= -limit) & (Larger(Greatest(x), Greatest(y)) <= limit));

    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> Pick(Mask<T> condition, WholeLanes<T> whenTrue, WholeLanes<T> whenFalse) =>
        new(T.Select(condition, whenTrue.Bits, whenFalse.Bits));

    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> Smaller(WholeLanes<T> x, WholeLanes<T> y) => Pick(x < y, x, y);

    [MethodImpl(Hot.Inline)]
    private static WholeLanes<T> Larger(WholeLanes<T> x, WholeLanes<T> y) => Pick(x < y, y, x);
}
