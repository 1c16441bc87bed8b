using Exacta.CompilerServices;

namespace Exacta.Tests.Drivers;

public sealed class PivotCheckTests
{
    private static readonly NuisanceParameter Sigma = new("sigma") { Value = 1, Probes = [2, 0.3, 1000] };
    private static readonly NuisanceParameter SigmaInLaw = new("sigma") { Value = 1, Probes = [2, 0.3], PivotalInLaw = true };
    private static readonly double[][] Data = [[1, 4, 2, 8, 5, 7, 3, 9, 6, 11, 0, 4]];
    private static readonly TestOptions Short = new() { Replications = 99, Seed = 1 };

    [Fact]
    public void A_statistic_that_depends_on_the_parameter_is_refused_with_the_evidence()
    {
        MonteCarloDefinition test = Plain.MonteCarlo((ref rng, sigma) => sigma * 3.1, samples => samples[0][0], Sigma);

        Assert.Equal(
            "'Of' depends on 'sigma': 3.1 at sigma = 1, 6.2 at sigma = 2, on the same draws. "
                + "Standardize the statistic, or give 'sigma' a range to maximize over: [Nuisance(low, high)].",
            Assert.Throws<InvalidOperationException>(() => test.Test(Data, Short)).Message);
        Assert.Throws<InvalidOperationException>(() => test.SimulateNull([12], Short));
    }

    [Fact]
    public void A_slight_or_occasional_dependence_is_found()
    {
        AssertRefused(Plain.MonteCarlo(Scaled, samples => Stats.Mean(samples[0]) / (Stats.StandardDeviation(samples[0]) + 1e-3), Sigma));
        AssertRefused(Plain.MonteCarlo(Scaled, samples => Stats.Max(samples[0]) > 4 ? 1 : 0, new("sigma") { Value = 1, Probes = [2] }));
        AssertRefused(Plain.MonteCarlo(Scaled, samples => 1e-30 * samples[0][0], Sigma));
    }

    [Fact]
    public void A_dependence_that_only_the_real_size_shows_is_found()
    {
        MonteCarloDefinition test = Plain.MonteCarlo(Scaled, samples => samples[0].Length > 500 ? samples[0][0] : samples[0][0] / samples[0][1], Sigma);

        Assert.Equal(Guarantee.Exact, test.Test(Data, Short).Guarantee);
        Assert.Throws<InvalidOperationException>(() => test.SimulateNull([501], Short));
    }

    [Fact]
    public void Rounding_is_not_taken_for_dependence()
    {
        // The textbook formula for a variance loses ten digits at this location.
        static double Cancelling(Spans<double> samples)
        {
            double sum = 0, squares = 0;
            foreach (double value in samples[0])
                (sum, squares) = (sum + value, squares + value * value);
            return squares - sum * sum / samples[0].Length;
        }

        // A die often equals the mean of three, and then rounding decides the count.
        static double AboveMean(Spans<double> samples) => samples[0][..3].ToArray().Count(Exceeds(Stats.Mean(samples[0][..3])));
        static Func<double, bool> Exceeds(double mean) => value => value > mean;

        AssertAccepted(Plain.MonteCarlo((ref rng, mu) => mu + rng.Normal(), Cancelling, new("mu") { Probes = [1e5, -3] }));
        AssertAccepted(Plain.MonteCarlo((ref rng, sigma) => (float)(sigma * rng.Normal()), samples => samples[0][0] / samples[0][1], Sigma));
        AssertAccepted(Plain.MonteCarlo((ref rng, sigma) => 1e9 + sigma * rng.Normal(), samples => Stats.Skewness(samples[0]), Sigma));
        AssertAccepted(Plain.MonteCarlo((ref rng, sigma) => 1e6 + sigma * rng.Normal(), samples => Stats.Kurtosis(samples[0]), new("sigma") { Value = 0.001, Probes = [0.25] }));
        AssertAccepted(Plain.MonteCarlo((ref rng, sigma) => sigma * (1 + rng.Next(3)), AboveMean, new("sigma") { Value = 1, Probes = [0.1, 0.7, 3.3] }));
    }

    [Fact]
    public void A_guard_against_division_by_zero_is_negligible() => AssertAccepted(Plain.MonteCarlo(
        Scaled, samples => Stats.Mean(samples[0]) / (Stats.StandardDeviation(samples[0]) + 1e-9), new("sigma") { Value = 1, Probes = [0.001, 1000] }));

    [Fact]
    public void A_probe_at_which_the_simulator_throws_proves_nothing() => AssertAccepted(Plain.MonteCarlo(
        (ref rng, sigma) => sigma > 100 ? throw new ArgumentException("Too large.") : sigma * rng.Normal(), samples => samples[0][0] / samples[0][1], Sigma));

    [Fact]
    public void A_statistic_that_is_pivotal_only_in_law_passes_only_with_that_claim()
    {
        static double Rotated(ref Rng rng, double angle) => Math.Cos(angle) * rng.Normal() + Math.Sin(angle) * rng.Normal();

        AssertRefused(Plain.MonteCarlo(Rotated, samples => Stats.Mean(samples[0]), Sigma));
        AssertAccepted(Plain.MonteCarlo(Rotated, samples => Stats.Mean(samples[0]), SigmaInLaw));
        AssertAccepted(Plain.MonteCarlo((ref rng, sigma) => sigma * rng.Next(2), samples => samples[0][0] * 3 / (Stats.Sum(samples[0]) * 3), SigmaInLaw), allowsUndefined: true);
    }

    [Fact]
    public void A_false_claim_about_the_law_is_refused()
    {
        MonteCarloDefinition test = Plain.MonteCarlo(Scaled, samples => Stats.StandardDeviation(samples[0]), SigmaInLaw);

        Assert.StartsWith("The distribution of 'Of' depends on 'sigma'", Assert.Throws<InvalidOperationException>(() => test.Test(Data, Short)).Message);
    }

    private static double Scaled(ref Rng rng, double sigma) => sigma * rng.Normal();

    private static void AssertRefused(MonteCarloDefinition test) =>
        Assert.Contains("depends on 'sigma'", Assert.Throws<InvalidOperationException>(() => test.Test(Data, Short)).Message);

    private static void AssertAccepted(MonteCarloDefinition test, bool allowsUndefined = false) =>
        Assert.Equal(99, test.Test(Data, Short with { UndefinedDraws = allowsUndefined ? UndefinedDraws.CountAsExtreme : UndefinedDraws.Throw }).Replications);
}
