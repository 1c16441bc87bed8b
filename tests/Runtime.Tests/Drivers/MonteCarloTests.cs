using System.Globalization;
using System.Text.Json;

namespace Exacta.Tests.Drivers;

public sealed class MonteCarloTests
{
    private static readonly JsonElement Reference = Repository.Reference("monte-carlo-tests.json");
    private static readonly double[] Speed = Repository.Column("cars.csv", "speed"), Distance = Repository.Column("cars.csv", "dist");

    [Fact]
    public void Michelson_speeds_match_the_Lilliefors_reference()
    {
        double[] speeds = Repository.Column("michelson.csv", "speed");
        TestResult result = Normality.Test(speeds, new() { Replications = 99_999, Seed = 1 });

        AssertMatches("michelson_lilliefors", result, 400_000);
        Assert.Equal((Guarantee.Exact, LaneWidth.Widest, 99_999, 1), (result.Guarantee, result.Lanes, result.Replications, result.Seed));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Cars_match_the_exact_Durbin_Watson_test() =>
        AssertMatches("cars_durbin_watson", SerialCorrelation.Test(Distance, Speed, new() { Replications = 99_999, Seed = 1 }), double.PositiveInfinity);

    [Fact]
    public void Cars_match_the_reference_for_normal_residuals() =>
        AssertMatches("cars_residual_normality", ResidualNormality.Test(Distance, Speed, new() { Replications = 99_999, Seed = 1 }), 400_000);

    [Fact]
    public void Parameters_are_estimated_again_in_every_replication()
    {
        TestResult result = Normality.Test([1, 1.2, 1.3, 1.5, 1.6, 1.9, 2.2, 2.9, 5.5, 8], new() { Replications = 49_999, Seed = 1 });

        Assert.Equal(0.288663, result.Statistic, 1e-6);
        Simulated.Share(0.018, result.PValue, 49_999, 1_000_000);
    }

    [Theory]
    [InlineData(false, Tail.Upper, 19)]
    [InlineData(true, Tail.Upper, 19)]
    [InlineData(true, Tail.Lower, 19)]
    [InlineData(true, Tail.Both, 39)]
    public void With_randomized_ties_the_size_is_the_level(bool threeValued, Tail tail, int replications)
    {
        const int Trials = 10_000;
        MonteCarloDefinition test = threeValued ? Heads.Definition() : UniformSum.Definition();
        double[][] data = [new double[2]];
        int randomized = 0, conservative = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            Rng rng = new(-1, trial);
            test.Simulate(data, ref rng);
            TestResult result = test.Test(data, new() { Replications = replications, Seed = trial, Ties = Ties.Randomized, Tail = tail, Threads = 1 });
            randomized += result.Rejects ? 1 : 0;
            conservative += result.ConservativePValue <= 0.05 ? 1 : 0;
            Assert.True(result.ConservativePValue >= result.PValue);
        }

        Simulated.Share(0.05, (double)randomized / Trials, Trials);
        Assert.InRange(conservative, threeValued ? 0 : randomized, threeValued ? randomized / 10 : randomized);
    }

    [Fact]
    public void A_simulator_can_resample_an_estimated_input()
    {
        double[] y = [-1, 0, 4];
        double mean = y.Average();
        double[] residuals = [.. y.Select(value => value - mean)];
        TestResult result = ZeroMean.Definition(residuals).Test([y], new() { Replications = 49_999, Seed = 1 });

        int extreme = (from a in residuals from b in residuals from c in residuals where a + b + c >= 3 select 1).Count();
        Simulated.Share(extreme / 27.0, result.PValue, 49_999);
        Assert.Equal((Guarantee.Asymptotic, LaneWidth.Widest), (result.Guarantee, result.Lanes));
    }

    [Fact]
    public void The_null_distribution_has_the_draws_of_the_test_and_of_the_public_streams()
    {
        MonteCarloDefinition test = Normality.Definition();
        NullDistribution table = test.SimulateNull([30], new() { Replications = 9_999, Seed = 1 });
        double critical = table.CriticalValue(0.05);

        TestResult result = test.Test([Speed[..30]], new() { Seed = 1, KeepSimulated = true });
        double[][] data = [new double[30]];
        Rng rng = new(1, 17);
        test.Simulate(data, ref rng);
        Assert.Equal(result.NullDistribution!.Values, table.Values);
        Assert.Equal(result.PValue, table.Test(result.Statistic).PValue);
        Assert.Equal(table.Values[17], test.Statistic(data));
        Assert.Equal(499, table.Values.Count(value => value > critical));
    }

    [Fact]
    public void An_absent_seed_is_fresh_and_repeats_the_result()
    {
        TestResult first = UniformSum.Test([0.5]), second = UniformSum.Test([0.5]);

        Assert.NotEqual(first.Seed, second.Seed);
        Assert.Equal((9999, first.PValue), (first.Replications, UniformSum.Test([0.5], new() { Seed = first.Seed }).PValue));
    }

    [Theory]
    [InlineData(1000, 0.05, Tail.Upper, "level 0.04995, not 0.05. Use 999 replications")]
    [InlineData(99, 0.05, Tail.Both, "level 0.04, not 0.05. Use 119 replications")]
    [InlineData(19, 0.05, Tail.Both, "can never reject at 0.05. Use 39 replications")]
    [InlineData(99, 0.07, Tail.Upper, null)]
    [InlineData(9, 1 - 0.9, Tail.Upper, null)]
    public void A_level_that_cannot_be_attained_gets_a_warning(int replications, double alpha, Tail tail, string? warning)
    {
        TestResult result = UniformSum.Test([2], new() { Replications = replications, Alpha = alpha, Tail = tail, Seed = 1 });

        if (warning is null)
            Assert.Equal((true, 0), (result.Rejects, result.Warnings.Count));
        else
            Assert.Contains(warning, Assert.Single(result.Warnings));
    }

    [Fact]
    public void The_report_is_the_same_in_every_culture()
    {
        CultureInfo odd = (CultureInfo)CultureInfo.InvariantCulture.Clone(), before = CultureInfo.CurrentCulture;
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        string report = UniformSum.Test([1.5], new() { Replications = 99, Seed = -3, LaneCount = 4 }).ToString();
        CultureInfo.CurrentCulture = before;

        Assert.Equal(
            """
            Monte Carlo test: UniformSum
              Statistic         1.5
              p-value           0.01 (upper tail)
              Decision          reject at 0.05
              Guarantee         exact
              Simulation error  0.01
              Replications      99
              Seed              -3
              Lanes             4
            """,
            report.ReplaceLineEndings("\n"));
    }

    private static void AssertMatches(string entry, TestResult result, double referenceDraws)
    {
        Assert.Equal(Reference.GetProperty(entry).Number("statistic"), result.Statistic, 1e-11);
        Simulated.Share(Reference.GetProperty(entry).Number("p"), result.PValue, result.Replications, referenceDraws);
    }
}
