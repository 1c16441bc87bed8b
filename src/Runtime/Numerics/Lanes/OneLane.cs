using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>A single lane: for machines with no vectors, and for the scalar twin of each lane function.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct OneLane(double value) : IVector<OneLane>
{
    public readonly double Value = value;

    public static int Count => 1;

    public ulong Bits
    {
        [MethodImpl(Hot.Inline)]
        get => BitConverter.DoubleToUInt64Bits(Value);
    }

    [MethodImpl(Hot.Inline)]
    public static implicit operator OneLane(double value) => new(value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator +(OneLane left, OneLane right) => new(left.Value + right.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator -(OneLane left, OneLane right) => new(left.Value - right.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator *(OneLane left, OneLane right) => new(left.Value * right.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator /(OneLane left, OneLane right) => new(left.Value / right.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator &(OneLane left, OneLane right) => FromBits(left.Bits & right.Bits);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator |(OneLane left, OneLane right) => FromBits(left.Bits | right.Bits);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator ^(OneLane left, OneLane right) => FromBits(left.Bits ^ right.Bits);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator -(OneLane value) => new(-value.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator <<(OneLane bits, int count) => FromBits(bits.Bits << count);

    [MethodImpl(Hot.Inline)]
    public static OneLane operator >>>(OneLane bits, int count) => FromBits(bits.Bits >>> count);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> operator <(OneLane left, OneLane right) => Broadcast(left.Value < right.Value);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> operator >(OneLane left, OneLane right) => Broadcast(left.Value > right.Value);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> operator <=(OneLane left, OneLane right) => Broadcast(left.Value <= right.Value);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> operator >=(OneLane left, OneLane right) => Broadcast(left.Value >= right.Value);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Equal(OneLane left, OneLane right) => Broadcast(left.Value == right.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane Select(Mask<OneLane> condition, OneLane whenTrue, OneLane whenFalse) => Any(condition) ? whenTrue : whenFalse;

    [MethodImpl(Hot.Inline)]
    public static OneLane Abs(OneLane x) => new(Math.Abs(x.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Sqrt(OneLane x) => new(Math.Sqrt(x.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Floor(OneLane x) => new(Math.Floor(x.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Ceiling(OneLane x) => new(Math.Ceiling(x.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Truncate(OneLane x) => new(Math.Truncate(x.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane Round(OneLane x) => new(Math.Round(x.Value));

    // Optimized code on .NET 10 takes double.Min of a constant negative zero and a zero to be positive. The vector form is right.
    [MethodImpl(Hot.Inline)]
    public static OneLane Min(OneLane x, OneLane y) => new(Vector128.Min(Vector128.CreateScalar(x.Value), Vector128.CreateScalar(y.Value)).ToScalar());

    [MethodImpl(Hot.Inline)]
    public static OneLane Max(OneLane x, OneLane y) => new(double.Max(x.Value, y.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane MinNative(OneLane x, OneLane y) => new(double.MinNative(x.Value, y.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane MaxNative(OneLane x, OneLane y) => new(double.MaxNative(x.Value, y.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane CopySign(OneLane x, OneLane sign) => new(Math.CopySign(x.Value, sign.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane FusedMultiplyAdd(OneLane x, OneLane y, OneLane addend) => new(Math.FusedMultiplyAdd(x.Value, y.Value, addend.Value));

    [MethodImpl(Hot.Inline)]
    public static OneLane FromBits(ulong bits) => new(BitConverter.UInt64BitsToDouble(bits));

    [MethodImpl(Hot.Inline)]
    public static OneLane AddBits(OneLane left, OneLane right) => FromBits(left.Bits + right.Bits);

    [MethodImpl(Hot.Inline)]
    public static OneLane SubtractBits(OneLane left, OneLane right) => FromBits(left.Bits - right.Bits);

    [MethodImpl(Hot.Inline)]
    public static OneLane MultiplyBits(OneLane left, OneLane right) => FromBits(left.Bits * right.Bits);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Broadcast(bool value) => new(FromBits(value ? ulong.MaxValue : 0));

    [MethodImpl(Hot.Inline)]
    public static bool Any(Mask<OneLane> mask) => mask.Bits.Bits != 0;

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> And(Mask<OneLane> left, Mask<OneLane> right) => new(left.Bits & right.Bits);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Or(Mask<OneLane> left, Mask<OneLane> right) => new(left.Bits | right.Bits);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Not(Mask<OneLane> mask) => new(FromBits(~mask.Bits.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> Broadcast(long value) => new(FromBits((ulong)value));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> Add(WholeLanes<OneLane> left, WholeLanes<OneLane> right) => new(AddBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> Subtract(WholeLanes<OneLane> left, WholeLanes<OneLane> right) => new(SubtractBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> Multiply(WholeLanes<OneLane> left, WholeLanes<OneLane> right) => new(MultiplyBits(left.Bits, right.Bits));

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Less(WholeLanes<OneLane> left, WholeLanes<OneLane> right) => Broadcast((long)left.Bits.Bits < (long)right.Bits.Bits);

    [MethodImpl(Hot.Inline)]
    public static Mask<OneLane> Equal(WholeLanes<OneLane> left, WholeLanes<OneLane> right) => Broadcast(left.Bits.Bits == right.Bits.Bits);

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> WrapToInt32(WholeLanes<OneLane> value) => Broadcast((int)value.Bits.Bits);

    [MethodImpl(Hot.Inline)]
    public static WholeLanes<OneLane> ToInt64(OneLane value) => Broadcast((long)value.Value);

    [MethodImpl(Hot.Inline)]
    public static OneLane ToDouble(WholeLanes<OneLane> value) => new((long)value.Bits.Bits);
}
