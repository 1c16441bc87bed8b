using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// These melt into the caller and pass references on, because the JIT copies a lane argument in slow 16-byte pieces.
internal partial interface IVector<T>
{
    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Exp(T x) => Elementary<T>.Exp(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Log(T x) => Elementary<T>.Log(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Log2(T x) => Elementary<T>.Log2(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Log10(T x) => Elementary<T>.Log10(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Cbrt(T x) => Elementary<T>.Cbrt(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Sin(T x) => Elementary<T>.Sin(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Cos(T x) => Elementary<T>.Cos(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Tan(T x) => Elementary<T>.Tan(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Asin(T x) => Elementary<T>.Asin(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Acos(T x) => Elementary<T>.Acos(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Atan(T x) => Elementary<T>.Atan(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Sinh(T x) => Elementary<T>.Sinh(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Cosh(T x) => Elementary<T>.Cosh(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Tanh(T x) => Elementary<T>.Tanh(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.NormalCdf(T x) => Elementary<T>.NormalCdf(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.NormalQuantile(T probability) => Elementary<T>.NormalQuantile(probability);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.LogGamma(T x) => Elementary<T>.LogGamma(x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Atan2(T y, T x) => Elementary<T>.Atan2(y, x);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Pow(T x, T power) => Elementary<T>.Pow(x, power);

    [MethodImpl(Hot.Inline)]
    static T ILanes<T>.Remainder(T x, T divisor) => Elementary<T>.Remainder(x, divisor);
}
