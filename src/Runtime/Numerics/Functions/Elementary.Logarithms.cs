using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// With x = 2^power (1 + f) and s = f / (2 + f), the logarithm is power log(2) + 2 atanh(s).
internal static partial class Elementary<T>
{
    [MethodImpl(Hot.Kernel)]
    public static T Log(in T x)
    {
        T f = Decompose(x, out T power), s = f / (2.0 + f), square = s * s, half = 0.5 * f * f;

        // 2s = f - f^2 / 2 + s f^2 / 2, which leaves the rounding of s in the smallest term.
        T small = s * (half + square * Degree7(square, Coefficients.Log)) + power * Coefficients.Ln2Low;
        return WithLogLimits(x, power * Coefficients.Ln2High + (f - (half - small)));
    }

    [MethodImpl(Hot.Inline)]
    public static T Log2(in T x) => ScaledLog(x, Coefficients.Log2EHigh, Coefficients.Log2ELow);

    [MethodImpl(Hot.Inline)]
    public static T Log10(in T x) => ScaledLog(x, Coefficients.Log10EHigh, Coefficients.Log10ELow);

    /// <summary>log(1 + x) for a finite x, accurate near zero too.</summary>
    [MethodImpl(Hot.Kernel)]
    public static T LogOnePlus(in T x)
    {
        T sum = 1.0 + x;
        return Log(sum) + (x - (sum - 1.0)) / sum;
    }

    [MethodImpl(Hot.Kernel)]
    public static T LogGamma(in T x)
    {
        const double HalfLogTwoPiLessHalf = 0.4189385332046727;
        T log = Log(x), inverse = 1.0 / x;
        T stirling = (x - 0.5) * (log - 1.0) + (HalfLogTwoPiLessHalf + inverse * Degree7(inverse * inverse, Coefficients.Stirling));

        // The zeros at 1 and 2 are factored out. Below a half, gamma(x) = gamma(x + 1) / x.
        Mask<T> small = x < 0.5;
        T shifted = T.Select(small, x + 1.0, x), zeros = (x - 1.0) * T.Select(small, x, x - 2.0);
        T ratio = Degree11(shifted, Coefficients.LogGamma) / Degree11(shifted, Coefficients.LogGammaDenominator);
        return T.Select(x < 12.0, zeros * ratio + T.Select(small, -log, default), stirling);
    }

    [MethodImpl(Hot.Kernel)]
    private static T ScaledLog(in T x, double factor, double factorLow)
    {
        T log = ExtendedLog(x, out T low), product = log * factor;
        return WithLogLimits(x, product + (ProductError(log, factor, product) + (low * factor + log * factorLow)));
    }

    /// <summary>The logarithm to about 64 bits, as the result plus <paramref name="low"/>.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T ExtendedLog(in T x, out T low)
    {
        T f = Decompose(x, out T power), divisor = 2.0 + f, s = f / divisor, square = s * s;

        // s = head + tail, where the head is so short that its cube is exact.
        T head = Leading(s, 17), fHigh = Leading(f, 26), twice = head + head;
        T tail = ((f - twice) - head * fHigh - head * (f - fHigh)) / divisor;
        T cubes = twice * head * head, third = Leading(cubes * (1.0 / 3), 26);
        T thirdLow = ((cubes - 3.0 * third) + (tail + tail) * (square + head * (s + head))) * (1.0 / 3);
        T series = s * square * square * Degree7(square, Coefficients.LogExtended);

        T whole = power * Coefficients.Ln2High, first = whole + twice, second = first + third;
        T rest = ((whole - first) + twice) + ((first - second) + third) + power * Coefficients.Ln2Low + thirdLow + (tail + tail) + series;
        T high = second + rest;
        low = (second - high) + rest;
        return WithLogLimits(x, high);
    }

    /// <summary>Splits a positive number into 2^power (1 + f), with 1 + f between the square roots of a half and of two, and returns f.</summary>
    [MethodImpl(Hot.Inline)]
    private static T Decompose(T x, out T power)
    {
        const ulong One = 0x3FF0000000000000, RootOfHalf = 0x3FE6A09E667F3BCD, Fraction = (1UL << FractionBits) - 1;
        const double LeastNormal = 2.2250738585072014e-308, Lift = 1L << FractionBits;
        Mask<T> subnormal = x < LeastNormal;
        T bits = T.AddBits(T.Select(subnormal, x * Lift, x), T.FromBits(One - RootOfHalf));
        power = ((bits >>> FractionBits) | Lift) - T.Select(subnormal, Lift + ExponentBias + FractionBits, Lift + ExponentBias);
        return T.AddBits(bits & T.FromBits(Fraction), T.FromBits(RootOfHalf)) - 1.0;
    }

    [MethodImpl(Hot.Inline)]
    private static T WithLogLimits(T x, T log) => T.Select(
        x > 0.0,
        T.Select(x < double.PositiveInfinity, log, x),
        T.Select(T.Equal(x, 0.0), double.NegativeInfinity, double.NaN));
}
