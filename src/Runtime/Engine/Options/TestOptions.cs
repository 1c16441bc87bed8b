namespace Exacta;

/// <summary>The settings of a Monte Carlo or permutation test.</summary>
public sealed partial record TestOptions : SimulationOptions
{
    /// <summary>The level at which the result decides; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>Replaces the tail that the test declares.</summary>
    public Tail? Tail { get; init; }

    /// <summary>How simulated values that equal the observed one count; conservatively by default.</summary>
    public Ties Ties { get; init; }

    /// <summary>
    /// How far apart two statistics may be and still tie. When absent, it is the rounding error of the statistic,
    /// measured on the observed data.
    /// </summary>
    public double? TieTolerance { get; init; }

    /// <summary>What happens when a simulated statistic is NaN; an error by default.</summary>
    public UndefinedDraws UndefinedDraws { get; init; }

    /// <summary>Keeps the simulated statistics in the result, for critical values and plots, at 8 bytes each.</summary>
    public bool KeepSimulated { get; init; }
}
