namespace Exacta;

/// <summary>
/// Makes a Monte Carlo test of a partial type that holds one <see cref="SimulatorAttribute"/> method and one
/// <see cref="StatisticAttribute"/> method. The type gains <c>Test</c> and <c>Definition</c>, and <c>TestAt</c> if a
/// nuisance parameter has a range.
/// </summary>
/// <param name="tail">Which values of the statistic speak against the null hypothesis.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class MonteCarloTestAttribute(Tail tail = Tail.Upper) : Attribute
{
    /// <summary>Which values of the statistic speak against the null hypothesis.</summary>
    public Tail Tail { get; } = tail;
}
