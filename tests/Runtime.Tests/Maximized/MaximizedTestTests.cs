using System.Text.Json;

namespace Exacta.Tests.Maximized;

public class MaximizedTestTests
{
    private static readonly double[] First = [1.9, 3.4, 2.2], Second = [0.1, 1.2, -0.7, 0.4, 1.6, -0.2];

    [Theory]
    [InlineData("real_gnp")]
    [InlineData("industrial_production")]
    [InlineData("unemployment_rate")]
    [InlineData("consumer_prices")]
    public void The_unit_root_test_agrees_with_R_at_every_phi_and_at_the_maximum(string column)
    {
        const int Replications = 19_999;
        JsonElement reference = Repository.Reference("monte-carlo-tests.json").GetProperty("unit_root_log_" + column);
        double[] series = [.. Repository.Column("nelson-plosser.csv", column).Select(value => Math.Log(value))];
        TestOptions options = new() { Replications = Replications, Seed = 1, Certify = false, Search = Search.Grid(11) };

        foreach ((double phi, double pValue) in reference.Numbers("phi").Zip(reference.Numbers("p_at_phi")))
            Simulated.Share(pValue, TrendUnitRoot.TestAt(series, phi, options).PValue, Replications, 200_000);

        MaximizedResult result = TrendUnitRoot.Test(series, options, phi: (0.89, 0.99));
        Assert.Equal(reference.Number("statistic"), result.Statistic, 1e-9);
        Simulated.Share(reference.Numbers("p_at_phi").Max(), result.PValue, Replications, 200_000);
    }

    [Fact]
    public void The_maximized_test_holds_its_level_where_the_local_test_does_not()
    {
        const int Trials = 3000;
        (double[] a, double[] b) = (new double[2], new double[15]);
        (double local, double maximized) = (0, 0);
        for (int trial = 0; trial < Trials; trial++)
        {
            Rng rng = new(seed: -1, trial);
            Welch.Simulate(a, b, ref rng, share: 0.6);
            double estimate = Stats.StandardDeviation(a) / (Stats.StandardDeviation(a) + Stats.StandardDeviation(b));
            MaximizedResult result = Welch.Test(a, b, new() { Replications = 19, Seed = trial, Ties = Ties.Randomized, Estimate = [estimate], Stopping = Stopping.WhenDecided });
            Assert.True(result.IsDecisionSettled);
            (local, maximized) = (local + (result.LocalPValue <= 0.05 ? 1 : 0), maximized + (result.Rejects ? 1 : 0));
        }

        Simulated.ShareAtMost(0.05, maximized / Trials, Trials);
        Assert.True(maximized > 0);
        Assert.True(local / Trials > 0.05 + Simulated.StandardErrors * Math.Sqrt(0.05 * 0.95 / Trials), $"The local test rejected {local} times.");
    }

    [Fact]
    public void At_the_least_favourable_value_the_maximized_test_spends_its_whole_level()
    {
        const int Trials = 4000;
        int rejections = Enumerable.Range(0, Trials).Count(trial =>
            Tilted.Test([new Rng(seed: -2, trial).Normal() + 1], [1], 1, new() { Replications = 19, Seed = trial, Search = Search.Grid(2) }).Rejects);
        Simulated.Share(0.05, (double)rejections / Trials, Trials);
    }

    [Fact]
    public void The_grid_is_even_with_both_ends_and_each_point_has_the_draws_of_the_local_test()
    {
        TestOptions options = new() { Seed = 4, Search = Search.Grid(5), Certify = false, Ties = Ties.Randomized };
        MaximizedResult result = TwoCounts.Test([7, 12], byTrial: false, options, p: (0.25, 0.75));

        Assert.Equal([0.25, 0.375, 0.5, 0.625, 0.75], result.Profile().Select(point => point.Value));
        Assert.All(result.Profile("p"), point => Assert.Equal(TwoCounts.TestAt([7, 12], false, point.Value, options).PValue, point.PValue));
        Assert.Equal(result.Trace.Max(point => point.PValue), result.PValue);
        Assert.Equal(result.Trace.First(point => point.PValue == result.PValue).Nuisance, result.Maximizer);
        Assert.Equal(999, result.Replications);
        Assert.Equal(Guarantee.Asymptotic, TwoCounts.TestAt([7, 12], false, 0.5, options).Guarantee);
    }

    [Fact]
    public void The_result_is_the_same_at_every_width_and_thread_count_and_past_the_cap_on_kept_draws()
    {
        static string Fingerprint(TestOptions options)
        {
            MaximizedResult[] results = [Welch.Test(First, Second, options), TwoCounts.Test([7, 12], false, options), SpreadRankSum.Test([.. First, .. Second], options)];
            return string.Join(";", results.Select(result => $"{result.UpperBound} {result.CertificationCost} {string.Join(",", result.Trace.Select(point => (point.Nuisance[0], point.PValue)))}"));
        }

        TestOptions options = new() { Replications = 499, Seed = 7, Threads = 1, Search = Search.Evolution(30) };
        string expected = Fingerprint(options);
        foreach (int lanes in LaneWidth.All)
            Assert.Equal(expected, Fingerprint(options with { LaneCount = lanes, Threads = 3 }));
        Assert.Equal(expected, Fingerprint(options with { DrawCacheBytes = 20_000, Threads = 2 }));
        Assert.Equal(expected, Fingerprint(options with { DrawCacheBytes = 100 }));
    }

