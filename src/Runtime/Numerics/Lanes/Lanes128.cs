using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Four lanes in two SSE or Arm NEON registers.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Lanes128(Vector128<double> low, Vector128<double> high) : IVector<Lanes128>
{
    private readonly Vector128<double> low = low, high = high;

    public static int Count => 4;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create(value), Vector128.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) => new(left.low + right.low, left.high + right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator -(Lanes128 left, Lanes128 right) => new(left.low - right.low, left.high - right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) => new(left.low * right.low, left.high * right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) => new(left.low / right.low, left.high / right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator &(Lanes128 left, Lanes128 right) => new(left.low & right.low, left.high & right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator |(Lanes128 left, Lanes128 right) => new(left.low | right.low, left.high | right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator ^(Lanes128 left, Lanes128 right) => new(left.low ^ right.low, left.high ^ right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator -(Lanes128 value) => new(-value.low, -value.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator <<(Lanes128 bits, int count) =>
        new((bits.low.AsInt64() << count).AsDouble(), (bits.high.AsInt64() << count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes128 operator >>>(Lanes128 bits, int count) =>
        new((bits.low.AsInt64() >>> count).AsDouble(), (bits.high.AsInt64() >>> count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> operator <(Lanes128 left, Lanes128 right) =>
        new(new(Vector128.LessThan(left.low, right.low), Vector128.LessThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> operator >(Lanes128 left, Lanes128 right) =>
        new(new(Vector128.GreaterThan(left.low, right.low), Vector128.GreaterThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> operator <=(Lanes128 left, Lanes128 right) =>
        new(new(Vector128.LessThanOrEqual(left.low, right.low), Vector128.LessThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> operator >=(Lanes128 left, Lanes128 right) =>
        new(new(Vector128.GreaterThanOrEqual(left.low, right.low), Vector128.GreaterThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Equal(Lanes128 left, Lanes128 right) =>
        new(new(Vector128.Equals(left.low, right.low), Vector128.Equals(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Select(Mask<Lanes128> condition, Lanes128 whenTrue, Lanes128 whenFalse) => new(
        Vector128.ConditionalSelect(condition.Bits.low, whenTrue.low, whenFalse.low),
        Vector128.ConditionalSelect(condition.Bits.high, whenTrue.high, whenFalse.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Abs(Lanes128 x) => new(Vector128.Abs(x.low), Vector128.Abs(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Sqrt(Lanes128 x) => new(Vector128.Sqrt(x.low), Vector128.Sqrt(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Floor(Lanes128 x) => new(Vector128.Floor(x.low), Vector128.Floor(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Ceiling(Lanes128 x) => new(Vector128.Ceiling(x.low), Vector128.Ceiling(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Truncate(Lanes128 x) => new(Vector128.Truncate(x.low), Vector128.Truncate(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Round(Lanes128 x) => new(Vector128.Round(x.low), Vector128.Round(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Min(Lanes128 x, Lanes128 y) => new(Vector128.Min(x.low, y.low), Vector128.Min(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 Max(Lanes128 x, Lanes128 y) => new(Vector128.Max(x.low, y.low), Vector128.Max(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 MinNative(Lanes128 x, Lanes128 y) => new(Vector128.MinNative(x.low, y.low), Vector128.MinNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 MaxNative(Lanes128 x, Lanes128 y) => new(Vector128.MaxNative(x.low, y.low), Vector128.MaxNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 CopySign(Lanes128 x, Lanes128 sign) =>
        new(Vector128.CopySign(x.low, sign.low), Vector128.CopySign(x.high, sign.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 FusedMultiplyAdd(Lanes128 x, Lanes128 y, Lanes128 addend) =>
        new(Vector128.FusedMultiplyAdd(x.low, y.low, addend.low), Vector128.FusedMultiplyAdd(x.high, y.high, addend.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 FromBits(ulong bits) => new(Vector128.Create(bits).AsDouble(), Vector128.Create(bits).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes128 AddBits(Lanes128 left, Lanes128 right) =>
        new((left.low.AsInt64() + right.low.AsInt64()).AsDouble(), (left.high.AsInt64() + right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes128 SubtractBits(Lanes128 left, Lanes128 right) =>
        new((left.low.AsInt64() - right.low.AsInt64()).AsDouble(), (left.high.AsInt64() - right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes128 MultiplyBits(Lanes128 left, Lanes128 right) =>
        new((left.low.AsInt64() * right.low.AsInt64()).AsDouble(), (left.high.AsInt64() * right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Broadcast(bool value) => new(FromBits(value ? ulong.MaxValue : 0));

    [MethodImpl(Hot.Inline)]
    public static bool Any(Mask<Lanes128> mask) => (mask.Bits.low | mask.Bits.high).AsInt64() != Vector128<long>.Zero;

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> And(Mask<Lanes128> left, Mask<Lanes128> right) =>
        new(new(left.Bits.low & right.Bits.low, left.Bits.high & right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Or(Mask<Lanes128> left, Mask<Lanes128> right) =>
        new(new(left.Bits.low | right.Bits.low, left.Bits.high | right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Not(Mask<Lanes128> mask) => new(new(~mask.Bits.low, ~mask.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> Broadcast(long value) => new(FromBits((ulong)value));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> Add(WholeLanes<Lanes128> left, WholeLanes<Lanes128> right) => new(AddBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> Subtract(WholeLanes<Lanes128> left, WholeLanes<Lanes128> right) => new(SubtractBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> Multiply(WholeLanes<Lanes128> left, WholeLanes<Lanes128> right) => new(MultiplyBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Less(WholeLanes<Lanes128> left, WholeLanes<Lanes128> right) => new(new(
        Vector128.LessThan(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector128.LessThan(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes128> Equal(WholeLanes<Lanes128> left, WholeLanes<Lanes128> right) => new(new(
        Vector128.Equals(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector128.Equals(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> WrapToInt32(WholeLanes<Lanes128> value) =>
        new(new((value.Bits.low.AsInt64() << 32 >> 32).AsDouble(), (value.Bits.high.AsInt64() << 32 >> 32).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes128> ToInt64(Lanes128 value) =>
        new(new(Vector128.ConvertToInt64(value.low).AsDouble(), Vector128.ConvertToInt64(value.high).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Lanes128 ToDouble(WholeLanes<Lanes128> value) =>
        new(Vector128.ConvertToDouble(value.Bits.low.AsInt64()), Vector128.ConvertToDouble(value.Bits.high.AsInt64()));
}
