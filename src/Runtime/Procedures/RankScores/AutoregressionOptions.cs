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

    /// <summary>
    /// Where the p-value comes from. When absent, it is <see cref="RankScoreMethod.MonteCarlo"/>, with 999 replications unless
    /// others are asked for; but the limiting law for a series of more than 1,000 values, unless
    /// <see cref="SimulationOptions.Replications"/> is set; and the maximized test if <see cref="Innovations"/> is.
    /// </summary>
    public RankScoreMethod? Method { get; init; }

    /// <summary>The law of the errors, which the maximized test needs and no other reads.</summary>
    public InnovationLaw? Innovations { get; init; }

    /// <inheritdoc cref="TestOptions.Search"/>
    public Search? Search { get; init; }

    /// <inheritdoc cref="TestOptions.Ties"/>
    public Ties Ties { get; init; }

    /// <inheritdoc cref="TestOptions.Stopping"/>
    public Stopping? Stopping { get; init; }

    /// <inheritdoc cref="TestOptions.KeepSimulated"/>
    public bool KeepSimulated { get; init; }

    /// <summary>Adds 0.5826 / sqrt(n) to a statistic before its asymptotic p-value is taken, which brings the size nearer the level.</summary>
    public bool FiniteSampleShift { get; init; }

    /// <summary>The sequence of tests that identifies an order; upward by default.</summary>
    public OrderDirection Direction { get; init; }

    // Past that length the limiting law is close to its level, and a simulation takes seconds.
    internal RankScoreMethod MethodFor(int length) =>
        Method ?? (Innovations is not null ? RankScoreMethod.MaximizedMonteCarlo
            : length <= 1000 || Replications is not null ? RankScoreMethod.MonteCarlo : RankScoreMethod.Asymptotic);

    internal RunSettings Resolve()
    {
        Check.Probability(Alpha, "options", nameof(Alpha));
        Check.Defined(Tail, "options");
        Check.Defined(Ties, "options");
        Check.Defined(Method ?? default, "options");
        if (Method == RankScoreMethod.MaximizedMonteCarlo && Innovations is null)
            throw Check.Invalid("options", $"The maximized test needs the law of the errors. Set Innovations, for example to InnovationLaw.Normal.");
        Check.Defined(Direction, "options");
        return Resolve(999);
    }
}
