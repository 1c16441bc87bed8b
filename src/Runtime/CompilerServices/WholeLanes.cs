using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

/// <summary>
/// A <see cref="long"/> for each lane; the default is zero. An <see cref="int"/> is held the same way, and lifted code
/// wraps it after each operation that can overflow.
/// </summary>
/// <typeparam name="T">The lanes.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct WholeLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The lanes' own encoding of the integers.</summary>
    internal readonly T Bits;

    [MethodImpl(Hot.Inline)]
    internal WholeLanes(T bits) => Bits = bits;

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(Hot.Inline)]
    public static implicit operator WholeLanes<T>(long value) => T.Broadcast(value);

    /// <summary>The sum.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> operator +(WholeLanes<T> left, WholeLanes<T> right) => T.Add(left, right);

    /// <summary>The difference.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> operator -(WholeLanes<T> left, WholeLanes<T> right) => T.Subtract(left, right);

    /// <summary>The product.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> operator *(WholeLanes<T> left, WholeLanes<T> right) => T.Multiply(left, right);

    /// <summary>The negation.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> operator -(WholeLanes<T> value) => T.Subtract(default, value);

    /// <summary>The bitwise complement.</summary>
    [MethodImpl(Hot.Inline)]
    public static WholeLanes<T> operator ~(WholeLanes<T> value) => T.Subtract(-1, value);

    /// <summary>The bits set in both.</summary>
    public static WholeLanes<T> operator &(WholeLanes<T> left, WholeLanes<T> right) => T.Apply(WholeOperation.And, left, right);

    /// <summary>The bits set in either.</summary>
    public static WholeLanes<T> operator |(WholeLanes<T> left, WholeLanes<T> right) => T.Apply(WholeOperation.Or, left, right);

    /// <summary>The bits set in exactly one.</summary>
    public static WholeLanes<T> operator ^(WholeLanes<T> left, WholeLanes<T> right) => T.Apply(WholeOperation.Xor, left, right);

    /// <summary>The shift to the left, by the low six bits of the count.</summary>
    public static WholeLanes<T> operator <<(WholeLanes<T> value, WholeLanes<T> count) => T.Apply(WholeOperation.ShiftLeft, value, count);

    /// <summary>The arithmetic shift to the right, by the low six bits of the count.</summary>
    public static WholeLanes<T> operator >>(WholeLanes<T> value, WholeLanes<T> count) => T.Apply(WholeOperation.ShiftRight, value, count);

    /// <summary>The lanes where the left is smaller.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator <(WholeLanes<T> left, WholeLanes<T> right) => T.Less(left, right);

    /// <summary>The lanes where the left is greater.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator >(WholeLanes<T> left, WholeLanes<T> right) => T.Less(right, left);

    /// <summary>The lanes where the left is smaller or equal.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator <=(WholeLanes<T> left, WholeLanes<T> right) => T.Not(T.Less(right, left));

    /// <summary>The lanes where the left is greater or equal.</summary>
    [MethodImpl(Hot.Inline)]
    public static Mask<T> operator >=(WholeLanes<T> left, WholeLanes<T> right) => T.Not(T.Less(left, right));
}
