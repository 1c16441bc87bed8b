using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

public class HybridSimulationTests
{
    private static readonly CriticalValueTable Table = HybridCases.ChiSquare;
    private static readonly MonteCarloDefinition ChiSquare = KnownLaws.SumOfSquares.Definition();

    [Fact]
    public void An_annotated_test_gives_the_answer_of_its_own_draws_on_any_threads_and_lanes()
    {
        CriticalValueTable rough = HybridCases.Table("chi_square_rough");
        HybridCriticalValue result = Hybrid.CriticalValue(rough, 35, ChiSquare, new() { Seed = 5, TargetRisk = 0.003 });
        double[] draws = [.. ChiSquare.SimulateNull([35], new() { Seed = 5, Replications = result.Replications }).Values];

        Assert.True(result.Replications > 200);
        Assert.Equal(Hybrid.CriticalValue(rough, 35, draws).Value, result.Value);
        Assert.Equal(result.ToString(), Hybrid.CriticalValue(rough, 35, ChiSquare, new() { Seed = 5, TargetRisk = 0.003, Threads = 1, LaneCount = 1 }).ToString());
    }

    [Fact]
    public void The_risk_sets_the_number_of_replications()
    {
        // With no prior, the risk is the binomial error: 0.05 * 0.95 / 0.005^2 = 1900.
        CriticalValuePrior none = new(0, double.PositiveInfinity);
        Assert.InRange(Hybrid.CriticalValue(none, [35], ChiSquare, new() { Seed = 1 }).Replications, 1900, 1901);

        // A good table needs only the pilot, which has ten values in the tail.
        HybridOptions trusting = new() { Seed = 1, ConflictThreshold = double.PositiveInfinity };
        Assert.Equal(200, Hybrid.CriticalValue(Table, 35, ChiSquare, trusting).Replications);
        Assert.Equal(1000, Hybrid.CriticalValue(Table, 35, ChiSquare, trusting with { Alpha = 0.01 }).Replications);

        HybridCriticalValue capped = Hybrid.CriticalValue(none, [35], ChiSquare, new() { Seed = 1, ReplicationLimit = 500 });
        Assert.Equal(500, capped.Replications);
        Assert.Contains("ReplicationLimit", Assert.Single(capped.Warnings));
    }

    [Fact]
    public void The_papers_rule_takes_the_first_count_whose_mean_risk_is_small()
    {
        CriticalValuePrior none = new(0, double.PositiveInfinity);
        SmoothedSample pilot = new([.. ChiSquare.SimulateNull([35], new() { Seed = 1, Replications = 200 }).Values.Order()], HybridRules.Paper);
        LocalDensity density = pilot.DensityAndDerivatives(pilot.Quantile(0.05).Value);
        int count = Hybrid.CriticalValue(none, [35], ChiSquare, new() { Seed = 1, Rules = HybridRules.Paper }).Replications;

        Assert.True(Risk(count) <= 0.001 && Risk(count - 1) > 0.001);

        double Risk(int t) => Math.Abs(SizeRisk.Mean(t, 0.05, 0.2 * Math.Pow(t, -1.0 / 6), density, double.PositiveInfinity, 0));
    }

    [Fact]
    public void The_sequential_p_value_is_uniform_near_the_level_and_stops_early_with_a_good_table()
    {
        // True p-values are spread evenly over (0, 0.1), and larger ones are taken never to reject.
        const int Runs = 200;
        HybridResult[] results = [.. Enumerable.Range(0, Runs).Select(run =>
            Hybrid.Test(Table, ChiSquare, [WithPValue(0.1 * (run + 0.5) / Runs)], new() { Seed = run, TargetRisk = 0.01, Threads = 1 }))];

        Simulated.Share(0.5, results.Average(result => result.PValue <= 0.05 ? 1 : 0), Runs);
        Assert.All(results, result => Assert.True(result.Risk <= 0.01 && result.CriticalValue.Replications % 200 == 0));
        Assert.InRange(results.Average(result => result.CriticalValue.Replications), 200, 300);
    }

    [Fact]
    public void Outside_the_tabulated_levels_the_p_value_is_the_Monte_Carlo_tests()
    {
        double[] sample = WithPValue(0.4);
        HybridResult result = Hybrid.Test(Table, ChiSquare, [sample], new() { Seed = 2, TargetRisk = 0.01 });
        int count = result.CriticalValue.Replications;

        Assert.False(result.PValueUsesTable);
        Assert.Equal(ChiSquare.Test([sample], new() { Seed = 2, Replications = count }).PValue, result.PValue);
        Assert.InRange(count - result.PValue * (1 - result.PValue) / 0.0001, 0, 230);

        // Unless more is asked for, so large a p-value need only be right to a tenth of itself.
        Assert.InRange(Hybrid.Test(Table, ChiSquare, [sample], new() { Seed = 2 }).CriticalValue.Replications, 200, 400);
    }

