using Exacta.CompilerServices;

namespace Exacta;

internal partial interface IVector<T>
{
    static T ILanes<T>.Exp(T x) => throw new NotImplementedException();

    static T ILanes<T>.Log(T x) => throw new NotImplementedException();

    static T ILanes<T>.Log2(T x) => throw new NotImplementedException();

    static T ILanes<T>.Log10(T x) => throw new NotImplementedException();

    static T ILanes<T>.Cbrt(T x) => throw new NotImplementedException();

    static T ILanes<T>.Sin(T x) => throw new NotImplementedException();

    static T ILanes<T>.Cos(T x) => throw new NotImplementedException();

    static T ILanes<T>.Tan(T x) => throw new NotImplementedException();

    static T ILanes<T>.Asin(T x) => throw new NotImplementedException();

    static T ILanes<T>.Acos(T x) => throw new NotImplementedException();

    static T ILanes<T>.Atan(T x) => throw new NotImplementedException();

    static T ILanes<T>.Sinh(T x) => throw new NotImplementedException();

    static T ILanes<T>.Cosh(T x) => throw new NotImplementedException();

    static T ILanes<T>.Tanh(T x) => throw new NotImplementedException();

    static T ILanes<T>.NormalCdf(T x) => throw new NotImplementedException();

    static T ILanes<T>.NormalQuantile(T x) => throw new NotImplementedException();

    static T ILanes<T>.LogGamma(T x) => throw new NotImplementedException();

    static T ILanes<T>.Atan2(T x, T y) => throw new NotImplementedException();

    static T ILanes<T>.Pow(T x, T y) => throw new NotImplementedException();

    static T ILanes<T>.Remainder(T x, T y) => throw new NotImplementedException();
}
