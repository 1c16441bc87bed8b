namespace Exacta.Tests;

/// <summary>Series for the rank-score tests.</summary>
internal static class Series
{
    public static double[] Lynx { get; } = Repository.Column("lynx.csv", "log10_trappings");

    public static double[] LakeHuron { get; } = Repository.Column("lake-huron.csv", "level");

    /// <summary>A Gaussian autoregression that starts from zeros.</summary>
    public static double[] Simulate(int length, long seed, params double[] coefficients)
    {
        Rng rng = new(seed);
        double[] series = new double[length];
        for (int t = 0; t < length; t++)
            series[t] = rng.Normal() + coefficients.Take(t).Select((coefficient, lag) => coefficient * series[t - 1 - lag]).Sum();
        return series;
    }

    /// <summary>Independent whole numbers from zero up to, but not including, a count.</summary>
    public static double[] Counts(int length, long seed, int count)
    {
        Rng rng = new(seed);
        return [.. Enumerable.Range(0, length).Select(_ => (double)rng.Next(count))];
    }
}
