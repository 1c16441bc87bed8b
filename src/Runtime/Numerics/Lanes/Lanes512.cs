using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Sixteen lanes in two AVX-512 registers. With two side by side, one computes while the other waits for its operands.</summary>
/// <remarks>The three widths repeat each other because .NET keeps the interface that its vectors share internal.</remarks>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Lanes512(Vector512<double> low, Vector512<double> high) : IVector<Lanes512>
{
    private readonly Vector512<double> low = low, high = high;

    public static int Count => 16;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value), Vector512.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.low + right.low, left.high + right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.low - right.low, left.high - right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.low * right.low, left.high * right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.low / right.low, left.high / right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left.low & right.low, left.high & right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left.low | right.low, left.high | right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator ^(Lanes512 left, Lanes512 right) => new(left.low ^ right.low, left.high ^ right.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator -(Lanes512 value) => new(-value.low, -value.high);

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator <<(Lanes512 bits, int count) =>
        new((bits.low.AsInt64() << count).AsDouble(), (bits.high.AsInt64() << count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes512 operator >>>(Lanes512 bits, int count) =>
        new((bits.low.AsInt64() >>> count).AsDouble(), (bits.high.AsInt64() >>> count).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> operator <(Lanes512 left, Lanes512 right) =>
        new(new(Vector512.LessThan(left.low, right.low), Vector512.LessThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> operator >(Lanes512 left, Lanes512 right) =>
        new(new(Vector512.GreaterThan(left.low, right.low), Vector512.GreaterThan(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> operator <=(Lanes512 left, Lanes512 right) =>
        new(new(Vector512.LessThanOrEqual(left.low, right.low), Vector512.LessThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> operator >=(Lanes512 left, Lanes512 right) =>
        new(new(Vector512.GreaterThanOrEqual(left.low, right.low), Vector512.GreaterThanOrEqual(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Equal(Lanes512 left, Lanes512 right) =>
        new(new(Vector512.Equals(left.low, right.low), Vector512.Equals(left.high, right.high)));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Select(Mask<Lanes512> condition, Lanes512 whenTrue, Lanes512 whenFalse) => new(
        Vector512.ConditionalSelect(condition.Bits.low, whenTrue.low, whenFalse.low),
        Vector512.ConditionalSelect(condition.Bits.high, whenTrue.high, whenFalse.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Abs(Lanes512 x) => new(Vector512.Abs(x.low), Vector512.Abs(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Sqrt(Lanes512 x) => new(Vector512.Sqrt(x.low), Vector512.Sqrt(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Floor(Lanes512 x) => new(Vector512.Floor(x.low), Vector512.Floor(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Ceiling(Lanes512 x) => new(Vector512.Ceiling(x.low), Vector512.Ceiling(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Truncate(Lanes512 x) => new(Vector512.Truncate(x.low), Vector512.Truncate(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Round(Lanes512 x) => new(Vector512.Round(x.low), Vector512.Round(x.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Min(Lanes512 x, Lanes512 y) => new(Vector512.Min(x.low, y.low), Vector512.Min(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 Max(Lanes512 x, Lanes512 y) => new(Vector512.Max(x.low, y.low), Vector512.Max(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 MinNative(Lanes512 x, Lanes512 y) => new(Vector512.MinNative(x.low, y.low), Vector512.MinNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 MaxNative(Lanes512 x, Lanes512 y) => new(Vector512.MaxNative(x.low, y.low), Vector512.MaxNative(x.high, y.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 CopySign(Lanes512 x, Lanes512 sign) =>
        new(Vector512.CopySign(x.low, sign.low), Vector512.CopySign(x.high, sign.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 FusedMultiplyAdd(Lanes512 x, Lanes512 y, Lanes512 addend) =>
        new(Vector512.FusedMultiplyAdd(x.low, y.low, addend.low), Vector512.FusedMultiplyAdd(x.high, y.high, addend.high));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 FromBits(ulong bits) => new(Vector512.Create(bits).AsDouble(), Vector512.Create(bits).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes512 AddBits(Lanes512 left, Lanes512 right) =>
        new((left.low.AsInt64() + right.low.AsInt64()).AsDouble(), (left.high.AsInt64() + right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes512 SubtractBits(Lanes512 left, Lanes512 right) =>
        new((left.low.AsInt64() - right.low.AsInt64()).AsDouble(), (left.high.AsInt64() - right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes512 MultiplyBits(Lanes512 left, Lanes512 right) =>
        new((left.low.AsInt64() * right.low.AsInt64()).AsDouble(), (left.high.AsInt64() * right.high.AsInt64()).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Lanes512 RotateLeft(Lanes512 bits, [ConstantExpected] byte count) => Avx512F.IsSupported
        ? new(Avx512F.RotateLeft(bits.low.AsUInt64(), count).AsDouble(), Avx512F.RotateLeft(bits.high.AsUInt64(), count).AsDouble())
        : (bits << count) | (bits >>> (64 - count));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Broadcast(bool value) => new(FromBits(value ? ulong.MaxValue : 0));

    [MethodImpl(Hot.Inline)]
    public static bool Any(Mask<Lanes512> mask) => (mask.Bits.low | mask.Bits.high).AsInt64() != Vector512<long>.Zero;

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> And(Mask<Lanes512> left, Mask<Lanes512> right) =>
        new(new(left.Bits.low & right.Bits.low, left.Bits.high & right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Or(Mask<Lanes512> left, Mask<Lanes512> right) =>
        new(new(left.Bits.low | right.Bits.low, left.Bits.high | right.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Not(Mask<Lanes512> mask) => new(new(~mask.Bits.low, ~mask.Bits.high));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> Broadcast(long value) => new(FromBits((ulong)value));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> Add(WholeLanes<Lanes512> left, WholeLanes<Lanes512> right) => new(AddBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> Subtract(WholeLanes<Lanes512> left, WholeLanes<Lanes512> right) => new(SubtractBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> Multiply(WholeLanes<Lanes512> left, WholeLanes<Lanes512> right) => new(MultiplyBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Less(WholeLanes<Lanes512> left, WholeLanes<Lanes512> right) => new(new(
        Vector512.LessThan(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector512.LessThan(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Mask<Lanes512> Equal(WholeLanes<Lanes512> left, WholeLanes<Lanes512> right) => new(new(
        Vector512.Equals(left.Bits.low.AsInt64(), right.Bits.low.AsInt64()).AsDouble(),
        Vector512.Equals(left.Bits.high.AsInt64(), right.Bits.high.AsInt64()).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> WrapToInt32(WholeLanes<Lanes512> value) =>
        new(new((value.Bits.low.AsInt64() << 32 >> 32).AsDouble(), (value.Bits.high.AsInt64() << 32 >> 32).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<Lanes512> ToInt64(Lanes512 value) =>
        new(new(Vector512.ConvertToInt64(value.low).AsDouble(), Vector512.ConvertToInt64(value.high).AsDouble()));

    [MethodImpl(Hot.Inline)]
    public static Lanes512 ToDouble(WholeLanes<Lanes512> value) =>
        new(Vector512.ConvertToDouble(value.Bits.low.AsInt64()), Vector512.ConvertToDouble(value.Bits.high.AsInt64()));
}
