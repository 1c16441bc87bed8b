using Exacta;

namespace MaximizedTests;

/// <summary>A maximized test and its data.</summary>
internal sealed record Problem(string Name, MaximizedDefinition Definition, params double[][] Samples)
{
    public int Dimensions => Definition.NuisanceNames.Count;

    public static Problem UnitRoot { get; } = new("Unit root, n = 100", OneLag.Definition(), Autoregression(100, 0.92));

    public static Problem TwoBinomials { get; } = new("Two binomials, 15 trials each", Barnard.Definition(trials: 15), [7.0, 12]);

    public static Problem Lags(int order) =>
        new($"Unit root, AR({order}) changes, n = 30", DickeyFuller.Definition(order, phi: (-0.25, 0.25)), Autoregression(30, 0.6));

    public static Problem Groups(int groups)
    {
        Rng rng = new(seed: groups);
        double[] values = new double[groups * UnequalGroups.Size];
        for (int i = 0; i < values.Length; i++)
            values[i] = rng.Normal() + (i < UnequalGroups.Size ? 1.5 : 0);
        return new($"{groups} means with unequal variances", UnequalGroups.Definition(groups - 1), values);
    }

    public static Problem Hills(int dimensions) => new("Rippled hill", RippledHill.Definition(dimensions), [1.5]);

    private static double[] Autoregression(int length, double root)
    {
        Rng rng = new(seed: 3);
        double[] series = new double[length];
        for (int t = 0; t < length; t++)
            series[t] = (t > 0 ? root * series[t - 1] : 0) + rng.Normal();
        return series;
    }
}

/// <summary>The Dickey-Fuller t with one lagged change and no constant, when the changes follow an autoregression.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class DickeyFuller
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, int order, [Nuisance(-0.99, 0.99, Length = nameof(order))] ReadOnlySpan<double> phi)
    {
        Span<double> changes = new double[y.Length];
        double level = 0;
        for (int t = 0; t < y.Length; t++)
        {
            double change = rng.Normal();
            for (int lag = 1; lag <= Math.Min(order, t); lag++)
                change += phi[lag - 1] * changes[t - lag];
            changes[t] = change;
            y[t] = level += change;
        }
    }

    [Statistic]
    public static double Tau(ReadOnlySpan<double> y)
    {
        double xx = 0, xz = 0, zz = 0, xw = 0, zw = 0, ww = 0;
        for (int t = 2; t < y.Length; t++)
        {
            double x = y[t - 1], z = x - y[t - 2], w = y[t] - x;
            (xx, xz, zz, xw, zw, ww) = (xx + x * x, xz + x * z, zz + z * z, xw + x * w, zw + z * w, ww + w * w);
        }

        double determinant = xx * zz - xz * xz, level = (zz * xw - xz * zw) / determinant, lagged = (xx * zw - xz * xw) / determinant;
        return level / Math.Sqrt((ww - level * xw - lagged * zw) / (y.Length - 4) * zz / determinant);
    }
}

/// <summary>The same test with one coefficient, as in the benchmarks.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class OneLag
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi)
    {
        double change = 0, level = 0;
        for (int t = 0; t < y.Length; t++)
            y[t] = level += change = phi * change + rng.Normal();
    }

    [Statistic]
    private static double Tau(ReadOnlySpan<double> y) => DickeyFuller.Tau(y);
}

/// <summary>The pooled z for two binomial counts with a common, unknown probability.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class Barnard
{
    [Simulator]
    private static void Simulate(Span<double> successes, ref Rng rng, int trials, [Nuisance(0, 1)] double probability)
    {
        successes[0] = rng.Binomial(trials, probability);
        successes[1] = rng.Binomial(trials, probability);
    }

    [Statistic]
    private static double PooledZ(ReadOnlySpan<double> successes, int trials)
    {
        double pooled = (successes[0] + successes[1]) / (2 * trials);
        return pooled is 0 or 1 ? 0 : (successes[0] - successes[1]) / Math.Sqrt(2 * trials * pooled * (1 - pooled));
    }
}

/// <summary>Cochran's weighted sum of squares between the means of small groups, each with its own variance.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class UnequalGroups
{
    public const int Size = 5;

    [Simulator]
    private static void Simulate(Span<double> values, ref Rng rng, int others, [Nuisance(0.5, 2, Length = nameof(others))] ReadOnlySpan<double> scale)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] = (i < others * Size ? scale[i / Size] : 1) * rng.Normal();
    }

    [Statistic]
    private static double Between(ReadOnlySpan<double> values)
    {
        double weights = 0, sum = 0, squares = 0;
        for (int start = 0; start < values.Length; start += Size)
        {
            ReadOnlySpan<double> group = values.Slice(start, Size);
            double mean = Stats.Mean(group), weight = Size / Stats.Variance(group);
            (weights, sum, squares) = (weights + weight, sum + weight * mean, squares + weight * mean * mean);
        }

        return squares - sum * sum / weights;
    }
}

/// <summary>A normal draw, lowered by a surface with many local peaks. The highest is at <see cref="Summit"/> in every coordinate.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class RippledHill
{
    public const double Summit = 0.37;

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, int dimensions, [Nuisance(-1, 1, Length = nameof(dimensions))] ReadOnlySpan<double> theta)
    {
        double drop = 0;
        foreach (double coordinate in theta)
            drop += (coordinate - Summit) * (coordinate - Summit) + 0.1 * (1 - Math.Cos(12 * (coordinate - Summit)));
        y[0] = rng.Normal() - drop / dimensions;
    }

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}
