namespace Exacta.Analyzers;

/// <summary>The values at which a nuisance parameter is tried.</summary>
internal static class ProbePoints
{
    // Inside the range, since an end is often degenerate, and off its middle, which is often a special case such as zero.
    private const double BaseShare = 0.6;
    private static readonly double[] OtherShares = [0.3, 0.75, 0.07, 0.93];

    public static double Base(NuisanceInfo info) => info.Range is { } range ? Within(range, BaseShare) : info.Value;

    /// <summary>The values to compare with the base, the mildest first.</summary>
    public static double[] Others(NuisanceInfo info) => info.Range is { } range ? [.. OtherShares.Select(share => Within(range, share))] : [.. info.Probes];

    public static double Within((double Low, double High) range, double share)
    {
        // A search cannot cover an infinite range, but a call may replace it.
        const double Reach = 10;
        double low = double.IsInfinity(range.Low) ? Math.Min(range.High, 0) - Reach : range.Low;
        double high = double.IsInfinity(range.High) ? Math.Max(range.Low, 0) + Reach : range.High;
        return (1 - share) * low + share * high;
    }
}
