namespace Exacta.Benchmarks;

/// <summary>One median regression on an intercept and nine normal columns, from the caller's arrays to the coefficients.</summary>
[BenchmarkCategory("quantile-fit")]
public class QuantileFit
{
    private (string Name, double[] Values)[] predictors = [];
    private double[] response = [];

    [Params(10_000, 100_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Rng rng = new(seed: 1);
        double[] Normals() => [.. Enumerable.Range(0, Rows).Select(_ => rng.Normal())];
        predictors = [.. Enumerable.Range(1, 9).Select(column => ($"x{column}", Normals()))];
        response = [.. Normals().Select((error, row) => 1 + predictors.Sum(predictor => predictor.Values[row]) + error)];
    }

    [Benchmark(Description = "Exacta")]
    public double Fit() => Regression.Fit(response, predictors, Loss.Median).Coefficients[1];
}
