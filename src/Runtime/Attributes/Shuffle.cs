namespace Exacta;

/// <summary>How a permutation test rearranges its samples.</summary>
public enum Shuffle
{
    /// <summary>Relabels values across two or more samples. The statistic must ignore the order within each.</summary>
    Groups,

    /// <summary>Reorders the last sample against the others, which have its length, or against the known inputs if it is alone.</summary>
    Pairings,

    /// <summary>Flips the signs in the only sample.</summary>
    Signs,
}
