namespace Exacta.Benchmarks;

[MonteCarloTest(Tail.Lower)]
internal static partial class DickeyFuller
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi)
    {
        double change = 0, level = 0;
        for (int t = 0; t < y.Length; t++)
        {
            change = phi * change + rng.Normal();
            level += change;
            y[t] = level;
        }
    }

    [Statistic]
    internal static double Tau(ReadOnlySpan<double> y)
    {
        double xx = 0, xz = 0, zz = 0, xw = 0, zw = 0, ww = 0;
        for (int t = 2; t < y.Length; t++)
        {
            double x = y[t - 1], z = y[t - 1] - y[t - 2], w = y[t] - y[t - 1];
            xx += x * x;
            xz += x * z;
            zz += z * z;
            xw += x * w;
            zw += z * w;
            ww += w * w;
        }

        double determinant = xx * zz - xz * xz, rho = (zz * xw - xz * zw) / determinant, lag = (xx * zw - xz * xw) / determinant;
        return rho / Math.Sqrt((ww - rho * xw - lag * zw) / (y.Length - 4) * zz / determinant);
    }
}

/// <summary>The Dickey-Fuller t of a series of 100, at 200 values of the autoregressive coefficient, on the same draws.</summary>
[BenchmarkCategory("unit-root")]
public class UnitRoot
{
    private const int Replications = 999, Points = 200;

    private readonly double[] series = Walk(100);

    [Benchmark(Description = "Exacta", OperationsPerInvoke = Replications * Points)]
    public double Generated() => Run(threads: 1);

    [Benchmark(Description = "Exacta, two threads", OperationsPerInvoke = Replications * Points)]
    public double TwoThreads() => Run(threads: 2);

    [Benchmark(Description = "plain C#", OperationsPerInvoke = Replications * Points)]
    public int Plain()
    {
        int n = series.Length, most = 0;
        double[] shocks = new double[Replications * n], y = new double[n];
        Data.FillNormal(shocks, new());
        for (int point = 0; point < Points; point++)
        {
            double phi = -0.99 + 1.98 * point / (Points - 1);
            int hits = 0;
            for (int replication = 0; replication < Replications; replication++)
            {
                ReadOnlySpan<double> row = shocks.AsSpan(replication * n, n);
                double change = 0, level = 0;
                for (int t = 0; t < y.Length; t++)
                    y[t] = level += change = phi * change + row[t];
                hits += DickeyFuller.Tau(y) <= -1.95 ? 1 : 0;
            }

            most = Math.Max(most, hits);
        }

        return most;
    }

    private static double[] Walk(int length)
    {
        double level = 0;
        return [.. Data.Pooled(length).Select(change => level += change)];
    }

    private double Run(int threads) =>
        DickeyFuller.Test(series, new() { Replications = Replications, Seed = 1, Threads = threads, Search = Search.Grid(Points), Certify = false }).PValue;
}
