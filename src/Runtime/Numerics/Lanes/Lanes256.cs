using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Eight lanes in two AVX2 registers.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Lanes256(Vector256<double> low, Vector256<double> high) : IVector<Lanes256>
{
    private readonly Vector256<double> low = low, high = high;

    public static int Count => 8;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create(value), Vector256.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.low + right.low, left.high + right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left.low - right.low, left.high - right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.low * right.low, left.high * right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left.low / right.low, left.high / right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left.low & right.low, left.high & right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left.low | right.low, left.high | right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator ^(Lanes256 left, Lanes256 right) => new(left.low ^ right.low, left.high ^ right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator -(Lanes256 value) => new(-value.low, -value.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator <<(Lanes256 bits, int count) =>
        new((bits.low.AsInt64() << count).AsDouble(), (bits.high.AsInt64() << count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes256 operator >>>(Lanes256 bits, int count) =>
        new((bits.low.AsInt64() >>> count).AsDouble(), (bits.high.AsInt64() >>> count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> operator <(Lanes256 left, Lanes256 right) =>
        new(new(Vector256.LessThan(left.low, right.low), Vector256.LessThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> operator >(Lanes256 left, Lanes256 right) =>
        new(new(Vector256.GreaterThan(left.low, right.low), Vector256.GreaterThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> operator <=(Lanes256 left, Lanes256 right) =>
        new(new(Vector256.LessThanOrEqual(left.low, right.low), Vector256.LessThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> operator >=(Lanes256 left, Lanes256 right) =>
        new(new(Vector256.GreaterThanOrEqual(left.low, right.low), Vector256.GreaterThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Equal(Lanes256 left, Lanes256 right) =>
        new(new(Vector256.Equals(left.low, right.low), Vector256.Equals(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Select(Mask<Lanes256> condition, Lanes256 whenTrue, Lanes256 whenFalse) => new(
        Vector256.ConditionalSelect(condition.Bits.low, whenTrue.low, whenFalse.low),
        Vector256.ConditionalSelect(condition.Bits.high, whenTrue.high, whenFalse.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Abs(Lanes256 x) => new(Vector256.Abs(x.low), Vector256.Abs(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Sqrt(Lanes256 x) => new(Vector256.Sqrt(x.low), Vector256.Sqrt(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Floor(Lanes256 x) => new(Vector256.Floor(x.low), Vector256.Floor(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Ceiling(Lanes256 x) => new(Vector256.Ceiling(x.low), Vector256.Ceiling(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Truncate(Lanes256 x) => new(Vector256.Truncate(x.low), Vector256.Truncate(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Round(Lanes256 x) => new(Vector256.Round(x.low), Vector256.Round(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Min(Lanes256 x, Lanes256 y) => new(Vector256.Min(x.low, y.low), Vector256.Min(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 Max(Lanes256 x, Lanes256 y) => new(Vector256.Max(x.low, y.low), Vector256.Max(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 MinNative(Lanes256 x, Lanes256 y) => new(Vector256.MinNative(x.low, y.low), Vector256.MinNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 MaxNative(Lanes256 x, Lanes256 y) => new(Vector256.MaxNative(x.low, y.low), Vector256.MaxNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 CopySign(Lanes256 x, Lanes256 sign) =>
        new(Vector256.CopySign(x.low, sign.low), Vector256.CopySign(x.high, sign.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 FusedMultiplyAdd(Lanes256 x, Lanes256 y, Lanes256 addend) =>
        new(Vector256.FusedMultiplyAdd(x.low, y.low, addend.low), Vector256.FusedMultiplyAdd(x.high, y.high, addend.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 FromBits(ulong bits) => new(Vector256.Create(bits).AsDouble(), Vector256.Create(bits).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes256 AddBits(Lanes256 left, Lanes256 right) =>
        new((left.low.AsInt64() + right.low.AsInt64()).AsDouble(), (left.high.AsInt64() + right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes256 SubtractBits(Lanes256 left, Lanes256 right) =>
        new((left.low.AsInt64() - right.low.AsInt64()).AsDouble(), (left.high.AsInt64() - right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes256 MultiplyBits(Lanes256 left, Lanes256 right) =>
        new((left.low.AsInt64() * right.low.AsInt64()).AsDouble(), (left.high.AsInt64() * right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Broadcast(bool value) => new(FromBits(value ? ulong.MaxValue : 0));

    [MethodImpl(Hot.Inline)]
    public static bool Any(Mask<Lanes256> mask) => (mask.Bits.low | mask.Bits.high).AsInt64() != Vector256<long>.Zero;

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> And(Mask<Lanes256> left, Mask<Lanes256> right) =>
        new(new(left.Bits.low & right.Bits.low, left.Bits.high & right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Or(Mask<Lanes256> left, Mask<Lanes256> right) =>
        new(new(left.Bits.low | right.Bits.low, left.Bits.high | right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Not(Mask<Lanes256> mask) => new(new(~mask.Bits.low, ~mask.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> Broadcast(long value) => new(FromBits((ulong)value));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> Add(WholeLanes<Lanes256> left, WholeLanes<Lanes256> right) => new(AddBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> Subtract(WholeLanes<Lanes256> left, WholeLanes<Lanes256> right) => new(SubtractBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> Multiply(WholeLanes<Lanes256> left, WholeLanes<Lanes256> right) => new(MultiplyBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Less(WholeLanes<Lanes256> left, WholeLanes<Lanes256> right) => new(new(
        Vector256.LessThan(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector256.LessThan(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes256> Equal(WholeLanes<Lanes256> left, WholeLanes<Lanes256> right) => new(new(
        Vector256.Equals(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector256.Equals(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> WrapToInt32(WholeLanes<Lanes256> value) =>
        new(new((value.Bits.low.AsInt64() << 32 >> 32).AsDouble(), (value.Bits.high.AsInt64() << 32 >> 32).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes256> ToInt64(Lanes256 value) =>
        new(new(Vector256.ConvertToInt64(value.low).AsDouble(), Vector256.ConvertToInt64(value.high).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Lanes256 ToDouble(WholeLanes<Lanes256> value) =>
        new(Vector256.ConvertToDouble(value.Bits.low.AsInt64()), Vector256.ConvertToDouble(value.Bits.high.AsInt64()));
}
