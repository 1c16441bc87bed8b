namespace Exacta.Benchmarks;

/// <summary>Lambda for a power of 0.95 at level 0.05, critical value included. One constant counts as one replication.</summary>
[BenchmarkCategory("lambda")]
public class InversePowerConstant
{
    private readonly int restrictions = 4;
    private readonly double degreesOfFreedom = 20;

    [Benchmark(Description = "Exacta")]
    public double F() => InversePower.Lambda(restrictions, 0.05, 0.95, degreesOfFreedom);

    [Benchmark(Description = "Exacta, chi-square")]
    public double ChiSquare() => InversePower.Lambda(restrictions, 0.05, 0.95);

    [Benchmark(Description = "Exacta, one-sided t")]
    public double OneSided() => InversePower.OneSidedLambda(0.05, 0.95, degreesOfFreedom);
}
