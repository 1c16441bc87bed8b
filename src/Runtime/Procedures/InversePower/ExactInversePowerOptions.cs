namespace Exacta;

/// <summary>How a power function is searched for its crossings.</summary>
public sealed record ExactInversePowerOptions
{
    /// <summary>The level of the test, below one half; 0.05 by default. Departures with power 1 - alpha count as ruled out.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>Powers to seek besides one half and 1 - alpha.</summary>
    public IReadOnlyList<double> Powers { get; init; } = [];

    /// <summary>The number of evenly spaced distances scanned, ends included; 201 by default. A dip between two of them is missed.</summary>
    public int GridPoints { get; init; } = 201;

    /// <inheritdoc cref="SimulationOptions.Progress"/>
    public IProgress<double>? Progress { get; init; }

    /// <inheritdoc cref="SimulationOptions.CancellationToken"/>
    public CancellationToken CancellationToken { get; init; }
}
