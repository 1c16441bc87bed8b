namespace Exacta;

/// <summary>The settings of a rank-score test of the order of an autoregression.</summary>
public sealed record AutoregressionOptions : SimulationOptions
{
    /// <summary>The level at which each test decides; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// <see cref="Tail.Upper"/> takes K+, which detects a positive coefficient, and <see cref="Tail.Lower"/> K-, a negative
    /// one. <see cref="Tail.Both"/>, the default, and <see cref="Tail.Absolute"/> both take K, the greater of the two.
    /// </summary>
    public Tail Tail { get; init; } = Tail.Both;

    /// <summary>Where the p-value comes from.</summary>
    public RankScoreMethod Method { get; init; }

    /// <summary>Adds 0.5826 / sqrt(n) to a statistic before its asymptotic p-value is taken, which brings the size nearer the level.</summary>
    public bool FiniteSampleShift { get; init; }

    /// <summary>The sequence of tests that identifies an order; upward by default.</summary>
    public OrderSearch Sequence { get; init; }

    internal RunSettings Resolve()
    {
        Check.Probability(Alpha, "options", nameof(Alpha));
        Check.Defined(Tail, "options");
        Check.Defined(Method, "options");
        Check.Defined(Sequence, "options");
        return Resolve(999);
    }
}
