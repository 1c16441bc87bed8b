using MathNet.Numerics;

namespace Exacta;

/// <summary>Probabilities as logarithms, which keep their digits in far tails and at large parameters.</summary>
internal static class LogProbability
{
    /// <summary>The logarithm of 1 - p, from that of p.</summary>
    public static double Complement(double log) =>
        log < -1 ? SpecialFunctions.Log1p(-Math.Exp(log)) : Math.Log(-ExpMinusOne(Math.Min(log, 0)));

    /// <summary>exp(x) - 1 by Kahan's correction. Math.NET's series stops at about eight digits, and the platform's just subtracts.</summary>
    public static double ExpMinusOne(double x)
    {
        double exp = Math.Exp(x);
        return exp == 1 ? x : Math.Abs(x) > 1 ? exp - 1 : (exp - 1) * x / Math.Log(exp);
    }

    /// <summary>
    /// The Poisson probability of a count, which need not be whole. The saddle-point form (Loader, 2000) avoids the
    /// difference of two large logarithms, which would lose a digit for each digit of the mean.
    /// </summary>
    public static double Poisson(double count, double mean)
    {
        if (count == 0)
            return -mean;
        if (count < 16)
            return count * Math.Log(mean) - mean - SpecialFunctions.GammaLn(count + 1);

        double r = 1 / (count * count);
        double stirling = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / count;
        return -stirling - Deviance(count, mean) - 0.5 * Math.Log(2 * Math.PI * count);
    }

    /// <summary>The standard normal distribution function.</summary>
    public static double NormalCdf(double z) =>
        z > -30 ? Math.Log(Gaussian.Cdf(z)) : -0.5 * z * z - Constants.LogSqrt2Pi - Math.Log(NormalCdfSlope(z));

    /// <summary>The derivative of <see cref="NormalCdf"/>: the density over the distribution function.</summary>
    public static double NormalCdfSlope(double z)
    {
        if (z > -30)
            return Gaussian.Density(z) / Gaussian.Cdf(z);

        // Laplace's continued fraction, of which ten terms are ample this far out.
        double fraction = -z;
        for (int k = 10; k > 0; k--)
            fraction = -z + k / fraction;
        return fraction;
    }

    /// <summary>count ln(count / mean) + mean - count, by a series where those terms cancel.</summary>
    private static double Deviance(double count, double mean)
    {
        double gap = count - mean, v = gap / (count + mean);
        if (Math.Abs(v) > 0.1)
            return count * (mean > 1e-200 ? Math.Log(count / mean) : Math.Log(count) - Math.Log(mean)) - gap;

        double sum = gap * v, term = 2 * count * v;
        for (int k = 3; k <= 19; k += 2)
        {
            term *= v * v;
            sum += term / k;
        }

        return sum;
    }
}
