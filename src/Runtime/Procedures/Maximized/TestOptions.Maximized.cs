namespace Exacta;

// The settings that only a test with a ranged nuisance parameter reads.
public sealed partial record TestOptions
{
    /// <summary>
    /// How a maximized test looks for the largest p-value. When absent, it is <c>Search.Grid(200)</c> for one parameter and
    /// <c>Search.Evolution()</c> for more.
    /// </summary>
    public Search? Search { get; init; }

    /// <summary>Whether a maximized test goes on to prove that it has found the maximum; true by default.</summary>
    public bool Certify { get; init; } = true;

    /// <summary>
    /// The work after which certification gives up, in plain evaluations of the p-value. Work is counted, not timed, so the
    /// result is the same on every machine. When absent it is 50,000, or 250,000 for two parameters. Three often need more.
    /// </summary>
    public int? CertificationBudget { get; init; }

    /// <summary>
    /// An estimate of the ranged nuisance parameters, in the simulator's order. The search starts there, and the result
    /// gives the local p-value there beside the maximized one.
    /// </summary>
    public IReadOnlyList<double>? Estimate { get; init; }

    /// <summary>A condition that the null hypothesis puts on the nuisance parameters, such as stationarity. It must not depend on the data.</summary>
    public Region? Constraint { get; init; }

    /// <summary>
    /// Maximizes only over a set that holds the true nuisance parameters with a probability tending to 1, such as a ball
    /// around a consistent estimate. The test is then asymptotic (Dufour, 2006, section 5).
    /// </summary>
    public Region? ConsistentSet { get; init; }

    /// <summary>Maximizes only over an exact confidence set for the nuisance parameters, and adds its level to the p-value.</summary>
    public FirstStage? FirstStage { get; init; }

    /// <summary>Lowers the cap on the memory for draws, so that tests can pass it.</summary>
    internal long DrawCacheBytes { get; init; } = DrawCache.DefaultCapacity;
}
