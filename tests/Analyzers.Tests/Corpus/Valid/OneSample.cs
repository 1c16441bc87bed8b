namespace Exacta.Analyzers.Tests.Valid;

internal static class Null
{
    public static void Normal(Span<double> y, ref Rng rng, double mu, double sigma)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Normal(mu, sigma);
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class StudentT
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, double mu0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu0, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, double mu0) => (Stats.Mean(y) - mu0) / Math.Sqrt(Stats.Variance(y) / y.Length);
}

[MonteCarloTest(Tail.Both)]
internal static partial class ChiSquareVariance
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, double sigma0, [Nuisance] double mu = 0) => Null.Normal(y, ref rng, mu, sigma0);

    // The one-pass formula loses digits as the mean grows.
    [Statistic]
    public static double Of(ReadOnlySpan<double> y, double sigma0)
    {
        double sum = 0, squares = 0;
        foreach (double value in y)
            (sum, squares) = (sum + value, squares + value * value);
        return (squares - sum * sum / y.Length) / (sigma0 * sigma0);
    }
}

[MonteCarloTest]
internal static partial class JarqueBera
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y) => y.Length / 6.0 * (Math.Pow(Stats.Skewness(y), 2) + Math.Pow(Stats.Kurtosis(y) - 3, 2) / 4);
}

[MonteCarloTest]
internal static partial class Lilliefors
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double[] sorted = y.ToArray();
        Array.Sort(sorted);
        double mean = Stats.Mean(y), sd = Stats.StandardDeviation(y), gap = 0;
        for (int i = 0; i < y.Length; i++)
        {
            double p = Stats.NormalCdf((sorted[i] - mean) / sd);
            gap = Math.Max(gap, Math.Max((i + 1.0) / y.Length - p, p - (double)i / y.Length));
        }

        return gap;
    }
}

[MonteCarloTest]
internal static partial class AndersonDarling
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 1e6, [Nuisance] double sigma = 0.001) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        Span<double> z = stackalloc double[y.Length];
        y.CopyTo(z);
        Stats.Sort(z);
        double mean = Stats.Mean(y), sd = Stats.StandardDeviation(y), sum = 0;
        for (int i = 0; i < z.Length; i++)
            sum += (2 * i + 1) * (Math.Log(Stats.NormalCdf((z[i] - mean) / sd)) + Math.Log(Stats.NormalCdf((mean - z[^(i + 1)]) / sd)));
        return -z.Length - sum / z.Length;
    }
}

// Free of the mean only because the weights that the caller passes sum to zero.
[MonteCarloTest(Tail.Lower)]
internal static partial class ShapiroWilk
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> weights)
    {
        Span<double> sorted = [.. y];
        sorted.Sort();
        double sum = 0;
        for (int i = 0; i < y.Length; i++)
            sum += weights[i] * sorted[i];
        return sum * sum / (Stats.Variance(y) * (y.Length - 1));
    }
}

[MonteCarloTest(Tail.Lower)]
internal static partial class ShapiroFrancia
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double[] sorted = [.. y], scores = new double[y.Length];
        Stats.Sort(sorted);
        for (int i = 0; i < y.Length; i++)
            scores[i] = Stats.NormalQuantile((i + 0.625) / (y.Length + 0.25));
        return Stats.Correlation(sorted, scores);
    }
}

// The guard against a zero spread is a dependence on paper, but not one that can move a p-value.
[MonteCarloTest]
internal static partial class Grubbs
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y) => Math.Max(Stats.Max(y) - Stats.Mean(y), Stats.Mean(y) - Stats.Min(y)) / (Stats.StandardDeviation(y) + 1e-12);
}

[MonteCarloTest]
internal static partial class Dixon
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double[] x = y.ToArray();
        for (int i = 1; i < x.Length; i++)
        {
            for (int j = i; j > 0 && x[j - 1] > x[j]; j--)
                Swap(ref x[j - 1], ref x[j]);
        }

        return x.Length switch
        {
            < 8 => (x[^1] - x[^2]) / (x[^1] - x[0]),
            <= 13 => (x[^1] - x[^2]) / (x[^1] - x[1]),
            _ => (x[^1] - x[^3]) / (x[^1] - x[2]),
        };
    }

    private static void Swap(ref double a, ref double b) => (a, b) = (b, a);
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class BowleySkewness
{
    private static readonly double[] Quartiles = [0.25, 0.5, 0.75];

    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double centre = 0, [Nuisance] double scale = 1)
    {
        foreach (ref double value in y)
            value = rng.Cauchy(centre, scale);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double low = Stats.Quantile(y, Quartiles[0]), high = Stats.Quantile(y, Quartiles[2]);
        return (high + low - 2 * Stats.Quantile(y, Quartiles[1])) / (high - low);
    }
}

[MonteCarloTest]
internal static partial class Greenwood
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double rate = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Exponential(rate);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double total = Stats.Sum(y), squares = 0;
        foreach (double value in y)
            squares += value * value;
        return squares / (total * total);
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class WeibullLogSkewness
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double shape = 1.5, [Nuisance] double scale = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = scale * Math.Pow(rng.Exponential(), 1 / shape);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        Span<double> logs = stackalloc double[y.Length];
        for (int i = 0; i < y.Length; i++)
            logs[i] = Math.Log(y[i]);
        return Stats.Skewness(logs);
    }
}

// An iteration that stops at an absolute tolerance.
[MonteCarloTest(Tail.Absolute)]
internal static partial class HuberLocation
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, 0, sigma);

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double scale = Stats.StandardDeviation(y), centre = Stats.Median(y), step;
        do
        {
            step = 0;
            foreach (double value in y)
                step += Math.Clamp(value - centre, -1.345 * scale, 1.345 * scale) / y.Length;
            centre += step;
        }
        while (Math.Abs(step) > 1e-12);
        return centre / scale;
    }
}

[MonteCarloTest]
internal static partial class SignTest
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, double median, [Nuisance] double scale = 1)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Laplace(median, scale);
    }

    [Statistic]
    public static int Of(ReadOnlySpan<double> y, double median)
    {
        int above = 0;
        foreach (double value in y)
            above += value > median ? 1 : 0;
        return above;
    }
}

[MonteCarloTest]
internal static partial class PearsonBins
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1) => Null.Normal(y, ref rng, mu, sigma);

    // The largest value lies exactly on the edge of the last bin.
    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        Span<int> counts = stackalloc int[6];
        double low = Stats.Min(y), width = (Stats.Max(y) - low) / 5, sum = 0;
        foreach (double value in y)
            counts[(int)((value - low) / width)]++;
        foreach (int count in counts)
            sum += count * count;
        return sum;
    }
}

[MonteCarloTest]
internal static partial class PoissonDispersion
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance(2, 10)] double mean)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Poisson(mean);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y) => Stats.Variance(y) / Stats.Mean(y);
}

// Another shape takes other draws, but the ranks of any continuous sample have one law.
[MonteCarloTest]
internal static partial class RecordCount
{
    [Simulator]
    public static void Simulate(Span<double> y, ref Rng rng, [Nuisance(PivotalInLaw = true)] double shape = 2)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = rng.Gamma(shape);
    }

    [Statistic]
    public static double Of(ReadOnlySpan<double> y)
    {
        double best = double.NegativeInfinity, records = 0;
        foreach (double value in y)
        {
            if (value <= best)
                continue;
            best = value;
            records++;
        }

        return records;
    }
}
