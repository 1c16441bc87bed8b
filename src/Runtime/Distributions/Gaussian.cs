using MathNet.Numerics;

namespace Exacta;

/// <summary>The standard normal law, accurate relative to the tail in question.</summary>
internal static class Gaussian
{
    public static double Density(double z) => Math.Exp(-0.5 * z * z) * Constants.InvSqrt2Pi;

    public static double Cdf(double z) => 0.5 * SpecialFunctions.Erfc(-z * Constants.Sqrt1Over2);

    /// <summary>The point that is exceeded with this probability.</summary>
    public static double UpperPoint(double probability) => Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);
}
