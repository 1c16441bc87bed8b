using System.Runtime.CompilerServices;

namespace Exacta;

// The normal law.
internal static partial class Elementary<T>
{
    /// <summary>The least sqrt(p (1 - p)) that the central formula covers. One draw in 2,000 lies beyond it.</summary>
    private const double CentralSpread = 0.0156;

    [MethodImpl(Hot.Kernel)]
    public static T NormalCdf(in T x)
    {
        const double Range = 39, Lift = 100, Drop = 1.0 / (1L << 50) / (1L << 50);
        T size = T.Abs(x);
        size = T.Select(size > Range, Range, size);

        // exp(-x^2 / 2) = 2^power exp(rest). The square is split, as its rounding would cost the far tail three digits.
        T head = Leading(size, 26), power = (size * size * (-0.5 * Coefficients.Log2EHigh) + Rounder) - Rounder;
        T twiceRest = (power * (-2 * Coefficients.Ln2High) - head * head) + (power * (-2 * Coefficients.Ln2Low) - (size - head) * (size + head));
        T rest = 0.5 * twiceRest, square = rest * rest;

        // exp(rest) = (1 + tanh(rest / 2)) / (1 - tanh(rest / 2)), so that one division serves both ratios.
        T odd = rest * Polynomial(square, Coefficients.HalfTanh), even = Polynomial(square, Coefficients.HalfTanhDenominator);
        T ratio = Polynomial(size, Coefficients.Mills) * (even + odd) / (Polynomial(size, Coefficients.MillsDenominator) * (even - odd));
        T tail = ratio * PowerOfTwo(power + Lift) * Drop;
        return T.Select(x > 0.0, 1.0 - tail, tail);
    }

    [MethodImpl(Hot.Kernel)]
    public static T NormalQuantile(in T probability) => InlineNormalQuantile(probability);

    /// <summary>The body of <see cref="NormalQuantile"/>, for the kernel that draws normals.</summary>
    [MethodImpl(Hot.Inline)]
    public static T InlineNormalQuantile(T probability)
    {
        // As a function of this spread, the quantile is smooth so far out that a logarithm is rarely needed.
        T spread = T.Sqrt(probability * (1.0 - probability));
        T central = (probability - 0.5) * Polynomial(spread, Coefficients.Quantile) / Polynomial(spread, Coefficients.QuantileDenominator);
        if (!(spread < CentralSpread).Any)
            return central;

        // Copies, so that the usual path keeps its values in registers.
        T probabilities = probability, spreads = spread, centrals = central;
        return WithQuantileTails(probabilities, spreads, centrals);
    }

    [MethodImpl(Hot.Kernel)]
    private static T WithQuantileTails(in T probability, in T spread, in T central)
    {
        T tail = T.Select(probability < 0.5, probability, 1.0 - probability), depth = T.Sqrt(-Log(tail)) - 2.75;
        T size = Polynomial(depth, Coefficients.QuantileTail) / Polynomial(depth, Coefficients.QuantileTailDenominator);
        size = T.Select(tail > 0.0, size, double.PositiveInfinity);
        return T.Select(spread < CentralSpread, T.CopySign(size, probability - 0.5), central);
    }
}
