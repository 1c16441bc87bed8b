using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// The elementary functions, written once for every width. They use only operations that IEEE 754 rounds exactly, and no fused
/// multiply-add, so each gives the same bits on every processor. No lane's result depends on what the other lanes hold.
/// </summary>
[SkipLocalsInit]
internal static partial class Elementary<T>
    where T : unmanaged, IVector<T>, ILanes<T> // C# finds the conversion from double only on an interface that is named here.
{
    /// <summary>Adding this rounds a small number to a whole one, and leaves that in the low bits of the sum.</summary>
    private const double Rounder = 1.5 * (1L << 52);

    private const int ExponentBias = 1023, FractionBits = 52;

    // The remainder is exact by definition, so the platform's is the same everywhere.
    [MethodImpl(Hot.Kernel)]
    public static T Remainder(in T x, in T divisor)
    {
        T result = x, divisors = divisor;
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Of(ref result, lane) %= Lane.Of(ref divisors, lane);
        return result;
    }

    // Polynomials go by Estrin's scheme: as few operations as Horner's rule, but most of them can run at once.
    [MethodImpl(Hot.Inline)]
    private static T Degree11(T x, ReadOnlySpan<double> coefficients)
    {
        T square = x * x, fourth = square * square;
        return Cubic(x, square, coefficients, 0) + fourth * (Cubic(x, square, coefficients, 4) + fourth * Cubic(x, square, coefficients, 8));
    }

    [MethodImpl(Hot.Inline)]
    private static T Degree7(T x, ReadOnlySpan<double> coefficients)
    {
        T square = x * x;
        return Cubic(x, square, coefficients, 0) + square * square * Cubic(x, square, coefficients, 4);
    }

    [MethodImpl(Hot.Inline)]
    private static T Cubic(T x, T square, ReadOnlySpan<double> coefficients, int start) =>
        (x * coefficients[start + 1] + coefficients[start]) + square * (x * coefficients[start + 3] + coefficients[start + 2]);

    /// <summary>Two to a whole power from -1022 to 1023.</summary>
    [MethodImpl(Hot.Inline)]
    private static T PowerOfTwo(T power) => (power + (Rounder + ExponentBias)) << FractionBits;

    /// <summary>Keeps the leading bits of a number, so that products of such parts are exact.</summary>
    [MethodImpl(Hot.Inline)]
    private static T Leading(T x, int bits) => x & T.FromBits(ulong.MaxValue << (FractionBits + 1 - bits));

    /// <summary>Limits the size of a number, and lets NaN through.</summary>
    [MethodImpl(Hot.Inline)]
    private static T Limit(T x, double size) => T.Select(T.Abs(x) > size, T.CopySign(size, x), x);

    /// <summary>What rounding took from <paramref name="sum"/>, whichever term is the greater (Knuth's two-sum).</summary>
    [MethodImpl(Hot.Inline)]
    private static T SumError(T left, T right, T sum)
    {
        T part = sum - left;
        return (left - (sum - part)) + (right - part);
    }

    /// <summary>What rounding took from the product (Dekker, 1971).</summary>
    [MethodImpl(Hot.Inline)]
    private static T ProductError(T left, T right, T product)
    {
        T leftHigh = Leading(left, 26), leftLow = left - leftHigh, rightHigh = Leading(right, 26), rightLow = right - rightHigh;
        return (leftHigh * rightHigh - product) + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
    }
}
