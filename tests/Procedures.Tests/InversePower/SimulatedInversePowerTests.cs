using System.Text.Json;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

public class SimulatedInversePowerTests
{
    private static readonly MonteCarloDefinition Student = KnownLaws.Student.Definition();

    [Theory]
    [InlineData(Tail.Both)]
    [InlineData(Tail.Absolute)]
    [InlineData(Tail.Upper)]
    public void The_t_test_matches_its_noncentral_law(Tail tail)
    {
        ExactInversePowerResult result = InversePower.Simulate(Student, [12], Shifted, limit: 2, new() { Seed = 1, Tail = tail, Powers = [0.8], GridPoints = 5 });

        Assert.Empty(result.Warnings);
        Assert.All(result.Crossings, crossing =>
        {
            double lambda = tail == Tail.Upper ? InversePower.OneSidedLambda(0.05, crossing.Power, 11) : InversePower.Lambda(1, 0.05, crossing.Power, 11);
            Assert.InRange(crossing.InnerStandardError!.Value, 0.003, 0.01);
            Assert.Equal(lambda / Math.Sqrt(12), crossing.Inner!.Value, Simulated.StandardErrors * crossing.InnerStandardError.Value);
            Assert.Equal(lambda / Math.Sqrt(12), crossing.Outer!.Value, Simulated.StandardErrors * crossing.OuterStandardError!.Value);
        });
    }

    [Theory]
    [InlineData(15)]
    [InlineData(25)]
    [InlineData(50)]
    public void The_Durbin_Watson_test_matches_Imhofs_integral(int size)
    {
        double[] design = [.. Enumerable.Repeat(1.0, size), .. Enumerable.Range(0, size)];
        ExactInversePowerResult result = InversePower.Simulate(KnownLaws.ResidualRatio.Definition(design), [size], Autocorrelated, 0.999, new() { Seed = 1, GridPoints = 3 });

        JsonElement rows = Repository.Reference("inverse-power.json").GetProperty("examples").GetProperty("durbin_watson_intercept_and_trend");
        foreach (PowerCrossing crossing in result.Crossings)
        {
            JsonElement exact = rows.EnumerateArray().Single(row => row.Number("n") == size && row.Number("power") == crossing.Power).GetProperty("exact_rho");
            if (exact.ValueKind == JsonValueKind.Null)
                Assert.Null(crossing.Outer);
            else
                Assert.Equal(exact.GetDouble(), crossing.Outer!.Value, Simulated.StandardErrors * crossing.OuterStandardError!.Value);
        }

        static void Autocorrelated(IReadOnlyList<double[]> samples, double rho, ref Rng rng)
        {
            for (int t = 0; t < samples[0].Length; t++)
                samples[0][t] = t == 0 ? rng.Normal() / Math.Sqrt(1 - rho * rho) : rho * samples[0][t - 1] + rng.Normal();
        }
    }

    [Fact]
    public void The_stated_error_is_the_spread_over_seeds()
    {
        const int Runs = 60;
        PowerCrossing[] halves = [.. Enumerable.Range(0, Runs).Select(seed => InversePower.Simulate(
            Student, [6], Shifted, limit: 3, new() { Seed = seed, Replications = 500, NullReplications = 1999, GridPoints = 2, Threads = 1 }).Crossings[0])];

        Relative.Equal(Stats.StandardDeviation([.. halves.Select(half => half.Inner!.Value)]), halves.Average(half => half.InnerStandardError!.Value), Simulated.StandardErrors / Math.Sqrt(2 * Runs));
    }

    [Fact]
    public void Common_draws_make_a_rising_power_rise_and_give_one_answer_on_any_threads()
    {
        SimulatedInversePowerOptions options = new() { Seed = 2, Replications = 300, NullReplications = 999, GridPoints = 60 };
        MonteCarloDefinition test = KnownLaws.Positives.Definition();
        ExactInversePowerResult result = InversePower.Simulate(test, [20], Shifted, 1.5, options);

        Assert.Equal(result.Curve.OrderBy(point => point.Power), result.Curve);
        Assert.Equal(result.Crossings, InversePower.Simulate(test, [20], Shifted, 1.5, options with { Threads = 1, LaneCount = 1 }).Crossings);
    }

