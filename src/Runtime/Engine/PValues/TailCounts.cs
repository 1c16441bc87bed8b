namespace Exacta;

/// <summary>Where simulated statistics fell, relative to the observed one. Counts of disjoint replications add up.</summary>
/// <param name="Above">Greater, beyond the tie tolerance.</param>
/// <param name="Below">Smaller, beyond the tie tolerance.</param>
/// <param name="TiedAbove">Tied, with a greater tie-breaker than the observed statistic's.</param>
/// <param name="TiedBelow">Tied, with a smaller one.</param>
/// <param name="Undefined">NaN, which counts as extreme in either tail.</param>
internal readonly record struct TailCounts(long Above, long Below, long TiedAbove, long TiedBelow, long Undefined)
{
    public long Tied => TiedAbove + TiedBelow;

    public long Total => Above + Below + Tied + Undefined;

    public static TailCounts operator +(TailCounts left, TailCounts right) => new(
        left.Above + right.Above,
        left.Below + right.Below,
        left.TiedAbove + right.TiedAbove,
        left.TiedBelow + right.TiedBelow,
        left.Undefined + right.Undefined);

    public long Upper(Ties ties) => Above + Undefined + (ties == Ties.Randomized ? TiedAbove : Tied);

    public long Lower(Ties ties) => Below + Undefined + (ties == Ties.Randomized ? TiedBelow : Tied);

    /// <summary>The replications at least as extreme as the observed one; for two tails, those in the smaller.</summary>
    public long Extreme(Tail tail, Ties ties) => tail switch
    {
        Tail.Lower => Lower(ties),
        Tail.Both => Math.Min(Upper(ties), Lower(ties)),
        _ => Upper(ties),
    };
}
