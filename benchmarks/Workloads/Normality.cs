using MathNet.Numerics.Distributions;

namespace Exacta.Benchmarks;

[MonteCarloTest(Tail.Upper)]
internal static partial class Lilliefors
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal();
    }

    [Statistic]
    private static double Distance(ReadOnlySpan<double> x)
    {
        int n = x.Length;
        double mean = Stats.Mean(x), scale = 1 / Stats.StandardDeviation(x), distance = 0;
        double[] sorted = x.ToArray();
        Array.Sort(sorted);
        for (int i = 0; i < n; i++)
        {
            double p = Stats.NormalCdf((sorted[i] - mean) * scale);
            distance = Math.Max(distance, Math.Max((i + 1.0) / n - p, p - (double)i / n));
        }

        return distance;
    }
}

/// <summary>The Lilliefors distance of 100 standard normals.</summary>
[BenchmarkCategory("normality")]
public class Normality
{
    private const int Replications = 99_999, PlainReplications = 9_999;

    private readonly double[] sample = Data.Pooled(100);

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Replications)]
    public double Generated() => Lilliefors.Test(sample, new() { Replications = Replications, Seed = 1, Threads = 1 }).PValue;

    [Benchmark(Description = "Exacta, two threads", OperationsPerInvoke = Replications)]
    public double TwoThreads() => Lilliefors.Test(sample, new() { Replications = Replications, Seed = 1, Threads = 2 }).PValue;

    [Benchmark(Description = "plain C#", OperationsPerInvoke = PlainReplications)]
    public int Plain() => PlainLoop(100, PlainReplications);

    internal static int PlainLoop(int n, int replications)
    {
        Random random = new();
        double[] x = new double[n];
        int hits = 0;
        for (int replication = 0; replication < replications; replication++)
        {
            Data.FillNormal(x, random);
            double mean = x.Average(), squares = 0, distance = 0;
            foreach (double value in x)
                squares += (value - mean) * (value - mean);

            double deviation = Math.Sqrt(squares / (n - 1));
            Array.Sort(x);
            for (int i = 0; i < n; i++)
            {
                double p = Normal.CDF(mean, deviation, x[i]);
                distance = Math.Max(distance, Math.Max((i + 1.0) / n - p, p - (double)i / n));
            }

            hits += distance >= 0.089 ? 1 : 0;
        }

        return hits;
    }
}
