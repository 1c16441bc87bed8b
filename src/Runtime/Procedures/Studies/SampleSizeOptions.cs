namespace Exacta;

/// <summary>
/// The settings of a search for a sample size. <see cref="SimulationOptions.Replications"/> counts the data sets of each size
/// tried: 10,000 by default.
/// </summary>
public sealed record SampleSizeOptions : SimulationOptions
{
    /// <summary>The level of the test; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>The smallest size to try; 5 by default.</summary>
    public int MinSize { get; init; } = 5;

    /// <summary>The largest size to try; 10,000 by default.</summary>
    public int MaxSize { get; init; } = 10_000;

    /// <summary>Aims at size-corrected power instead of the raw rejection rate.</summary>
    public bool SizeCorrected { get; init; }
}
