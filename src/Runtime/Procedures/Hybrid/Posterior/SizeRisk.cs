namespace Exacta;

/// <summary>The statistic's density at the critical value, and its first three derivatives.</summary>
internal readonly record struct LocalDensity(double Value, double First, double Second, double Third);

/// <summary>How far the size of a hybrid test is from its level, given the number of simulated values.</summary>
internal static class SizeRisk
{
    public static double RootMeanSquare(double count, double alpha, double density, double priorDeviation)
    {
        double fromTable = double.IsInfinity(priorDeviation) ? priorDeviation : density * priorDeviation;
        return 1 / Math.Sqrt(count / (alpha * (1 - alpha)) + 1 / (fromTable * fromTable));
    }

    /// <summary>
    /// The level less the expected size: Proposition 2 of the paper, with its signs and its term in 2 alpha - 1 corrected.
    /// The offset is the prior mean less the true critical value.
    /// </summary>
    public static double Mean(double count, double alpha, double bandwidth, LocalDensity density, double priorDeviation, double offset)
    {
        (double f, double slope, double second, double third) = density;
        double variance = alpha * (1 - alpha) / (f * f * count), weight = 1 / (1 + variance / (priorDeviation * priorDeviation));
        double h2 = bandwidth * bandwidth;
        double smoothing = -slope * h2 / (2 * f) - third * h2 * h2 / (8 * f) + slope * second * h2 * h2 / (4 * f * f);
        double quantileBias = smoothing + (2 * alpha - 1) / (2 * f * count) - variance * slope / (2 * f);
        return f * (weight * quantileBias + (1 - weight) * offset) + slope * weight * weight * variance / 2;
    }

    /// <summary>The size of the risk that the rules use, as a function of the count, with the unknowns taken from the values so far.</summary>
    public static Func<int, double> Of(SmoothedSample sample, double alpha, double critical, CriticalValuePrior prior, HybridRules rules)
    {
        // A density of zero means that no value fell nearby, not that the size is known: only the count then limits the risk.
        if (rules == HybridRules.Recommended)
        {
            double density = sample.Density(critical);
            return count => RootMeanSquare(count, alpha, density, density > 0 ? prior.StandardDeviation : double.PositiveInfinity);
        }

        LocalDensity shape = sample.DensityAndDerivatives(critical);
        return count => Math.Abs(Mean(count, alpha, SmoothedSample.PaperBandwidth(count), shape, prior.StandardDeviation, prior.Mean - critical))
            is var risk && double.IsFinite(risk) ? risk : (double)1 / count;
    }
}
