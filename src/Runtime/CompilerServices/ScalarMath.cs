using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>The functions of <see cref="ILanes{T}"/> for a value that is the same in every lane, with the same bits.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ScalarMath
{
    /// <inheritdoc cref="ILanes{T}.Exp"/>
    public static double Exp(double x) => Elementary<OneLane>.Exp(x).Value;

    /// <inheritdoc cref="ILanes{T}.Log"/>
    public static double Log(double x) => Elementary<OneLane>.Log(x).Value;

    /// <inheritdoc cref="ILanes{T}.Log2"/>
    public static double Log2(double x) => Elementary<OneLane>.Log2(x).Value;

    /// <inheritdoc cref="ILanes{T}.Log10"/>
    public static double Log10(double x) => Elementary<OneLane>.Log10(x).Value;

    /// <inheritdoc cref="ILanes{T}.Cbrt"/>
    public static double Cbrt(double x) => Elementary<OneLane>.Cbrt(x).Value;

    /// <inheritdoc cref="ILanes{T}.Sin"/>
    public static double Sin(double x) => Elementary<OneLane>.Sin(x).Value;

    /// <inheritdoc cref="ILanes{T}.Cos"/>
    public static double Cos(double x) => Elementary<OneLane>.Cos(x).Value;

    /// <inheritdoc cref="ILanes{T}.Tan"/>
    public static double Tan(double x) => Elementary<OneLane>.Tan(x).Value;

    /// <inheritdoc cref="ILanes{T}.Asin"/>
    public static double Asin(double x) => Elementary<OneLane>.Asin(x).Value;

    /// <inheritdoc cref="ILanes{T}.Acos"/>
    public static double Acos(double x) => Elementary<OneLane>.Acos(x).Value;

    /// <inheritdoc cref="ILanes{T}.Atan"/>
    public static double Atan(double x) => Elementary<OneLane>.Atan(x).Value;

    /// <inheritdoc cref="ILanes{T}.Sinh"/>
    public static double Sinh(double x) => Elementary<OneLane>.Sinh(x).Value;

    /// <inheritdoc cref="ILanes{T}.Cosh"/>
    public static double Cosh(double x) => Elementary<OneLane>.Cosh(x).Value;

    /// <inheritdoc cref="ILanes{T}.Tanh"/>
    public static double Tanh(double x) => Elementary<OneLane>.Tanh(x).Value;

    /// <inheritdoc cref="ILanes{T}.NormalCdf"/>
    public static double NormalCdf(double x) => Elementary<OneLane>.NormalCdf(x).Value;

    /// <inheritdoc cref="ILanes{T}.NormalQuantile"/>
    public static double NormalQuantile(double probability) => Elementary<OneLane>.NormalQuantile(probability).Value;

    /// <inheritdoc cref="ILanes{T}.LogGamma"/>
    public static double LogGamma(double x) => Elementary<OneLane>.LogGamma(x).Value;

    /// <inheritdoc cref="ILanes{T}.Atan2"/>
    public static double Atan2(double y, double x) => Elementary<OneLane>.Atan2(y, x).Value;

    /// <inheritdoc cref="ILanes{T}.Pow"/>
    public static double Pow(double x, double power) => Elementary<OneLane>.Pow(x, power).Value;

    /// <inheritdoc cref="ILanes{T}.Remainder"/>
    public static double Remainder(double x, double divisor) => Elementary<OneLane>.Remainder(x, divisor).Value;
}
