using Exacta.CompilerServices;
using MathNet.Numerics;

namespace Exacta;

/// <summary>The standard normal law, accurate relative to the tail in question, and the same to the last bit on every platform.</summary>
internal static class Gaussian
{
    public static double Density(double z) => ScalarMath.Exp(-0.5 * z * z) * Constants.InvSqrt2Pi;

    public static double Cdf(double z) => ScalarMath.NormalCdf(z);

    /// <summary>The point that is exceeded with this probability.</summary>
    public static double UpperPoint(double probability) => 0 - ScalarMath.NormalQuantile(probability);
}
