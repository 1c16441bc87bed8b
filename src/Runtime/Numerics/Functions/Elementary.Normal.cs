using System.Runtime.CompilerServices;

namespace Exacta;

// The normal law. Both functions have one ratio of polynomials for all but the far tails, which cost more and are rarely reached.
internal static partial class Elementary<T>
{
    /// <summary>The greatest size that the central formula of the distribution function covers.</summary>
    private const double CentralScore = 4;

    /// <summary>The least <see cref="Spread"/> that the central formula of the quantile covers. One draw in 2,000 lies beyond it.</summary>
    private const double CentralSpread = 0.0156;

    [MethodImpl(Hot.Kernel)]
    public static T NormalCdf(in T x)
    {
        // The tail falls too fast for a short ratio to follow, but its fourth root does not.
        T size = T.Abs(x), root = Degree7(size, Coefficients.TailRoot) / Degree11(size, Coefficients.TailRootDenominator);
        T square = root * root, tail = 0.5 * square * square, central = T.Select(x > 0.0, 1.0 - tail, tail);
        if (!(size > CentralScore).Any)
            return central;

        // A copy, so that the usual path keeps its value in registers.
        T centrals = central;
        return WithCdfTails(x, centrals);
    }

    [MethodImpl(Hot.Kernel)]
    public static T NormalQuantile(in T probability) => NormalQuantile(probability, Spread(probability));

    /// <summary>As a function of this, the quantile is smooth so far out that a logarithm is rarely needed.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Spread(T probability) => T.Sqrt(probability * (1.0 - probability));

    /// <summary>The normal quantile, for a caller that has the <see cref="Spread"/> already.</summary>
    [MethodImpl(Hot.Inline)]
    public static T NormalQuantile(T probability, T spread)
    {
        T central = (probability - 0.5) * Degree11(spread, Coefficients.Quantile) / Degree11(spread, Coefficients.QuantileDenominator);
        if (!(spread < CentralSpread).Any)
            return central;

        T probabilities = probability, spreads = spread, centrals = central;
        return WithQuantileTails(probabilities, spreads, centrals);
    }

    [MethodImpl(Hot.Kernel)]
    private static T WithCdfTails(in T x, in T central)
    {
        // The square is split, as its rounding would cost the far tail three digits.
        T size = T.Abs(Limit(x, 39)), square = size * size;
        T density = ScaledExp(-0.5 * square, -0.5 * ProductError(size, size, square), 0);
        T tail = density * (Degree7(size, Coefficients.Mills) / Degree7(size, Coefficients.MillsDenominator));
        return T.Select(size > CentralScore, T.Select(x > 0.0, 1.0 - tail, tail), central);
    }

    [MethodImpl(Hot.Kernel)]
    private static T WithQuantileTails(in T probability, in T spread, in T central)
    {
        T tail = T.Select(probability < 0.5, probability, 1.0 - probability), depth = T.Sqrt(-Log(tail)) - 2.75;
        T size = Degree11(depth, Coefficients.QuantileTail) / Degree11(depth, Coefficients.QuantileTailDenominator);
        size = T.Select(tail > 0.0, size, double.PositiveInfinity);
        return T.Select(spread < CentralSpread, T.CopySign(size, probability - 0.5), central);
    }
}
