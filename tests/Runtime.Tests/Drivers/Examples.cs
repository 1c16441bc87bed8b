namespace Exacta.Tests.Drivers;

// The annotated types that the tests of the drivers share.
[MonteCarloTest(Tail.Upper)]
internal static partial class Normality
{
    [Simulator]
    static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = mu + sigma * rng.Normal();
    }

    [Statistic]
    internal static double Distance(ReadOnlySpan<double> y)
    {
        Span<double> sorted = stackalloc double[y.Length];
        y.CopyTo(sorted);
        Stats.Sort(sorted);
        double mean = Stats.Mean(y), deviation = Stats.StandardDeviation(y), distance = 0;
        for (int i = 0; i < y.Length; i++)
        {
            double cdf = Stats.NormalCdf((sorted[i] - mean) / deviation);
            distance = Math.Max(distance, Math.Max((i + 1.0) / y.Length - cdf, cdf - (double)i / y.Length));
        }

        return distance;
    }
}

[MonteCarloTest(Tail.Lower)]
internal static partial class SerialCorrelation
{
    [Simulator]
    static void Simulate(Span<double> y, ReadOnlySpan<double> x, ref Rng rng, [Nuisance] double slope = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = slope * x[i] + sigma * rng.Normal();
    }

    [Statistic]
    static double DurbinWatson(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        Span<double> residuals = stackalloc double[y.Length];
        Line.Residuals(x, y, residuals);
        double changes = 0, squares = residuals[0] * residuals[0];
        for (int i = 1; i < y.Length; i++)
        {
            changes += (residuals[i] - residuals[i - 1]) * (residuals[i] - residuals[i - 1]);
            squares += residuals[i] * residuals[i];
        }

        return changes / squares;
    }
}

[MonteCarloTest(Tail.Upper)]
internal static partial class ResidualNormality
{
    [Simulator]
    static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Normal();
    }

    [Statistic]
    static double Distance(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        Span<double> residuals = stackalloc double[y.Length];
        Line.Residuals(x, y, residuals);
        return Normality.Distance(residuals);
    }
}

/// <summary>The sum of uniforms. With one observation y, the upper p-value tends to 1 - y.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class UniformSum
{
    [Simulator]
    static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Uniform();
    }

    [Statistic]
    static double Sum(ReadOnlySpan<double> y) => Stats.Sum(y);
}

/// <summary>The heads among fair coins. The simulator relies on the samples starting as zeros.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Heads
{
    [Simulator]
    static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int i = 0; i < y.Length; i++)
        {
            if (rng.Uniform() < 0.5)
                y[i] = 1;
        }
    }

    [Statistic]
    static double Count(ReadOnlySpan<double> y) => Stats.Sum(y);
}

[MonteCarloTest(Tail.Upper)]
internal static partial class ZeroMean
{
    [Simulator]
    static void Simulate(Span<double> y, [Estimated] ReadOnlySpan<double> residuals, ref Rng rng)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = residuals[rng.Next(residuals.Length)];
    }

    [Statistic]
    static double Mean(ReadOnlySpan<double> y) => Stats.Mean(y);
}

[PermutationTest(Shuffle.Groups, Tail.Both)]
internal static partial class MeanDifference
{
    [Statistic]
    static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Stats.Mean(a) - Stats.Mean(b);
}

[PermutationTest(Shuffle.Groups, Tail.Lower)]
internal static partial class RankSum
{
    [Statistic]
    static double U(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<double> pooled = stackalloc double[a.Length + b.Length], ranks = stackalloc double[a.Length + b.Length];
        a.CopyTo(pooled);
        b.CopyTo(pooled[a.Length..]);
        Stats.Ranks(pooled, ranks);
        return Stats.Sum(ranks[..a.Length]) - a.Length * (a.Length + b.Length + 1) / 2.0;
    }
}

[PermutationTest(Shuffle.Groups, Tail.Upper)]
internal static partial class Smirnov
{
    [Statistic]
    static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double distance = 0;
        foreach (double value in a)
            distance = Math.Max(distance, Math.Abs(Cdf(a, value) - Cdf(b, value)));
        foreach (double value in b)
            distance = Math.Max(distance, Math.Abs(Cdf(a, value) - Cdf(b, value)));
        return distance;
    }

    static double Cdf(ReadOnlySpan<double> sample, double at)
    {
        double count = 0;
        foreach (double value in sample)
            count += value <= at ? 1 : 0;
        return count / sample.Length;
    }
}

[PermutationTest(Shuffle.Groups, Tail.Upper)]
internal static partial class WithinDose
{
    [Statistic]
    static double Of(ReadOnlySpan<double> juice, ReadOnlySpan<double> acid, [Strata] ReadOnlySpan<double> dose) => Stats.Mean(juice) - Stats.Mean(acid);
}

[PermutationTest(Shuffle.Signs, Tail.Upper)]
internal static partial class PairedDifference
{
    [Statistic]
    static double Mean(ReadOnlySpan<double> differences) => Stats.Mean(differences);
}

[PermutationTest(Shuffle.Pairings, Tail.Upper)]
internal static partial class Association
{
    [Statistic]
    static double Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Correlation(x, y);
}

[Bootstrap(Resample.Rows)]
internal static partial class SampleCorrelation
{
    [Statistic]
    static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Correlation(x, y);
}

[Bootstrap]
internal static partial class SampleMean
{
    [Statistic]
    static double Of(ReadOnlySpan<double> x) => Stats.Mean(x);
}

[Bootstrap]
internal static partial class SampleMedian
{
    [Statistic]
    static double Of(ReadOnlySpan<double> x) => Stats.Median(x);
}

[Bootstrap(Resample.Groups)]
internal static partial class GapInMeans
{
    [Statistic]
    static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Stats.Mean(a) - Stats.Mean(b);
}

internal static class Line
{
    public static void Residuals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        double slope = Stats.Covariance(x, y) / Stats.Variance(x), intercept = Stats.Mean(y) - slope * Stats.Mean(x);
        for (int i = 0; i < y.Length; i++)
            residuals[i] = y[i] - intercept - slope * x[i];
    }
}
