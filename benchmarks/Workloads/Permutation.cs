namespace Exacta.Benchmarks;

[PermutationTest(Shuffle.Groups, Tail.Upper)]
internal static partial class Welch
{
    [Statistic]
    private static double Ratio(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        (Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt(Stats.Variance(a) / a.Length + Stats.Variance(b) / b.Length);
}

/// <summary>Welch's t over relabellings of 50 + 50 values.</summary>
[BenchmarkCategory("permutation")]
public class Permutation
{
    private const int Replications = 99_999;

    private readonly double[] pooled = Data.Pooled(100);

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Replications)]
    public double Generated() => Run(pooled, Replications, threads: 1);

    [Benchmark(Description = "Exacta, two threads", OperationsPerInvoke = Replications)]
    public double TwoThreads() => Run(pooled, Replications, threads: 2);

    [Benchmark(Description = "plain C#", OperationsPerInvoke = Replications)]
    public int Plain() => PlainLoop(pooled, Replications);

    internal static double Run(double[] pooled, int replications, int threads) =>
        Welch.Test(pooled.AsSpan(0, pooled.Length / 2), pooled.AsSpan(pooled.Length / 2), new() { Replications = replications, Seed = 1, Threads = threads }).PValue;

    internal static int PlainLoop(double[] pooled, int replications)
    {
        Random random = new();
        double[] z = [.. pooled];
        double observed = Ratio(z);
        int hits = 0;
        for (int replication = 0; replication < replications; replication++)
        {
            for (int i = 0; i < z.Length / 2; i++)
            {
                int j = random.Next(i, z.Length);
                (z[i], z[j]) = (z[j], z[i]);
            }

            hits += Ratio(z) >= observed ? 1 : 0;
        }

        return hits;
    }

    private static double Ratio(double[] z)
    {
        int half = z.Length / 2;
        double a = 0, b = 0, squares = 0;
        for (int i = 0; i < half; i++)
            (a, b) = (a + z[i], b + z[half + i]);
        (a, b) = (a / half, b / half);
        for (int i = 0; i < half; i++)
            squares += (z[i] - a) * (z[i] - a) + (z[half + i] - b) * (z[half + i] - b);
        return (a - b) / Math.Sqrt(squares / (half - 1) / half);
    }
}
