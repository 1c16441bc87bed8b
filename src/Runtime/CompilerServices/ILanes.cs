using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>
/// One value for each of several replications. Lifted code is written once against this interface, and runs on every
/// vector width and on enclosures. Each operation means, lane by lane, what its namesake means for a <see cref="double"/>.
/// </summary>
/// <typeparam name="T">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The same number in every lane.</summary>
    static abstract implicit operator T(double value);

    /// <summary>The sum.</summary>
    static abstract T operator +(T left, T right);

    /// <summary>The difference.</summary>
    static abstract T operator -(T left, T right);

    /// <summary>The product.</summary>
    static abstract T operator *(T left, T right);

    /// <summary>The quotient.</summary>
    static abstract T operator /(T left, T right);

    /// <summary>The negation.</summary>
    static abstract T operator -(T value);

    /// <summary>The lanes where the left is smaller.</summary>
    static abstract Mask<T> operator <(T left, T right);

    /// <summary>The lanes where the left is greater.</summary>
    static abstract Mask<T> operator >(T left, T right);

    /// <summary>The lanes where the left is smaller or equal.</summary>
    static abstract Mask<T> operator <=(T left, T right);

    /// <summary>The lanes where the left is greater or equal.</summary>
    static abstract Mask<T> operator >=(T left, T right);

    /// <summary>The lanes where the two are equal; never a lane with NaN.</summary>
    static abstract Mask<T> Equal(T left, T right);

    /// <summary>Takes each lane from one of two values.</summary>
    static abstract T Select(Mask<T> condition, T whenTrue, T whenFalse);

    /// <summary>As <see cref="Math.Abs(double)"/>.</summary>
    static abstract T Abs(T x);

    /// <summary>As <see cref="Math.Min(double, double)"/>.</summary>
    static abstract T Min(T x, T y);

    /// <summary>As <see cref="Math.Max(double, double)"/>.</summary>
    static abstract T Max(T x, T y);

    /// <summary>As <see cref="Math.Sqrt"/>.</summary>
    static abstract T Sqrt(T x);

    /// <summary>As <see cref="Math.Floor(double)"/>.</summary>
    static abstract T Floor(T x);

    /// <summary>As <see cref="Math.Ceiling(double)"/>.</summary>
    static abstract T Ceiling(T x);

    /// <summary>As <see cref="Math.Truncate(double)"/>.</summary>
    static abstract T Truncate(T x);

    /// <summary>As <see cref="Math.Round(double)"/>: halves go to the even neighbour.</summary>
    static abstract T Round(T x);

    /// <summary>As <see cref="Math.CopySign"/>.</summary>
    static abstract T CopySign(T x, T sign);

    /// <summary>As <see cref="Math.FusedMultiplyAdd"/>.</summary>
    static abstract T FusedMultiplyAdd(T x, T y, T addend);

    /// <summary>The same truth value in every lane.</summary>
    internal static abstract Mask<T> Broadcast(bool value);

    /// <summary>Whether the mask may be set in some lane.</summary>
    internal static abstract bool Any(Mask<T> mask);

    internal static abstract Mask<T> And(Mask<T> left, Mask<T> right);

    internal static abstract Mask<T> Or(Mask<T> left, Mask<T> right);

    internal static abstract Mask<T> Not(Mask<T> mask);
}
