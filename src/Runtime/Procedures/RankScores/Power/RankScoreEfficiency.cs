namespace Exacta;

/// <summary>
/// The local efficiency of the one-sided rank-score test: the sample size that another test needs, as a share of its own,
/// for the same slope of the power at the null hypothesis.
/// </summary>
public sealed class RankScoreEfficiency
{
    private readonly InnovationLaw law;
    private readonly double alpha;

    internal RankScoreEfficiency(InnovationLaw law, double alpha, double powerSlope, double versusGaussian, double upperBound) =>
        (this.law, this.alpha, PowerSlope, VersusGaussian, UpperBound) = (law, alpha, powerSlope, versusGaussian, upperBound);

    /// <summary>The slope of <see cref="RankScorePower.Local"/> at zero drift.</summary>
    public double PowerSlope { get; }

    /// <summary>The efficiency against the one-sided Gaussian test. Above 1, the rank scores do better.</summary>
    public double VersusGaussian { get; }

    /// <summary>The efficiency against the best test for this law.</summary>
    public double VersusBest => VersusGaussian / law.Information;

    /// <summary>The most that <see cref="VersusBest"/> can be at this level, for any law.</summary>
    public double UpperBound { get; }

    /// <summary>A short report.</summary>
    public override string ToString() => new Report($"Local efficiency of K+ at level {Report.Number(alpha)}, {law} errors")
        .Row("Slope of the power", PowerSlope)
        .Row("Against the Gaussian test", VersusGaussian)
        .Row("Against the best test", $"{Report.Number(VersusBest)} (at most {Report.Number(UpperBound)} for any law)")
        .ToString();
}
