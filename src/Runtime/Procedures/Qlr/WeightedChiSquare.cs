using System.Numerics;

namespace Exacta;

/// <summary>The law of a sum of independent chi-square variables of one degree of freedom, each times a weight.</summary>
internal static class WeightedChiSquare
{
    /// <summary>The trapezoidal rule converges geometrically here, and with this step its error is below rounding.</summary>
    private const double Step = 1.0 / 16;

    /// <summary>
    /// The probability of exceeding <paramref name="x"/>, for weights that are not negative and not all zero. It inverts the moment
    /// generating function along a hyperbola through the saddle point, where the integrand is largest and does not oscillate. So,
    /// unlike Ruben's series, it is quick for very unequal weights, and unlike Imhof's integral it keeps its digits in far tails.
    /// </summary>
    public static double UpperTail(double x, IReadOnlyList<double> weights)
    {
        // In these units the function is the product of (1 - w s)^(-1/2), whose first singularity is at s = 1.
        double largest = weights.Max(), point = x / (2 * largest);
        double[] scaled = [.. weights.Select(weight => weight / largest)];
        if (point < 1e-40)
            return 1;
        if (point > 2000 + 10.0 * scaled.Length)
            return 0;

        // Below the mean, the path passes on the other side of the pole at zero, and gives the lower tail with a minus sign.
        bool upper = point >= scaled.Sum() / 2;
        (double low, double high) = upper ? (1e-12, 1 - 1e-12) : (-(scaled.Length + 2) / point, -0.5 / point);
        double saddle = Root.Between(s => scaled.Sum(w => w / (2 * (1 - w * s))) - point - 1 / s, low, high, 1e-9 * Math.Min(1, point));
        double width = 1 / Math.Sqrt(scaled.Sum(w => Math.Pow(w / (1 - w * saddle), 2) / 2) + 1 / (saddle * saddle));
        double peak = LogIntegrand(saddle).Real, sum = Math.CopySign(width / 2, saddle);
        for (double u = Step; u < 200; u += Step)
        {
            Complex s = saddle + width * new Complex((Math.Cosh(u) - 1) / 2, Math.Sinh(u));
            Complex term = Complex.Exp(LogIntegrand(s) - peak) * width * new Complex(Math.Sinh(u) / 2, Math.Cosh(u));
            sum += term.Imaginary;
            if (term.Magnitude < 1e-17 * width)
                break;
        }

        return Math.Clamp((upper ? 0 : 1) + Math.Exp(peak) * sum * Step / Math.PI, 0, 1);

        Complex LogIntegrand(Complex s) => scaled.Aggregate(-s * point - Complex.Log(s), (log, w) => log - Complex.Log(1 - w * s) / 2);
    }
}
