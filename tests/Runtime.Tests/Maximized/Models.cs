namespace Exacta.Tests.Maximized;

[MonteCarloTest(Tail.Lower)]
internal static partial class TrendUnitRoot
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi, [Nuisance] double sigma = 1)
    {
        double change = 0, level = 0;
        for (int t = 0; t < y.Length; t++)
            y[t] = level += change = phi * change + sigma * rng.Normal();
    }

    [Statistic]
    private static double Tau(ReadOnlySpan<double> y)
    {
        int rows = y.Length - 2;
        Span<double> design = new double[4 * rows], change = new double[rows];
        for (int t = 0; t < rows; t++)
            (design[t], design[rows + t], design[2 * rows + t], design[3 * rows + t], change[t]) = (1, t, y[t + 1] - y[t], y[t + 1], y[t + 2] - y[t + 1]);
        return Stats.TRatio(design, change, 3);
    }
}

/// <summary>The Dickey-Fuller t with one lagged change and no constant, as in the benchmarks.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class PlainUnitRoot
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi)
    {
        double change = 0, level = 0;
        for (int t = 0; t < y.Length; t++)
            y[t] = level += change = phi * change + rng.Normal();
    }

    [Statistic]
    private static double Tau(ReadOnlySpan<double> y)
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

/// <summary>Two counts out of 15, drawn whole or trial by trial.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class TwoCounts
{
    [Statistic]
    public static double PooledZ(ReadOnlySpan<double> counts)
    {
        double pooled = (counts[0] + counts[1]) / 30;
        return pooled is 0 or 1 ? 0 : (counts[0] - counts[1]) / Math.Sqrt(30 * pooled * (1 - pooled));
    }

    [Simulator]
    private static void Simulate(Span<double> counts, ref Rng rng, bool byTrial, [Nuisance(0, 1)] double p)
    {
        for (int group = 0; group < 2; group++)
        {
            int count = byTrial ? 0 : rng.Binomial(15, p);
            for (int trial = 0; byTrial && trial < 15; trial++)
                count += rng.Bernoulli(p) ? 1 : 0;
            counts[group] = count;
        }
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class Welch
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance(0, 1)] double share)
    {
        for (int i = 0; i < a.Length; i++)
            a[i] = share * rng.Normal();
        for (int i = 0; i < b.Length; i++)
            b[i] = (1 - share) * rng.Normal();
    }

    [Statistic]
    private static double Ratio(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        (Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt(Stats.Variance(a) / a.Length + Stats.Variance(b) / b.Length);
}

/// <summary>A normal draw, raised by 2 at a spike that is a ten-thousandth of the range wide.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Spike
{
    public const double Place = 0.61803;

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, bool smooth, [Nuisance(0, 1)] double theta)
    {
        double distance = Math.Abs(theta - Place) / 0.00005;
        y[0] = rng.Normal() + (smooth ? 2 * Math.Exp(-4 * distance * distance) : distance < 1 ? 2 : 0);
    }

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}

/// <summary>A normal draw plus a weighted sum of the parameters, so that the p-value is largest where that sum is.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Tilted
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, ReadOnlySpan<double> weights, int count, [Nuisance(-1, 1, Length = nameof(count))] ReadOnlySpan<double> theta)
    {
        y[0] = rng.Normal();
        for (int i = 0; i < count; i++)
            y[0] += weights[i] * theta[i];
    }

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}

/// <summary>A normal draw less the squared distance from a point, where the p-value is therefore largest.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Dome
{
    public const double Top = 0.3;

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, int count, [Nuisance(-1, 1, Length = nameof(count))] ReadOnlySpan<double> theta)
    {
        y[0] = rng.Normal();
        foreach (double coordinate in theta)
            y[0] -= (coordinate - Top) * (coordinate - Top);
    }

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}

/// <summary>The rank sum of a sample whose spread is unknown, against a standard one.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class SpreadRankSum
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(0.2, 5)] double spread)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = (i < 3 ? spread : 1) * rng.Normal();
    }

    [Statistic]
    private static double Sum(ReadOnlySpan<double> y)
    {
        Span<double> ranks = new double[y.Length];
        Stats.Ranks(y, ranks);
        return Stats.Sum(ranks[..3]);
    }
}

[MonteCarloTest(Tail.Upper)]
internal static partial class HeavyTails
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(2, 30)] double degrees) => y[0] = rng.StudentT(degrees);

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}

/// <summary>Its statistic is NaN below zero, and its simulator throws past one.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Fragile
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(0, 1)] double theta) => y[0] = theta + (rng.Bernoulli(Math.Abs(theta)) ? 1 : 0);

    [Statistic]
    private static double Root(ReadOnlySpan<double> y) => Math.Sqrt(y[0]);
}

/// <summary>Its statistic has no form on lanes.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Declined
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-1, 1)] double theta) => y[0] = rng.Normal() + theta;

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y.ToArray().Select(value => value).First();
}

/// <summary>Tests the mean of a normal sample with unit variance.</summary>
[MonteCarloTest(Tail.Absolute)]
internal static partial class KnownMean
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, double mean)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = mean + rng.Normal();
    }

    [Statistic]
    private static double Gap(ReadOnlySpan<double> y, double mean) => Stats.Mean(y) - mean;
}
