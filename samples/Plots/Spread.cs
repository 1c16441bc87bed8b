using Exacta;

/// <summary>The bootstrap of a standard deviation.</summary>
[Bootstrap]
internal static partial class Spread
{
    [Statistic]
    private static double StandardDeviation(ReadOnlySpan<double> x) => Stats.StandardDeviation(x);
}
