using Exacta;

namespace MaximizedTests;

/// <summary>An exact confidence set for an autoregressive root, which holds at and near 1, where the usual interval fails.</summary>
internal static class Persistence
{
    public static void Run()
    {
        Show("The level of Lake Huron", SampleData.Column("lake-huron.csv", "level"));
        Show("Log US real GNP", [.. SampleData.Column("nelson-plosser.csv", "real_gnp").Select(gnp => Math.Log(gnp))]);
    }

    private static void Show(string name, double[] series)
    {
        ConfidenceSet set = ConfidenceSet.Invert(root => AutoregressiveRoot.Definition(root), [series], range: (-0.99, 1), new() { Seed = 1 });
        Console.WriteLine($"{name}, as an AR(1) around a trend; least squares gives a root of {AutoregressiveRoot.Definition(root: 0).Statistic(series):F3}:");
        Console.WriteLine(set);
    }
}

/// <summary>Tests the root of a normal AR(1) around a linear trend. The statistic is free of the trend and of the scale.</summary>
[MonteCarloTest(Tail.Both)]
internal static partial class AutoregressiveRoot
{
    // A stationary series starts from its own law. A random walk may start anywhere, since the constant absorbs it.
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, double root, [Nuisance] double slope = 0, [Nuisance] double sigma = 1)
    {
        double deviation = sigma * rng.Normal() / (root < 1 ? Math.Sqrt(1 - root * root) : 1);
        for (int t = 0; t < y.Length; t++)
        {
            deviation = root * deviation + sigma * rng.Normal();
            y[t] = slope * t + deviation;
        }
    }

    [Statistic]
    private static double LeastSquaresRoot(ReadOnlySpan<double> y)
    {
        int rows = y.Length - 1;
        Span<double> design = new double[3 * rows], coefficients = new double[3];
        for (int t = 0; t < rows; t++)
        {
            design[t] = 1;
            design[rows + t] = t;
            design[2 * rows + t] = y[t];
        }

        Stats.LeastSquares(design, y[1..], coefficients, [], []);
        return coefficients[2];
    }
}
