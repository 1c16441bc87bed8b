namespace Exacta;

/// <summary>Where the p-value of a rank-score test comes from.</summary>
public enum RankScoreMethod
{
    /// <summary>The limiting law. It is immediate, and conservative in small samples.</summary>
    Asymptotic,
}
