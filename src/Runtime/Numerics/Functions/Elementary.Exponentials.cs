using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// The exponential, and what is built on it.
internal static partial class Elementary<T>
{
    /// <summary>Past this size, the exponential is zero or infinite.</summary>
    private const double ExpRange = 750;

    [MethodImpl(Hot.Inline)]
    public static T Exp(in T x) => ScaledExp(x, default, 0);

    [MethodImpl(Hot.Kernel)]
    public static T Pow(in T x, in T power)
    {
        // Any greater power is even, and takes every base but 1 out of range.
        T y = Limit(power, 1e20), size = T.Abs(x);
        T log = ExtendedLog(size, out T logLow), product = y * log;
        T low = T.Select(T.Abs(product) < ExpRange, ProductError(y, log, product) + y * logLow, default);
        T result = ScaledExp(product, low, 0);

        Mask<T> whole = T.Equal(T.Floor(y), y), odd = whole & !T.Equal(T.Floor(y * 0.5), y * 0.5);
        result = T.Select(odd, T.CopySign(result, x), result);
        result = T.Select(x < 0.0 & size < double.PositiveInfinity & !whole, double.NaN, result);
        return T.Select(T.Equal(y, 0.0) | T.Equal(x, 1.0), 1.0, result);
    }

    [MethodImpl(Hot.Kernel)]
    public static T Cbrt(in T x)
    {
        // One step of Halley's method, from a guess so short that its square is exact.
        T size = T.Abs(x), guess = Leading(Exp(Log(size) * (1.0 / 3)), 26), quotient = size / (guess * guess);
        T root = guess + guess * ((quotient - guess) / (guess + guess + quotient));
        return T.Select(size > 0.0 & size < double.PositiveInfinity, T.CopySign(root, x), x);
    }

    [MethodImpl(Hot.Kernel)]
    public static T Sinh(in T x)
    {
        T size = T.Abs(x), half = ScaledExp(size, default, -1), square = x * x;
        T small = size + size * square * Degree7(square, Coefficients.Sinh);
        return T.CopySign(T.Select(size < 1.0, small, half - 0.25 / half), x);
    }

    [MethodImpl(Hot.Kernel)]
    public static T Cosh(in T x)
    {
        T half = ScaledExp(T.Abs(x), default, -1);
        return half + 0.25 / half;
    }

    [MethodImpl(Hot.Kernel)]
    public static T Tanh(in T x)
    {
        T size = T.Abs(x), large = 1.0 - 2.0 / (Exp(size + size) + 1.0), square = x * x;
        T small = size + size * square * Degree11(square, Coefficients.Tanh);
        return T.CopySign(T.Select(size < 0.625, small, large), x);
    }

    /// <summary>exp(high + low) times 2 to the <paramref name="shift"/>, where low is a small correction.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T ScaledExp(in T high, in T low, double shift)
    {
        T x = Limit(high, ExpRange), power = (x * Coefficients.Log2EHigh + Rounder) - Rounder;
        T exact = x - power * Coefficients.Ln2High, correction = low - power * Coefficients.Ln2Low, rest = exact + correction;
        T head = 1.0 + exact;
        T value = head + (((1.0 - head) + exact) + (correction + rest * rest * Degree11(rest, Coefficients.Exp)));

        // In two steps, since the power of two may be out of range when the result is not.
        T half = (power * 0.5 + Rounder) - Rounder;
        return value * PowerOfTwo(half) * PowerOfTwo(power - half + shift);
    }
}
