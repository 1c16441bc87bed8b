namespace Exacta.Benchmarks;

/// <summary>The normality workload on longer samples, where a sorting network stops paying.</summary>
[BenchmarkCategory("long-normality")]
public class LongNormality
{
    private const int Replications = 199;

    private double[] sample = [];

    [Params(1_000, 10_000, 100_000)]
    public int Size { get; set; }

    [GlobalSetup]
    public void Prepare() => sample = Data.Pooled(Size);

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Replications)]
    public double Generated() => Lilliefors.Test(sample, new() { Replications = Replications, Seed = 1, Threads = 1 }).PValue;

    [Benchmark(Description = "plain C#", OperationsPerInvoke = 10)]
    public int Plain() => Normality.PlainLoop(Size, 10);
}

/// <summary>The permutation workload on longer samples, whose lanes outgrow the caches.</summary>
[BenchmarkCategory("long-permutation")]
public class LongPermutation
{
    private const int Replications = 999;

    private double[] pooled = [];

    [Params(1_000, 10_000, 100_000)]
    public int Size { get; set; }

    [GlobalSetup]
    public void Prepare() => pooled = Data.Pooled(Size);

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Replications)]
    public double Generated() => Permutation.Run(pooled, Replications, threads: 1);

    [Benchmark(Description = "plain C#", OperationsPerInvoke = 200)]
    public int Plain() => Permutation.PlainLoop(pooled, 200);
}
