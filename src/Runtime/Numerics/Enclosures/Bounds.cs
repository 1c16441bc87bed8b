using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Interval arithmetic on computed values, in each lane. Rounding is monotone, so the rounded result at the ends bounds
/// the rounded result between them: nothing is widened, and a point stays a point. Negative zero lies below zero.
/// </summary>
/// <remarks>Bounds with a NaN end, or with both ends infinite and apart, are unknown: the value may be anything, NaN too.</remarks>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Bounds<T>(T low, T high)
    where T : unmanaged, IVector<T>, ILanes<T>
{
    public readonly T Low = low, High = high;

    public static Bounds<T> Unknown => new(double.NaN, double.NaN);

    /// <summary>The lanes whose value is surely not NaN.</summary>
    public Mask<T> IsKnown
    {
        [MethodImpl(Hot.Inline)]
        get => (Low <= High) & ((Low > double.NegativeInfinity) | (High < double.PositiveInfinity));
    }

    public Mask<T> IsFinite => (Low > double.NegativeInfinity) & (High < double.PositiveInfinity) & (Low <= High);

    /// <summary>The lanes whose value is known to the last bit.</summary>
    public Mask<T> IsPoint => T.Equal(new WholeLanes<T>(Low), new WholeLanes<T>(High)) & (Low <= High);

    /// <summary>The lanes where the sign bit is the same throughout.</summary>
    public Mask<T> HasOneSign => new WholeLanes<T>(Low ^ High) >= 0;

    public T Magnitude => T.Max(T.Abs(Low), T.Abs(High));

    [MethodImpl(Hot.Inline)]
    public static Bounds<T> operator +(in Bounds<T> x, in Bounds<T> y) => new(x.Low + y.Low, x.High + y.High);

    [MethodImpl(Hot.Inline)]
    public static Bounds<T> operator -(in Bounds<T> x, in Bounds<T> y) => new(x.Low - y.High, x.High - y.Low);

    [MethodImpl(Hot.Inline)]
    public static Bounds<T> operator -(in Bounds<T> x) => new(-x.High, -x.Low);

    [MethodImpl(Hot.Inline)]
    public static Bounds<T> operator *(in Bounds<T> x, in Bounds<T> y) => Around(x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High);

    [MethodImpl(Hot.Kernel)]
    public static Bounds<T> operator /(in Bounds<T> x, in Bounds<T> y) =>
        Around(x.Low / y.Low, x.Low / y.High, x.High / y.Low, x.High / y.High).OnlyIf(y.HasOneSign);

    /// <summary>The least bounds around the values at four corners.</summary>
    [MethodImpl(Hot.Inline)]
    public static Bounds<T> Around(T a, T b, T c, T d) => new(T.Min(T.Min(a, b), T.Min(c, d)), T.Max(T.Max(a, b), T.Max(c, d)));

    [MethodImpl(Hot.Inline)]
    public static Bounds<T> Select(Mask<T> condition, in Bounds<T> whenTrue, in Bounds<T> whenFalse) =>
        new(T.Select(condition, whenTrue.Low, whenFalse.Low), T.Select(condition, whenTrue.High, whenFalse.High));

    [MethodImpl(Hot.Kernel)]
    public static Bounds<T> Hull(in Bounds<T> x, in Bounds<T> y) => new(T.Min(x.Low, y.Low), T.Max(x.High, y.High));

    [MethodImpl(Hot.Kernel)]
    public static Bounds<T> Max(in Bounds<T> x, in Bounds<T> y) =>
        new Bounds<T>(T.Max(x.Low, y.Low), T.Max(x.High, y.High)).OnlyIf(x.IsKnown & y.IsKnown);

    [MethodImpl(Hot.Kernel)]
    public static Bounds<T> FusedMultiplyAdd(in Bounds<T> x, in Bounds<T> y, in Bounds<T> addend) =>
        Hull(FusedCorners(x, y, addend.Low), FusedCorners(x, y, addend.High));

    [MethodImpl(Hot.Kernel)]
    public Bounds<T> Abs() => new Bounds<T>(T.Max(T.Max(Low, -High), 0.0), Magnitude).OnlyIf(IsKnown);

    /// <summary>Makes the other lanes unknown.</summary>
    [MethodImpl(Hot.Inline)]
    public Bounds<T> OnlyIf(Mask<T> valid) => Select(valid, this, Unknown);

    [MethodImpl(Hot.Kernel)]
    private static Bounds<T> FusedCorners(in Bounds<T> x, in Bounds<T> y, T addend) => Around(
        T.FusedMultiplyAdd(x.Low, y.Low, addend),
        T.FusedMultiplyAdd(x.Low, y.High, addend),
        T.FusedMultiplyAdd(x.High, y.Low, addend),
        T.FusedMultiplyAdd(x.High, y.High, addend));
}