    [Fact]
    public void The_guard_holds_the_level_where_the_papers_rules_lose_it()
    {
        // Every row holds the values of ten fewer degrees of freedom than it says.
        CriticalValueTable wrong = new(Table.Entries.Select(cell => cell with { Sizes = cell.Sizes.N + 10 }));
        Assert.InRange(MeanSize(HybridRules.Recommended), 0.045, 0.06);
        Assert.InRange(MeanSize(HybridRules.Paper), 0.2, 1);

        double MeanSize(HybridRules rules) => Enumerable.Range(0, 100).Average(seed =>
            1 - ChiSquared.CDF(45, Hybrid.CriticalValue(wrong, 45, ChiSquare, new() { Rules = rules, Replications = 1000, Seed = seed }).Value));
    }

    [Theory]
    [InlineData(Tail.Upper)]
    [InlineData(Tail.Lower)]
    public void A_simulated_table_has_the_right_values_and_knows_their_errors(Tail tail)
    {
        CriticalValueTable table = CriticalValueTable.Simulate(ChiSquare, [5, 10, 15, 20], new() { Seed = 1, Tail = tail });

        Assert.Equal((20, 1), (table.Entries.Count, table.Seed));
        Assert.All(table.Entries, cell =>
        {
            double exact = ChiSquared.InvCDF(cell.Sizes.N, tail == Tail.Upper ? 1 - cell.Alpha : cell.Alpha);
            double error = Math.Sqrt(cell.Alpha * (1 - cell.Alpha) / 49_999) / ChiSquared.PDF(cell.Sizes.N, exact);
            Assert.Equal(exact, cell.CriticalValue, Simulated.StandardErrors * error);

            // The error is read off 89 spacings or more.
            Relative.Equal(error, cell.StandardError, Simulated.StandardErrors / Math.Sqrt(89));
        });
    }

    [Fact]
    public void A_rank_test_is_tabulated_exactly_when_its_arrangements_can_be_listed()
    {
        // R: pwilcox(4, 5, 5) = 0.048 and pwilcox(5, 5, 5) = 0.075, so a count below 5 rejects; with 5 and 8, one below 9.
        CriticalValueTable table = CriticalValueTable.Simulate(KnownLaws.Wins.Definition(), [(5, 5), (5, 8)], new() { Alphas = [0.05], Seed = 1 });
        Assert.Equal([new((5, 5), 0.05, 5), new CriticalValueEntry((5, 8), 0.05, 9)], table.Entries);
    }

    [Fact]
    public void A_permutation_test_draws_its_own_arrangements()
    {
        TestDefinition test = DensityLikelihoodTwoSample.Definition();
        int[] sizes = [10, 14, 18, 22];
        CriticalValueTable table = CriticalValueTable.Simulate(
            test, [.. sizes.SelectMany(n => sizes.Where(m => m >= n).Select(m => new SampleSizes(n, m)))], new() { Replications = 1999, Seed = 1 }).Mirrored();
        double[][] samples = [HybridCases.Scores(16, u => u), HybridCases.Scores(11, u => u + 0.3)];

        HybridResult result = Hybrid.Test(table, test, samples, new() { Replications = 499, Seed = 3 });
        TestResult plain = test.Test(samples, new() { Replications = 499, Seed = 3 });

        Assert.Equal((plain.Statistic, plain.PValue, new SampleSizes(16, 11)), (result.Statistic, result.MonteCarloPValue, result.CriticalValue.Sizes));
    }

    [Fact]
    public void Progress_rises_to_one_and_the_work_can_be_cancelled()
    {
        Shares hybrid = [], table = [];
        Hybrid.Test(Table, ChiSquare, [WithPValue(0.4)], new() { Seed = 1, TargetRisk = 0.01, Progress = hybrid });
        CriticalValueTable.Simulate(ChiSquare, [5, 10], new() { Seed = 1, Progress = table });

        Assert.All([hybrid, table], shares => Assert.Equal([.. shares.Order().SkipLast(1), 1], shares));
        Assert.Throws<OperationCanceledException>(() => Hybrid.CriticalValue(Table, 35, ChiSquare, new() { CancellationToken = new(canceled: true) }));
    }

    [Fact]
    public void Tests_that_no_table_describes_are_refused()
    {
        Assert.Contains("'sigma'", Assert.Throws<ArgumentException>("definition", () => Hybrid.CriticalValue(Table, 35, KnownLaws.ScaledSum.Definition())).Message);
        Assert.Contains("ranks", Assert.Throws<ArgumentException>("definition", () => CriticalValueTable.Simulate(KnownLaws.MeanGap.Definition(), [(9, 9)])).Message);
        Assert.Throws<ArgumentException>("options", () => CriticalValueTable.Simulate(KnownLaws.Student.Definition(), [10]));
        Assert.Throws<ArgumentException>("sizes", () => CriticalValueTable.Simulate(ChiSquare, [10, 10]));
        Assert.Throws<ArgumentException>("sizes", () => CriticalValueTable.Simulate(ChiSquare, [(10, 10)]));
        Assert.Throws<ArgumentOutOfRangeException>("options", () => CriticalValueTable.Simulate(ChiSquare, [10], new() { Replications = 99 }));
        Assert.Throws<ArgumentException>("samples", () => Hybrid.Test(Table, KnownLaws.MeanGap.Definition(), [[1, 2, 3], [4, 5]]));
    }

    private static double[] WithPValue(double pValue) => [Math.Sqrt(ChiSquared.InvCDF(35, 1 - pValue)), .. new double[34]];

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
