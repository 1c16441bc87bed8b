using Exacta;

namespace PaperTables;

/// <summary>
/// A design in which the local Monte Carlo test exceeds its level and the maximized test holds it: the means of two
/// normal samples, one so small that the ratio of their variances is badly estimated.
/// </summary>
internal static class LocalAgainstMaximized
{
    private static readonly double[] Shares = [0.1, 0.3, 0.5, 0.7, 0.9];

    public static PaperTable Table { get; } = new("local-and-maximized", "Dufour (2006): the local and the maximized test of equal means, with 2 and 15 observations", Build, Quick: 1_000, Full: 10_000);

    private static Study Build(bool full) =>
        Study.Create("Local and maximized tests", Shares, Draw, label: share => FormattableString.Invariant($"share = {share}"))
            .WithNull(share => share)
            .Tests(["local", "maximized"], (data, trial) =>
            {
                (double first, double second) = (Stats.StandardDeviation(data.A), Stats.StandardDeviation(data.B));
                TestOptions options = trial.Options with { Replications = 99, Estimate = [first / (first + second)], Stopping = Stopping.WhenDecided };
                MaximizedResult result = EqualMeans.Test(data.A, data.B, options);
                return [result.LocalPValue!.Value, result.PValue];
            });

    private static (double[] A, double[] B) Draw(double share, ref Rng rng)
    {
        (double[] a, double[] b) = (new double[2], new double[15]);
        EqualMeans.Simulate(a, b, ref rng, share);
        return (a, b);
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class EqualMeans
{
    [Simulator]
    public static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance(0, 1)] double share)
    {
        for (int i = 0; i < a.Length; i++)
            a[i] = share * rng.Normal();
        for (int i = 0; i < b.Length; i++)
            b[i] = (1 - share) * rng.Normal();
    }

    [Statistic]
    private static double Welch(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        (Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt(Stats.Variance(a) / a.Length + Stats.Variance(b) / b.Length);
}
