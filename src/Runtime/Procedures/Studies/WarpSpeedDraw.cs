namespace Exacta;

/// <summary>What one replication contributes to a warp-speed test. Large values speak against the null hypothesis.</summary>
/// <param name="Statistic">The statistic on the data.</param>
/// <param name="Resampled">The statistic on one resample of the data.</param>
/// <param name="SecondLevel">For the fast double bootstrap, the statistic on one resample of that resample.</param>
public readonly record struct WarpSpeedDraw(double Statistic, double Resampled, double? SecondLevel = null);
