using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

// The trigonometric functions and their inverses.
internal static partial class Elementary<T>
{
    /// <summary>Up to this angle, the number of quarter turns has 20 bits, so its products with the pieces of pi / 2 are exact.</summary>
    private const double ModerateAngle = 1 << 20;

    [MethodImpl(Hot.Inline)]
    public static T Sin(in T x) => SinAndCos(x, out _);

    [MethodImpl(Hot.Inline)]
    public static T Cos(in T x)
    {
        SinAndCos(x, out T cos);
        return cos;
    }

    [MethodImpl(Hot.Inline)]
    public static T Tan(in T x) => SinAndCos(x, out T cos) / cos;

    [MethodImpl(Hot.Kernel)]
    public static T Asin(in T x) => Atan2(x, T.Sqrt((1.0 - x) * (1.0 + x)));

    [MethodImpl(Hot.Kernel)]
    public static T Acos(in T x) => Atan2(T.Sqrt((1.0 - x) * (1.0 + x)), x);

    [MethodImpl(Hot.Inline)]
    public static T Atan(in T x) => Atan2(x, 1.0);

    [MethodImpl(Hot.Kernel)]
    public static T Atan2(in T y, in T x)
    {
        T rise = T.Abs(y), run = T.Abs(x);
        Mask<T> steep = rise > run, backward = T.CopySign(1.0, x) < 0.0;
        T slope = T.Select(steep, run, rise) / T.Select(steep, rise, run);
        slope = T.Select(T.Equal(rise, run), T.Select(rise > 0.0, 1.0, default), slope);

        // The result is a whole number of eighths of a turn, plus or minus a small angle.
        Mask<T> diagonal = slope > 0.5;
        T t = T.Select(diagonal, (slope - 1.0) / (slope + 1.0), slope), square = t * t;
        T angle = t + t * square * Degree11(square, Coefficients.Atan), eighths = T.Select(diagonal, 1.0, default);
        eighths = T.Select(steep, 2.0 - eighths, eighths);
        eighths = T.Select(backward, 4.0 - eighths, eighths);
        angle = T.Select(steep ^ backward, -angle, angle);
        return T.CopySign(eighths * Coefficients.QuarterPiHigh + (angle + eighths * Coefficients.QuarterPiLow), y);
    }

    [MethodImpl(Hot.Kernel)]
    private static T SinAndCos(in T x, out T cos)
    {
        T quarters = Reduce(T.Abs(x), out T angle, out T low), square = angle * angle, half = 0.5 * square, head = 1.0 - half;
        T sine = angle + (angle * square * Degree7(square, Coefficients.Sin) + low * head);
        T cosine = head + (((1.0 - head) - half) + (square * square * Degree7(square, Coefficients.Cos) - angle * low));

        // The lowest bit of the number of quarter turns swaps the two, and the next gives the sign.
        T sign = -0.0, turns = quarters + Rounder;
        Mask<T> odd = ((turns << 63) | 1.0) < 0.0;
        T sin = T.Select(odd, cosine, sine) ^ (((turns << 62) ^ x) & sign);
        cos = T.Select(odd, sine, cosine) ^ (((turns + 1.0) << 62) & sign);
        return sin;
    }

    /// <summary>Takes the nearest whole number of quarter turns from an angle that is not negative, leaving high + low.</summary>
    [MethodImpl(Hot.Kernel)]
    private static T Reduce(in T x, out T high, out T low)
    {
        T quarters = (x * (2 / Math.PI) + Rounder) - Rounder;
        T first = x - quarters * Coefficients.HalfPiFirst;
        T secondPiece = quarters * -Coefficients.HalfPiSecond, second = first + secondPiece;
        T thirdPiece = quarters * -Coefficients.HalfPiThird, third = second + thirdPiece;
        T rest = SumError(first, secondPiece, second) + SumError(second, thirdPiece, third) - quarters * Coefficients.HalfPiFourth;
        high = third + rest;
        low = (third - high) + rest;
        return (x > ModerateAngle).Any ? ReduceLarge(x, quarters, ref high, ref low) : quarters;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T ReduceLarge(T x, T quarters, ref T high, ref T low)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            double angle = Lane.Of(ref x, lane);
            if (angle is > ModerateAngle and < double.PositiveInfinity)
                (Lane.Of(ref quarters, lane), Lane.Of(ref high, lane), Lane.Of(ref low, lane)) = ReduceExactly(angle);
        }

        return quarters;
    }

    /// <summary>Multiplies by just those digits of 2 / pi that matter modulo a whole turn (Payne and Hanek, 1983).</summary>
    private static (double Quarters, double High, double Low) ReduceExactly(double angle)
    {
        int exponent = Math.ILogB(angle) - FractionBits;
        UInt128 whole = (ulong)Math.ScaleB(angle, -exponent);
        (int word, int bit) = Math.DivRem(exponent + 62, 64);
        ulong Digits(int i) => (ulong)(new UInt128(Coefficients.TwoOverPi[word + i], Coefficients.TwoOverPi[word + i + 1]) >> (64 - bit));

        // The top two bits count quarter turns, and the others are the signed fraction of one.
        UInt128 turn = ((whole * Digits(0)) << 64) + whole * Digits(1) + ((whole * Digits(2)) >> 64);
        Int128 fraction = (Int128)(turn << 2);
        double head = Math.ScaleB((long)(fraction >> 75), 75), tail = Math.ScaleB((long)(fraction >> 22) & ((1L << 53) - 1), 22);
        double sum = head + tail, sumLow = (head - sum) + tail + (long)(fraction & ((1 << 22) - 1));
        double high = sum * Coefficients.QuarterPiHigh;
        double low = Elementary<OneLane>.ProductError(sum, Coefficients.QuarterPiHigh, high).Value
            + (sum * Coefficients.QuarterPiLow + sumLow * Coefficients.QuarterPiHigh);
        return ((int)((turn + (UInt128.One << 125)) >> 126), Math.ScaleB(high + low, -127), Math.ScaleB((high - (high + low)) + low, -127));
    }
}
