using MathNet.Numerics.Integration;

namespace Exacta;

/// <summary>The power of the rank-score tests in long series, against a coefficient that shrinks as 1 / sqrt(n).</summary>
public static class RankScorePower
{
    /// <summary>The limiting power, to within 0.0001.</summary>
    /// <param name="law">The law of the errors.</param>
    /// <param name="drift">The coefficient of the last lag, times the square root of the number of rows.</param>
    /// <param name="alpha">The level of the test, at most 0.5.</param>
    /// <param name="tail">Which of K+, K- and K is used; K by default, as in the test.</param>
    public static double Local(InnovationLaw law, double drift, double alpha = 0.05, Tail tail = Tail.Both)
    {
        CheckSetting(law, alpha);
        if (!double.IsFinite(drift))
            throw Check.OutOfRange(nameof(drift), $"drift is {drift}. Use a finite number: the coefficient times sqrt(n).");
        double limit = BrownianBridge.CriticalValue(alpha, tail), towards = tail == Tail.Lower ? -drift : drift;
        return BridgeCrossing.Chance(level => towards * law.DensityAtQuantile(level), BrownianBridge.IsOneSided(tail) ? double.NegativeInfinity : -limit, limit);
    }

    /// <summary>The local efficiency of K+, which is also that of K-.</summary>
    /// <param name="law">The law of the errors.</param>
    /// <param name="alpha">The level of the test, at most 0.5.</param>
    public static RankScoreEfficiency Efficiency(InnovationLaw law, double alpha = 0.05)
    {
        CheckSetting(law, alpha);
        double limit = BrownianBridge.CriticalValue(alpha, Tail.Upper);

        // Near the null, K+ acts as a linear rank test whose score at a level is 2 Phi(Argument) - 1.
        double Argument(double level) => limit * (2 * level - 1) / Math.Sqrt(level * (1 - level));
        double ScoreSlope(double level) => Gaussian.Density(Argument(level)) * limit / Math.Pow(level * (1 - level), 1.5);

        // The covariance of that score with the law's own, integrated by parts so that the density needs no derivative.
        double covariance = Integrate(level => law.DensityAtQuantile(level) * ScoreSlope(level));
        double scoreVariance = Integrate(level => Math.Pow(2 * Gaussian.Cdf(Argument(level)) - 1, 2));
        double slopePerCovariance = 2 * alpha * limit, overGaussianSlope = slopePerCovariance / Gaussian.Density(Gaussian.UpperPoint(alpha));
        return new(law, alpha, slopePerCovariance * covariance, Math.Pow(overGaussianSlope * covariance, 2), overGaussianSlope * overGaussianSlope * scoreVariance);
    }

    // In halves, because the Laplace density has a corner at its median.
    private static double Integrate(Func<double, double> function) =>
        GaussLegendreRule.Integrate(function, 0, 0.5, 256) + GaussLegendreRule.Integrate(function, 0.5, 1, 256);

    private static void CheckSetting(InnovationLaw law, double alpha)
    {
        ArgumentNullException.ThrowIfNull(law);
        if (!(alpha > 0 && alpha <= 0.5))
            throw Check.OutOfRange(nameof(alpha), $"alpha is {alpha}. Use a level above 0 and at most 0.5.");
    }
}
