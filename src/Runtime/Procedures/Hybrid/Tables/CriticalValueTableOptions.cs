namespace Exacta;

/// <summary>How a table is simulated. Each size takes 49,999 replications unless <see cref="SimulationOptions.Replications"/> is given.</summary>
public sealed record CriticalValueTableOptions : SimulationOptions
{
    /// <summary>The levels to tabulate; 0.01, 0.025, 0.05, 0.1 and 0.2 by default. Hybrid p-values need three or more, and lie among them.</summary>
    public IReadOnlyList<double> Alphas { get; init; } = [0.01, 0.025, 0.05, 0.1, 0.2];

    /// <summary>Replaces the tail that the test declares. It cannot be <see cref="Exacta.Tail.Both"/>, which has two critical values.</summary>
    public Tail? Tail { get; init; }
}
