using Exacta;

double[] weights = [9.8, 10.1, 10.3, 9.9, 10.0, 10.2, 9.7, 11.1];
Console.WriteLine(Outlier.Test(weights, new() { Seed = 1 }));

// Is the largest value too far out for a normal sample, whatever its mean and spread?
[MonteCarloTest(Tail.Upper)]
static partial class Outlier
{
    [Simulator]
    static void Simulate(Span<double> x, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal(mu, sigma);
    }

    [Statistic]
    static double Distance(ReadOnlySpan<double> x) => (Stats.Max(x) - Stats.Mean(x)) / Stats.StandardDeviation(x);
}
