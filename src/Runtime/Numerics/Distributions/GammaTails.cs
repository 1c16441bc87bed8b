namespace Exacta;

/// <summary>The regularized incomplete gamma function at a positive point. Math.NET's has no logarithmic form, and underflows.</summary>
internal readonly struct GammaTails(double x) : ITailFamily
{
    public double LogStep(double shape) => LogProbability.Poisson(shape, x);

    public double StepRatio(double shape) => x / (shape + 1);

    public double LogTail(double shape, bool upper)
    {
        bool upperIsDirect = x > shape + 1;
        double direct = LogStep(shape) + Math.Log(upperIsDirect ? shape / LegendreFraction(shape) : Series(shape));
        return upper == upperIsDirect ? direct : LogProbability.Complement(direct);
    }

    private double Series(double shape)
    {
        double sum = 1, term = 1;
        for (double k = 1; term > 1e-17 * sum; k++)
        {
            term *= x / (shape + k);
            sum += term;
        }

        return sum;
    }

    private double LegendreFraction(double shape)
    {
        double gap = x - shape + 1, k = 1;
        ContinuedFraction fraction = new(gap);
        while (fraction.Extend(k * (shape - k), gap + 2 * k))
            k++;
        return fraction.Value;
    }
}
