namespace Exacta;

/// <summary>How a quantile fit ended.</summary>
internal enum QuantileStatus
{
    Optimal,

    /// <summary>The tilted loss has no minimum: no scores meet the dual's constraint.</summary>
    Unbounded,

    /// <summary>The rows that have weight do not determine every coefficient.</summary>
    RankDeficient,
}