    [Fact]
    public void A_discrete_statistic_does_not_reject_at_its_critical_value()
    {
        // The sign test of 20 values rejects at 15 positive ones or more.
        ExactInversePowerResult result = InversePower.Simulate(KnownLaws.Positives.Definition(), [20], Shifted, 1, new() { Seed = 1, GridPoints = 3 });
        Assert.All(result.Curve, point => Simulated.Share(1 - Binomial.CDF(Normal.CDF(0, 1, point.Distance), 20, 14), point.Power, 10_000));
    }

    [Fact]
    public void A_power_that_dips_has_different_inner_and_outer_values()
    {
        ExactInversePowerResult result = InversePower.Simulate(
            Student, [9], (IReadOnlyList<double[]> samples, double r, ref Rng rng) => Shifted(samples, Wave(r), ref rng), 4, new() { Seed = 1, Tail = Tail.Upper });
        PowerCrossing exact = InversePower.Exact(r => TTestPower.Power(Wave(r), 9, TTestDesign.OneSample, tail: Tail.Upper), 4).Crossings[0], half = result.Crossings[0];

        Assert.True(exact.Outer > exact.Inner + 2);
        Assert.Equal(exact.Inner!.Value, half.Inner!.Value, Simulated.StandardErrors * half.InnerStandardError!.Value);
        Assert.Equal(exact.Outer!.Value, half.Outer!.Value, Simulated.StandardErrors * half.OuterStandardError!.Value);

        static double Wave(double r) => (r + 1.5 * Math.Sin(2 * r)) / 3;
    }

    [Fact]
    public void A_permutation_test_is_run_in_full_on_each_data_set()
    {
        // Of 20 splits of 3 and 3, only the most extreme rejects: all of x must exceed all of y.
        ExactInversePowerResult result = InversePower.Simulate(KnownLaws.MeanGap.Definition(), [3, 3], Shifted, 3, new() { Seed = 1, GridPoints = 4, Replications = 500 });
        Assert.All(result.Curve, point => Simulated.Share(Separated(point.Distance), point.Power, 500));
        Assert.Null(result.RuledOutAbove);

        static double Separated(double shift) => Integrate.OnClosedInterval(
            top => 3 * Normal.PDF(0, 1, top) * Math.Pow(Normal.CDF(0, 1, top), 2) * Math.Pow(Normal.CDF(0, 1, shift - top), 3), -9, 9);
    }

    [Fact]
    public void A_maximized_test_has_the_power_of_its_least_favourable_value()
    {
        // With 19 replications the test rejects when the statistic exceeds them all, at a scale of 1.
        ExactInversePowerResult result = InversePower.Simulate(
            KnownLaws.ScaledSum.Definition(), [1], Shifted, 1, new() { Seed = 1, GridPoints = 2, Replications = 600, NullReplications = 19 });
        Assert.All(result.Curve, point => Simulated.Share(
            Integrate.OnClosedInterval(z => Normal.PDF(point.Distance, 1, z) * Math.Pow(Normal.CDF(0, 1, z), 19), -9, 9), point.Power, 600));
    }

    [Fact]
    public void An_alternative_that_is_wrong_at_zero_or_undefined_is_noticed()
    {
        SimulatedInversePowerOptions options = new() { Seed = 1, Replications = 400, NullReplications = 999, GridPoints = 3 };
        ExactInversePowerResult offset = InversePower.Simulate(Student, [12], (IReadOnlyList<double[]> samples, double r, ref Rng rng) => Shifted(samples, r + 0.5, ref rng), 2, options);

        Assert.Contains("At distance 0", Assert.Single(offset.Warnings));
        Assert.Throws<InvalidOperationException>(() =>
            InversePower.Simulate(Student, [12], (IReadOnlyList<double[]> samples, double r, ref Rng rng) => Shifted(samples, Math.Sqrt(1 - r), ref rng), 2, options));
        Assert.Throws<ArgumentOutOfRangeException>("options", () => InversePower.Simulate(Student, [12], Shifted, 2, options with { NullReplications = 19 }));
        Assert.Throws<ArgumentException>("sizes", () => InversePower.Simulate(Student, [12, 12], Shifted, 2, options));
    }

    /// <summary>Standard normal samples, of which the first is moved up.</summary>
    private static void Shifted(IReadOnlyList<double[]> samples, double distance, ref Rng rng)
    {
        for (int sample = 0; sample < samples.Count; sample++)
        {
            for (int i = 0; i < samples[sample].Length; i++)
                samples[sample][i] = rng.Normal() + (sample == 0 ? distance : 0);
        }
    }
}
