namespace Exacta;

/// <summary>
/// The regularized incomplete beta function at <paramref name="x"/>, as its first shape varies. The caller forms
/// <paramref name="rest"/> = 1 - x without subtracting, which Math.NET's version has no way to accept.
/// </summary>
internal readonly struct BetaTails(double x, double rest, double secondShape) : ITailFamily
{
    public double LogStep(double shape) => LogKernel(shape) - Math.Log(shape);

    public double StepRatio(double shape) => x * (shape + secondShape) / (shape + 1);

    public double LogTail(double shape, bool upper)
    {
        bool upperIsDirect = x * (secondShape + 1) > rest * (shape + 1);
        double fraction = upperIsDirect ? Fraction(secondShape, shape, rest, x) : Fraction(shape, secondShape, x, rest);
        double direct = LogKernel(shape) - Math.Log(fraction);
        return upper == upperIsDirect ? direct : LogProbability.Complement(direct);
    }

    /// <summary>x^a (1 - x)^b / B(a, b), through a binomial probability written as Poisson probabilities.</summary>
    private double LogKernel(double shape)
    {
        double total = shape + secondShape;
        return LogProbability.Poisson(shape, total * x) + LogProbability.Poisson(secondShape, total * rest)
            - LogProbability.Poisson(total, total) + Math.Log(shape * secondShape / total);
    }

    /// <summary>The kernel over the lower tail, in the form of DiDonato and Morris (1992), which does not cancel at large shapes.</summary>
    private static double Fraction(double a, double b, double x, double rest)
    {
        double gap = a * rest - b * x + 1;
        ContinuedFraction fraction = new(a * gap / (a + 1));
        for (double k = 1; ; k++)
        {
            double below = a + (2 * k - 1), shared = k * (b - k) * x / below;
            double numerator = shared * (a + (k - 1)) * (a + b + (k - 1)) * x / below;
            if (!fraction.Extend(numerator, k + shared + (a + k) * (gap + k * (1 + rest)) / (below + 2)))
                return fraction.Value;
        }
    }
}
