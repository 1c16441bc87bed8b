namespace Exacta;

/// <summary>The settings of a bootstrap. It takes 9,999 resamples unless told otherwise, and keeps the statistic of each.</summary>
public sealed record BootstrapOptions : SimulationOptions
{
    /// <summary>The chance that an interval misses, so that its confidence is 1 - alpha; 0.05 by default.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>
    /// What happens when the statistic of a resample is NaN; an error by default. Counted as extreme, it lies beyond both
    /// ends of every interval, and is left out of the standard error and the bias.
    /// </summary>
    public UndefinedDraws UndefinedDraws { get; init; }
}
