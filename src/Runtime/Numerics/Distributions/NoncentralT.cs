using MathNet.Numerics.Integration;

namespace Exacta;

/// <summary>The noncentral t law. Each tail is accurate to 1e-9 of its own size, down to 1e-300.</summary>
public static class NoncentralT
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 16);
    private static readonly double[] Nodes = Rule.Abscissas, Weights = Rule.Weights;

    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    /// <param name="x">The point.</param>
    /// <param name="degreesOfFreedom">From 0.01 to 1e10; it need not be whole.</param>
    /// <param name="noncentrality">The mean of the numerator: any finite number. Zero gives Student's law.</param>
    /// <exception cref="ArgumentException">An argument is NaN or out of range.</exception>
    public static double Cdf(double x, double degreesOfFreedom, double noncentrality)
    {
        LawArguments.Point(x);
        LawArguments.DegreesOfFreedom(degreesOfFreedom);
        if (!double.IsFinite(noncentrality))
            throw Check.OutOfRange(nameof(noncentrality), $"noncentrality is not finite. Pass a finite number.");
        if (double.IsInfinity(x))
            return x > 0 ? 1 : 0;
        return x == 0 ? Gaussian.Cdf(-noncentrality) : new Mixture(x, degreesOfFreedom, noncentrality).Integrate();
    }

    /// <summary>The probability of a value above <paramref name="x"/>. It is not found as 1 minus the other tail.</summary>
    /// <inheritdoc cref="Cdf"/>
    public static double UpperTail(double x, double degreesOfFreedom, double noncentrality) => Cdf(-x, degreesOfFreedom, -noncentrality);

    /// <summary>
    /// The mean of Phi(x s - shift) over the denominator s, integrated in u = ln s. The usual series cancels when x and the
    /// shift differ in sign, and grows long with the shift; this integrand is positive, with one peak, whatever they are.
    /// </summary>
    private readonly struct Mixture(double x, double freedom, double shift)
    {
        public double Integrate()
        {
            double mode = Mode(), peak = LogIntegrand(mode);
            double logScale = peak + Math.Log(freedom) + LogProbability.Poisson(freedom / 2, freedom / 2);
            if (!(logScale > -800))
                return 0;

            double s = Math.Exp(mode), z = x * s - shift, slope = LogProbability.NormalCdfSlope(z);
            double bend = slope > 0 ? Math.Abs(x * s) * Math.Sqrt(Math.Clamp(slope * (z + slope), 0, 1)) : 0;
            double width = Math.Min(0.5, 1 / double.Hypot(Math.Sqrt(freedom * (1 + s * s)), bend));
            return Math.Min(1, Math.Exp(logScale + Math.Log(Side(mode, peak, width, -1) + Side(mode, peak, width, 1))));
        }

        private double LogIntegrand(double u) =>
            LogProbability.NormalCdf(x * Math.Exp(u) - shift) + freedom * (u - 0.5 * LogProbability.ExpMinusOne(2 * u));

        private double Mode()
        {
            double low = -745, high = 20;
            for (int i = 0; i < 60; i++)
            {
                double u = (low + high) / 2, s = Math.Exp(u), slope = LogProbability.NormalCdfSlope(x * s - shift);
                bool rising = (slope > 0 ? x * s * slope : 0) + freedom * (1 - s * s) > 0;
                (low, high) = rising ? (u, high) : (low, u);
            }

            // With a huge shift the integrand falls off a cliff beside its peak, so the side matters.
            return x > 0 ? high : low;
        }

        /// <summary>One side of the peak, on panels that are short near the peak and near the edge where Phi turns from 0 to 1.</summary>
        private double Side(double mode, double peak, double width, int direction)
        {
            double edge = shift / x > 0 ? Math.Log(shift / x) : double.PositiveInfinity, sum = 0;
            for (double u = mode; ;)
            {
                double nearPeak = Math.Max(1.5 * width, Math.Abs(u - mode) / 2);
                double nearEdge = Math.Max(1.5 / Math.Abs(shift), Math.Abs(u - edge) / 2);
                double length = Math.Max(Math.Min(Math.Min(nearPeak, nearEdge), 2), 1e-15 * (1 + Math.Abs(u)));
                double next = u + direction * length;
                for (int i = 0; i < Nodes.Length; i++)
                    sum += Math.Abs(next - u) * Weights[i] * Math.Exp(LogIntegrand(u + (next - u) * Nodes[i]) - peak);

                u = next;
                double height = Math.Exp(LogIntegrand(u) - peak);
                if (!(height > 1e-17))
                    return sum;

                // Once s is too small to move Phi, what is left is exp(freedom u).
                if (direction < 0 && Math.Exp(u) * (1 + Math.Abs(x)) * (1 + Math.Abs(shift)) < 1e-15)
                    return sum + height / freedom;
            }
        }
    }
}
