using Exacta;

/// <summary>The augmented Dickey-Fuller test with a trend and one lagged change, valid at any sample size.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class UnitRoot
{
    // A random walk whose changes follow an AR(1). Neither phi nor sigma is known.
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.99, 0.99)] double phi, [Nuisance] double sigma = 1)
    {
        double change = 0, level = 0;
        for (int t = 0; t < y.Length; t++)
        {
            change = phi * change + sigma * rng.Normal();
            level += change;
            y[t] = level;
        }
    }

    // The t ratio of the last level, in a regression of the change on a constant, time, the last change and the last level.
    [Statistic]
    private static double Tau(ReadOnlySpan<double> y)
    {
        int rows = y.Length - 2;
        Span<double> design = new double[4 * rows], change = new double[rows];
        for (int t = 0; t < rows; t++)
        {
            design[t] = 1;
            design[rows + t] = t;
            design[2 * rows + t] = y[t + 1] - y[t];
            design[3 * rows + t] = y[t + 1];
            change[t] = y[t + 2] - y[t + 1];
        }

        return Stats.TRatio(design, change, column: 3);
    }
}
