namespace Exacta.Benchmarks;

/// <summary>The null bootstrap of one slope in a median regression of 200 rows on 3 columns, with the fit to the data included.</summary>
[BenchmarkCategory("median-qlr")]
public class MedianQlr
{
    private const int Rows = 200, Resamples = 999;

    private readonly double[] y = new double[Rows], normal = new double[Rows], skewed = new double[Rows];

    /// <summary>Draws the data from the law that the R peer uses.</summary>
    public MedianQlr()
    {
        Rng rng = new(seed: 1);
        for (int i = 0; i < Rows; i++)
        {
            (normal[i], skewed[i]) = (rng.Normal(), (rng.LogNormal() - Math.Sqrt(Math.E)) / Math.Sqrt(Math.E * (Math.E - 1)));
            y[i] = 0.5 * normal[i] * skewed[i] + (1 + 0.5 * Math.Abs(skewed[i])) * rng.StudentT(5);
        }
    }

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Resamples)]
    public double NullBootstrap() => Qlr.Test(
        Regression.Fit(y, [("normal", normal), ("skewed", skewed)], Loss.Median),
        [("skewed", 0)],
        new() { Method = QlrMethod.NullBootstrap, Replications = Resamples, Seed = 1, Threads = 1 }).PValue;
}
