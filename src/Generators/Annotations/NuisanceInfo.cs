namespace Exacta.Compiler;

/// <summary>What <c>[Nuisance]</c> says of a parameter.</summary>
/// <param name="Range">The range to maximize over, or null if the statistic should not depend on the parameter.</param>
/// <param name="Value">Where it is simulated if it has no range.</param>
/// <param name="Probes">The other values at which that claim is checked, at compile time and at run time.</param>
/// <param name="Length">For a vector, the name of the known input that gives its length.</param>
/// <param name="PivotalInLaw">Whether only the distribution of the statistic is claimed to be free of it.</param>
internal sealed record NuisanceInfo((double Low, double High)? Range, double Value, EquatableArray<double> Probes, string? Length, bool PivotalInLaw)
{
    // The round numbers come first, since they make the clearest evidence. The others are there because scaling by two is exact.
    private static readonly double[] Factors = [2, 0.5, 3.7, 0.3, 25];
    private static readonly double[] Shares = [0.25, 0.75, 0.42, 0.07, 0.93];

    /// <summary>The value to simulate at when the parameter has no default. An absent limit is NaN.</summary>
    public static double DefaultValue(double min, double max) =>
        !(min >= 1 || max <= 1) ? 1 : IsLimit(min) && IsLimit(max) ? min / 2 + max / 2 : IsLimit(min) ? min + 1 : max - 1;

    /// <summary>Values other than <paramref name="value"/>, strictly within the limits: a limit itself is often degenerate.</summary>
    public static EquatableArray<double> ProbesAround(double value, double min, double max)
    {
        if (double.IsNaN(min) && double.IsNaN(max))
        {
            (min, max) = value switch
            {
                >= 1 => (0, double.NaN),
                > 0 => (0, 1),
                <= -1 => (double.NaN, 0),
                < 0 => (-1, 0),
                _ => (min, max),
            };
        }
        else if (double.IsNaN(min) && value > 0)
        {
            min = 0;
        }
        else if (double.IsNaN(max) && value < 0)
        {
            max = 0;
        }

        IEnumerable<double> probes = (IsLimit(min), IsLimit(max)) switch
        {
            (true, true) => Shares.Select(share => min + share * (max - min)),
            (true, false) => Factors.Select(factor => min + factor * (value > min ? value - min : 1)),
            (false, true) => Factors.Select(factor => max - factor * (value < max ? max - value : 1)),
            _ => ((double[])[1, -1, 0.3, -2.7, 10]).Select(step => value + step * Math.Max(1, Math.Abs(value))),
        };
        return [.. probes.Where(probe => probe != value)];
    }

    private static bool IsLimit(double limit) => !double.IsNaN(limit) && !double.IsInfinity(limit);
}
