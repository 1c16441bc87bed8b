namespace Exacta;

/// <summary>The noncentral chi-square law. Each tail is accurate to 1e-9 of its own size, down to 1e-300.</summary>
public static class NoncentralChiSquare
{
    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    /// <param name="x">The point.</param>
    /// <param name="degreesOfFreedom">From 0.01 to 1e10; it need not be whole.</param>
    /// <param name="noncentrality">The sum of the squared means, from 0 to 1e12. Zero gives the central law.</param>
    /// <exception cref="ArgumentException">An argument is NaN or out of range.</exception>
    public static double Cdf(double x, double degreesOfFreedom, double noncentrality) =>
        Tail(x, degreesOfFreedom, noncentrality, upper: false);

    /// <summary>The probability of a value above <paramref name="x"/>. It is not found as 1 minus the other tail.</summary>
    /// <inheritdoc cref="Cdf"/>
    public static double UpperTail(double x, double degreesOfFreedom, double noncentrality) =>
        Tail(x, degreesOfFreedom, noncentrality, upper: true);

    internal static double Tail(double x, double degreesOfFreedom, double noncentrality, bool upper)
    {
        LawArguments.Point(x);
        LawArguments.DegreesOfFreedom(degreesOfFreedom);
        LawArguments.Noncentrality(noncentrality);
        if (x / 2 <= 0)
            return upper ? 1 : 0;

        // The root of the variable has tails no heavier than a normal's, so 40 units out nothing is left.
        if (Math.Sqrt(x) > Math.Sqrt(degreesOfFreedom + noncentrality) + 40)
            return upper ? 0 : 1;
        return PoissonMixture.Tail(new GammaTails(x / 2), degreesOfFreedom / 2, noncentrality / 2, upper);
    }
}
