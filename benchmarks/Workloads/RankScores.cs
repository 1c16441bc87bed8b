namespace Exacta.Benchmarks;

/// <summary>The whole rank-score path of an AR(2): 1,000 rows and 3 columns, timed as one replication.</summary>
[BenchmarkCategory("rank-scores")]
public class RankScores
{
    private readonly double[] series = Simulate(1000);

    [Benchmark(Description = "Exacta")]
    public int Path() => Autoregression.Quantiles(series, 2, new() { Seed = 1 }).Taus.Count;

    internal static double[] Simulate(int rows)
    {
        Rng rng = new(seed: 1);
        double[] y = new double[rows + 2];
        for (int t = 2; t < y.Length; t++)
            y[t] = 0.5 * y[t - 1] - 0.2 * y[t - 2] + rng.Normal();
        return y;
    }
}

/// <summary>The same path on longer series. It has no peer, since quantreg stores every score: 2.4 GB at 10,000 rows.</summary>
[BenchmarkCategory("long-rank-scores")]
public class LongRankScores
{
    private double[] series = [];

    [Params(10_000, 100_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Prepare() => series = RankScores.Simulate(Rows);

    [Benchmark(Description = "Exacta")]
    public int Path() => Autoregression.Quantiles(series, 2, new() { Seed = 1 }).Taus.Count;
}
