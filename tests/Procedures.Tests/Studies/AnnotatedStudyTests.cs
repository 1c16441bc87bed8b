namespace Exacta.Tests.Studies;

public sealed partial class AnnotatedStudyTests
{
    [Fact]
    public void An_exact_test_has_its_level_at_every_value_of_its_nuisance_parameter()
    {
        StudyResult result = Study.OfSize(Variation.Definition(), [8], new() { Replications = 19 }).Run(new() { Replications = 4_000, Seed = 1 });

        Assert.Equal(3, result.Cells.Count);
        Assert.Equal("n = 8, mean = 1", result.Designs[0]);
        Assert.Empty(result.Warnings);
        Assert.All(result.Cells, cell => Assert.True(cell.IsNull));
        Assert.All(result.Cells, cell => Simulated.Share(0.05, cell.RejectionRate().Value, 4_000));
        Assert.All(result.Cells, cell => Assert.Equal(0, cell.RejectionRate(0.049).Value));
    }

    [Fact]
    public void A_maximized_test_attains_its_level_only_at_the_worst_end_of_its_range()
    {
        StudyResult result = Study.OfSize(Location.Definition(), [4], new() { Replications = 19, Search = Search.Grid(3) }).Run(new() { Replications = 2_000, Seed = 2 });

        Assert.Equal(["n = 4, mean = -1", "n = 4, mean = -2", "n = 4, mean = 0"], result.Designs);
        Simulated.Share(0.05, result["n = 4, mean = 0", "19 draws"].RejectionRate().Value, 2_000);
        Simulated.ShareAtMost(0.001, result["n = 4, mean = -2", "19 draws"].RejectionRate().Value, 2_000);
    }

    [Fact]
    public void A_definition_in_a_study_is_the_test_called_with_the_trials_options()
    {
        StudyResult result = Study.Create("waits", [6], (int n, ref Rng rng) => new[] { rng.LogNormal(), rng.LogNormal(), rng.LogNormal() })
            .Test("as a value", Variation.Definition(), new() { Replications = 99, Seed = 5 })
            .Test("called", (waits, trial) => Variation.Test(waits, trial.Options with { Replications = 99 }))
            .Run(new() { Replications = 200, Seed = 3 });

        Assert.Empty(result.Warnings);
        Assert.Equal(result[6, "called"].PValues, result[6, "as a value"].PValues);
    }

    [Fact]
    public void Sizes_points_and_options_that_do_not_fit_are_refused_at_once()
    {
        Assert.Contains("waits", Assert.Throws<ArgumentException>(() => Study.OfSize(Variation.Definition(), [5, 5])).Message);
        Assert.Contains("1 finite values: mean", Assert.Throws<ArgumentException>(() => Study.OfSize(Variation.Definition(), [5], nuisance: [[1, 2]])).Message);
        Assert.Contains("Replications", Assert.ThrowsAny<ArgumentException>(() => Study.OfSize(Variation.Definition(), [5], new() { Replications = 0 })).Message);
    }

    [MonteCarloTest(Tail.Upper)]
    private static partial class Variation
    {
        [Simulator]
        private static void Simulate(Span<double> waits, ref Rng rng, [Nuisance] double mean = 1)
        {
            for (int i = 0; i < waits.Length; i++)
                waits[i] = mean * rng.Exponential();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> waits) => Stats.StandardDeviation(waits) / Stats.Mean(waits);
    }

    [MonteCarloTest(Tail.Upper)]
    private static partial class Location
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng, [Nuisance(-2, 0)] double mean)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = mean + rng.Normal();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> x) => Stats.Mean(x);
    }
}
