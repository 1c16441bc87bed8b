namespace Exacta;

/// <summary>
/// A tail of a noncentral law: the mean, over a Poisson count j, of the central tail with shape + j.
/// Each tail is summed by itself, in the direction in which its recurrence only adds, so neither loses digits.
/// The terms carry a common scale, because the first may underflow when the sum does not.
/// </summary>
internal static class PoissonMixture
{
    // Counts this many standard deviations from the mean have a weight below 1e-17, and below the smallest double.
    private const double Negligible = 9, Underflows = 40;

    private const double Ceiling = 1e100;

    // Rounding in the ratio of steps has one sign, so the step is taken afresh this often.
    private const int RefreshEvery = 1024;

    public static double Tail<TFamily>(TFamily family, double shape, double mean, bool upper)
        where TFamily : struct, ITailFamily
    {
        // In these cases the first term is the whole sum, and the ratio of one term to the next could overflow.
        if (mean < 1e-30 || (!upper && mean * family.StepRatio(shape) < 1e-30))
            return Math.Exp(family.LogTail(shape, upper) - mean);

        double spread = Math.Sqrt(mean);
        long first = (long)(upper ? Math.Max(0, mean - Negligible * spread) : mean + Negligible * spread + 25);
        long last = (long)(upper ? mean + Underflows * spread + 800 : Math.Max(0, mean - Underflows * spread));

        // The term is the weight of j times its tail; the step is the weight of j times what the next tail adds.
        double logWeight = LogProbability.Poisson(first, mean);
        double logTerm = logWeight + family.LogTail(shape + first, upper), logStep = logWeight + LogStep(first);
        double scale = Math.Max(logTerm, logStep);
        if (double.IsNegativeInfinity(scale))
            return 0;

        double term = Math.Exp(logTerm - scale), step = Math.Exp(logStep - scale), sum = term;
        for (long j = first; j != last;)
        {
            double weightRatio = upper ? mean / (j + 1) : j / mean;
            term = (term + step) * weightRatio;
            sum += term;
            j += upper ? 1 : -1;
            if (j == 0 || (weightRatio < 1 && term + step < 1e-19 * sum))
                break;

            if (j % RefreshEvery == 0)
                step = Math.Exp(LogProbability.Poisson(j, mean) + LogStep(j) - scale);
            else
                step *= upper ? weightRatio * family.StepRatio(shape + (j - 1)) : weightRatio / family.StepRatio(shape + (j - 1));

            if (sum + step > Ceiling)
                (term, step, sum, scale) = (term / Ceiling, step / Ceiling, sum / Ceiling, scale + Math.Log(Ceiling));
        }

        return Math.Min(1, Math.Exp(scale + Math.Log(sum)));

        double LogStep(long j) => family.LogStep(shape + (upper ? j : j - 1));
    }
}
