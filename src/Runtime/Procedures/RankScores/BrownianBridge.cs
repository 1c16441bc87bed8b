namespace Exacta;

/// <summary>The laws of the extremes of a Brownian bridge, to which the rank-score statistics tend under the null hypothesis.</summary>
public static class BrownianBridge
{
    // The mean gap between the maximum of a Brownian motion and that of n of its points, times sqrt(n): -zeta(1/2) / sqrt(2 pi).
    private const double DiscreteShift = 0.5826;

    /// <summary>The chance that the bridge goes beyond a height.</summary>
    /// <param name="statistic">The height, zero or more.</param>
    /// <param name="tail"><see cref="Tail.Upper"/> or <see cref="Tail.Lower"/> for one side; otherwise either side (Kolmogorov's law).</param>
    /// <param name="observations">When given, the finite-sample shift 0.5826 / sqrt(n) is added to the statistic.</param>
    public static double PValue(double statistic, Tail tail = Tail.Both, int? observations = null)
    {
        Check.Defined(tail);
        if (!(statistic >= 0))
            throw Check.OutOfRange(nameof(statistic), $"statistic is {statistic}. Pass the size of an extreme, which is zero or more.");
        double height = statistic + Shift(observations);
        return IsOneSided(tail) ? Math.Exp(-2 * height * height) : EitherSide(height);
    }

    /// <summary>The height that the bridge goes beyond with a given chance.</summary>
    /// <param name="alpha">The level of the test.</param>
    /// <param name="tail"><see cref="Tail.Upper"/> or <see cref="Tail.Lower"/> for one side; otherwise either side.</param>
    /// <param name="observations">When given, the finite-sample shift is subtracted, so that the value applies to the plain statistic.</param>
    public static double CriticalValue(double alpha = 0.05, Tail tail = Tail.Both, int? observations = null)
    {
        Check.Probability(alpha);
        Check.Defined(tail);
        double oneSided = Math.Sqrt(-Math.Log(alpha) / 2);
        return (IsOneSided(tail) ? oneSided : Root.Between(height => EitherSide(height) - alpha, oneSided / 2, oneSided + 1)) - Shift(observations);
    }

    internal static bool IsOneSided(Tail tail) => tail is Tail.Upper or Tail.Lower;

    private static double Shift(int? observations) => observations switch
    {
        null => 0,
        > 0 => DiscreteShift / Math.Sqrt(observations.Value),
        _ => throw Check.OutOfRange(nameof(observations), $"observations is {observations}. Use 1 or more, or leave it out."),
    };

    // Each of the two series reaches full precision in five terms on its side of 1.
    private static double EitherSide(double height)
    {
        if (height < 0.1)
            return 1;

        double sum = 0;
        for (int j = 5; j >= 1; j--)
        {
            double odd = (2 * j - 1) * Math.PI / height;
            sum = height < 1 ? sum + Math.Exp(-odd * odd / 8) : Math.Exp(-2 * j * j * height * height) - sum;
        }

        return height < 1 ? 1 - Math.Sqrt(2 * Math.PI) / height * sum : 2 * sum;
    }
}
