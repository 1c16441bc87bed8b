namespace Exacta;

/// <summary>
/// Makes a permutation test of a partial type that holds one <see cref="StatisticAttribute"/> method. The type gains
/// <c>Test</c> and <c>Definition</c>. Each span of doubles is a sample, unless it is marked <see cref="KnownAttribute"/> or
/// <see cref="StrataAttribute"/>.
/// </summary>
/// <param name="shuffle">The rearrangements that the null hypothesis makes equally likely.</param>
/// <param name="tail">Which values of the statistic speak against the null hypothesis.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PermutationTestAttribute(Shuffle shuffle, Tail tail = Tail.Upper) : Attribute
{
    /// <summary>The rearrangements that the null hypothesis makes equally likely.</summary>
    public Shuffle Shuffle { get; } = shuffle;

    /// <summary>Which values of the statistic speak against the null hypothesis.</summary>
    public Tail Tail { get; } = tail;
}
