namespace Exacta;

/// <summary>The noncentral F law. Each tail is accurate to 1e-9 of its own size, down to 1e-300.</summary>
public static class NoncentralF
{
    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    /// <param name="x">The point.</param>
    /// <param name="numeratorDegreesOfFreedom">Those of the numerator, from 0.01 to 1e10; they need not be whole.</param>
    /// <param name="denominatorDegreesOfFreedom">Those of the denominator, in the same range.</param>
    /// <param name="noncentrality">That of the numerator's chi-square, from 0 to 1e12. Zero gives the central law.</param>
    /// <exception cref="ArgumentException">An argument is NaN or out of range.</exception>
    public static double Cdf(double x, double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom, double noncentrality) =>
        Tail(x, numeratorDegreesOfFreedom, denominatorDegreesOfFreedom, noncentrality, upper: false);

    /// <summary>The probability of a value above <paramref name="x"/>. It is not found as 1 minus the other tail.</summary>
    /// <inheritdoc cref="Cdf"/>
    public static double UpperTail(double x, double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom, double noncentrality) =>
        Tail(x, numeratorDegreesOfFreedom, denominatorDegreesOfFreedom, noncentrality, upper: true);

    internal static double Tail(
        double x, double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom, double noncentrality, bool upper)
    {
        LawArguments.Point(x);
        LawArguments.DegreesOfFreedom(numeratorDegreesOfFreedom);
        LawArguments.DegreesOfFreedom(denominatorDegreesOfFreedom);
        LawArguments.Noncentrality(noncentrality);
        if (double.IsPositiveInfinity(x))
            return upper ? 0 : 1;

        double ratio = denominatorDegreesOfFreedom / numeratorDegreesOfFreedom, share = x / (x + ratio);
        if (x <= 0 || share == 0)
            return upper ? 1 : 0;

        BetaTails family = new(share, ratio / (x + ratio), denominatorDegreesOfFreedom / 2);
        return PoissonMixture.Tail(family, numeratorDegreesOfFreedom / 2, noncentrality / 2, upper);
    }
}