    [Fact]
    public void A_search_allocates_nothing_for_each_replication()
    {
        static long Allocated(int replications)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Welch.Test(First, Second, new() { Replications = replications, Seed = 1, Threads = 1, Certify = false, Search = Search.Grid(20), DrawCacheBytes = 100_000 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(20_000);
        Assert.InRange(Allocated(120_000) - Allocated(20_000), -1000, 1000);
    }

    [Theory]
    [InlineData("annealing")]
    [InlineData("evolution")]
    public void A_search_climbs_close_to_the_top_in_ten_dimensions(string method)
    {
        TestOptions options = new() { Seed = 2, Certify = false, Search = method == "annealing" ? Search.Annealing() : Search.Evolution() };
        double top = Dome.TestAt([0], 10, [.. Enumerable.Repeat(Dome.Top, 10)], options).PValue;
        MaximizedResult result = Dome.Test([0], 10, options);

        Assert.InRange(result.PValue, top - 0.02, top);
        Assert.Equal(2000, result.Trace.Count);
        Assert.Equal(result.PValue, result.Profile("theta[9]").Max(point => point.PValue));
    }

    [Fact]
    public void The_search_starts_at_the_estimate_and_may_stop_once_the_p_value_exceeds_alpha()
    {
        MaximizedResult result = Tilted.Test([1.5], [1], 1, new() { Seed = 1, Estimate = [0.5], Stopping = Stopping.WhenDecided });

        Assert.Equal([0.5], Assert.Single(result.Trace).Nuisance);
        Assert.Equal(Tilted.TestAt([1.5], [1], 1, [0.5], new() { Seed = 1 }).PValue, result.LocalPValue);
        Assert.Equal((false, true, 1.0, Guarantee.LevelExact), (result.IsCertified, result.IsDecisionSettled, result.UpperBound, result.Guarantee));
        Assert.Contains("do not reject at 0.05 (settled)", result.ToString());
    }

    [Fact]
    public void An_uncertified_rejection_is_labelled_approximate()
    {
        MaximizedResult result = Tilted.Test([4], [1], 1, new() { Seed = 1, Certify = false });
        Assert.Equal((true, false, Guarantee.Approximate), (result.Rejects, result.IsDecisionSettled, result.Guarantee));
        Assert.Contains("only the largest found", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_vector_of_length_zero_or_a_range_of_one_point_gives_the_exact_test()
    {
        MaximizedResult none = Tilted.Test([1], [], 0, new() { Seed = 1 }), one = Tilted.Test([1], [1], 1, new() { Seed = 1 }, theta: (0, 0));
        Assert.Equal((true, Guarantee.Exact, none.PValue), (one.IsCertified, one.Guarantee, one.PValue));
        Assert.Equal((true, Guarantee.Exact), (none.IsCertified, none.Guarantee));
        Simulated.Share(0.158655, none.PValue, 999);
    }

    [Fact]
    public void Kept_statistics_are_those_at_the_maximizer()
    {
        TestOptions options = new() { Seed = 3, KeepSimulated = true };
        MaximizedResult result = Welch.Test(First, Second, options);
        Assert.Equal(Welch.TestAt(First, Second, result.Maximizer[0], options).NullDistribution!.Values, result.NullDistribution!.Values);
    }

    [Fact]
    public void A_NaN_names_the_point_and_the_users_exception_arrives_as_itself()
    {
        Assert.StartsWith("At theta = -0.5: ", Assert.Throws<InvalidOperationException>(() => Fragile.Test([1], new() { Seed = 1, Estimate = [-0.5] }, theta: (-1, 1))).Message);
        Assert.Equal("probability", Assert.Throws<ArgumentOutOfRangeException>(() => Fragile.Test([1], new() { Seed = 1 }, theta: (0, 1.5))).ParamName);
    }

    [Fact]
    public void Bad_options_are_refused_by_name()
    {
        static string Refusal(TestOptions options) => Assert.ThrowsAny<ArgumentException>(() => Dome.Test([0], 3, options)).Message;

        Assert.Contains("theta[0], theta[1], theta[2]", Refusal(new() { Estimate = [0] }));
        Assert.Contains("theta[1] = NaN", Refusal(new() { Estimate = [0, double.NaN, 0] }));
        Assert.Contains("Search.Evolution", Refusal(new() { Search = Search.Grid(200) }));
        Assert.Contains("CertificationBudget is 0", Refusal(new() { CertificationBudget = 0 }));
        Assert.Contains("Stopping.WhenDecided", Refusal(new() { Stopping = Stopping.AtExceedances(10) }));
        Assert.Throws<ArgumentOutOfRangeException>("points", () => Search.Grid(1));
        Assert.Throws<ArgumentException>("share", () => Welch.TestAt(First, Second, double.NaN));
    }

    [Fact]
    public void Progress_rises_to_one_and_cancellation_stops_the_certifier()
    {
        List<double> shares = [];
        Welch.Test(First, Second, new() { Seed = 1, Progress = new Listener(shares.Add) });
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares.Count > 5 && shares[^1] == 1);

        using CancellationTokenSource source = new();
        Listener cancelling = new(share => (share > 0.1 ? source : null)?.Cancel());
        Assert.Throws<OperationCanceledException>(() => Welch.Test(First, Second, new() { Seed = 1, Progress = cancelling, CancellationToken = source.Token }));
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
