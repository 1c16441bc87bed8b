namespace Exacta.Analyzers.Tests.Valid;

[MonteCarloTest(Tail.Absolute)]
internal static partial class PooledT
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        Null.Normal(a, ref rng, mu, sigma);
        Null.Normal(b, ref rng, mu, sigma);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        (double meanA, double squaresA) = Summarize(a);
        (double meanB, double squaresB) = Summarize(b);
        return (meanA - meanB) / Math.Sqrt((squaresA + squaresB) / (a.Length + b.Length - 2) * (1.0 / a.Length + 1.0 / b.Length));
    }

    private static (double Mean, double Squares) Summarize(ReadOnlySpan<double> x) => (Stats.Mean(x), Stats.Variance(x) * (x.Length - 1));
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class BehrensFisher
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance(0.1, 10)] double ratio, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        Null.Normal(a, ref rng, mu, sigma);
        Null.Normal(b, ref rng, mu, ratio * sigma);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        (Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt(Stats.Variance(a) / a.Length + Stats.Variance(b) / b.Length);
}

// Written for pairs: with unequal lengths the simulator would leave zeros behind.
[MonteCarloTest(Tail.Absolute)]
internal static partial class PitmanMorgan
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
            (a[i], b[i]) = (rng.Normal(mu, sigma), rng.Normal(mu, sigma));
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => (Stats.Variance(a) - Stats.Variance(b)) / (Stats.Variance(a) + Stats.Variance(b));
}

[MonteCarloTest(Tail.Both)]
internal static partial class MannWhitney
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < a.Length; i++)
            a[i] = rng.LogNormal(mu, sigma);
        for (int i = 0; i < b.Length; i++)
            b[i] = rng.LogNormal(mu, sigma);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double[] ranks = [.. a, .. b];
        Stats.Ranks(ranks, ranks);
        return Stats.Sum(ranks.AsSpan(0, a.Length));
    }
}

// In a group of even size the middle two values are equally far from the median, so rounding decides their ranks.
[MonteCarloTest]
internal static partial class FlignerKilleen
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        Null.Normal(a, ref rng, mu, sigma);
        Null.Normal(b, ref rng, mu, sigma);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double[] gaps = new double[a.Length + b.Length];
        double medianA = Stats.Median(a), medianB = Stats.Median(b), sum = 0;
        for (int i = 0; i < gaps.Length; i++)
            gaps[i] = Math.Abs(i < a.Length ? a[i] - medianA : b[i - a.Length] - medianB);
        Stats.Ranks(gaps, gaps);
        foreach (double rank in gaps[..a.Length])
            sum += Stats.NormalQuantile(0.5 + rank / (2 * gaps.Length + 2));
        return sum;
    }
}

[MonteCarloTest]
internal static partial class OneWayAnova
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, ReadOnlySpan<int> group, int groups)
    {
        double[] sums = new double[groups], counts = new double[groups];
        for (int i = 0; i < y.Length; i++)
        {
            sums[group[i]] += y[i];
            counts[group[i]]++;
        }

        double between = 0;
        for (int g = 0; g < groups; g++)
            between += counts[g] * Math.Pow(sums[g] / counts[g] - Stats.Mean(y), 2);
        return between / Stats.Variance(y);
    }
}

// The classic statistic reads one group only.
[PermutationTest(Shuffle.Groups)]
internal static partial class PitmanSum
{
    [Statistic]
    public static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Stats.Sum(a);
}

[PermutationTest(Shuffle.Pairings, Tail.Both)]
internal static partial class KendallTau
{
    [Statistic]
    public static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        long score = 0;
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < i; j++)
                score += Math.Sign(x[i] - x[j]) * Math.Sign(y[i] - y[j]);
        }

        return score / (double)((x.Length * (x.Length - 1)) >> 1);
    }
}

[PermutationTest(Shuffle.Signs)]
internal static partial class SignedRank
{
    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double[] ranks = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
            ranks[i] = Math.Abs(y[i]);
        Stats.Ranks(ranks, ranks);
        double sum = 0;
        for (int i = 0; i < y.Length; i++)
            sum += y[i] > 0 ? ranks[i] : 0;
        return sum;
    }
}

[Bootstrap]
internal static partial class Slope
{
    [Statistic]
    public static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Covariance(x, y) / Stats.Variance(x);
}
