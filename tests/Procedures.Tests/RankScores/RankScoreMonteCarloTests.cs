using Exacta.CompilerServices;

namespace Exacta.Tests;

public class RankScoreMonteCarloTests
{
    private static readonly AutoregressionOptions Maximized = new() { Innovations = InnovationLaw.Normal, Search = Search.Grid(5), Replications = 99, Seed = 1 };

    [Fact]
    public void At_order_one_a_short_series_meets_all_its_permutations()
    {
        double[] series = [0.3, 1.1, 1.9, 1.4, -0.2, -0.8];
        double Statistic(double[] values) => Autoregression.TestOrder(values, 1, new() { Method = RankScoreMethod.Asymptotic }).Statistic;
        IEnumerable<double[]> Orders(double[] values) =>
            values.Length == 1 ? [values] : values.SelectMany(first => Orders([.. values.Except([first])]).Select(rest => (double[])[first, .. rest]));

        RankScoreResult result = Autoregression.TestOrder(series, 1);
        Assert.Equal(Orders(series).Count(order => Statistic(order) >= Statistic(series) - 1e-9) / 720.0, result.PValue, 1e-12);
        Assert.Equal(Guarantee.Exact, result.Guarantee);
        Assert.True(result.Simulation!.IsEnumerated);
    }

    // The asymptotic K+ rejects about 1% of these series, which is far outside the tolerance.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_default_test_attains_its_level_in_a_short_series(int order)
    {
        const int trials = 2000;
        int rejections = Enumerable.Range(0, trials).Count(seed => Autoregression.TestOrder(
            order == 1 ? Series.Counts(25, seed, 4) : Series.Simulate(25, seed, 0.5),
            order,
            new() { Tail = Tail.Upper, Ties = Ties.Randomized, Replications = 19, Seed = trials + seed, Threads = 1 }).Rejects);
        Simulated.Share(0.05, (double)rejections / trials, trials);
    }

    [Theory]
    [InlineData(1, RankScoreMethod.MonteCarlo)]
    [InlineData(3, RankScoreMethod.MonteCarlo)]
    [InlineData(2, RankScoreMethod.MaximizedMonteCarlo)]
    public void One_seed_gives_one_answer_from_the_observed_statistic(int order, RankScoreMethod method)
    {
        double[] counts = Series.Counts(60, 1, 4);
        AutoregressionOptions options = Maximized with { Method = method, KeepSimulated = true };
        RankScoreResult one = Autoregression.TestOrder(counts, order, options with { Threads = 1 }), many = Autoregression.TestOrder(counts, order, options with { Threads = 4 });
        Assert.Equal(method, one.Method);
        Assert.Equal(one.Statistic, one.Simulation!.Statistic);
        Assert.Equal(one.Simulation.NullDistribution!.Values, many.Simulation!.NullDistribution!.Values);
        Assert.Equal(one.ToString(), many.ToString());
    }

    [Fact]
    public void A_maximum_that_is_only_searched_for_says_so_when_it_rejects()
    {
        RankScoreResult rejected = Autoregression.TestOrder(Series.Lynx, 2, Maximized), kept = Autoregression.TestOrder(Series.Lynx, 3, Maximized);
        Assert.Equal((0.01, Guarantee.Approximate), (rejected.PValue, rejected.Guarantee));
        MaximizedResult search = Assert.IsType<MaximizedResult>(kept.Simulation);
        Assert.Equal(2, search.Maximizer.Count);
        Assert.InRange(kept.PValue, search.LocalPValue!.Value, 1);
        Assert.True(search.IsDecisionSettled);
    }

    [Fact]
    public void The_corners_of_the_stationary_region_can_be_simulated_at_a_high_order() =>
        Assert.InRange(Autoregression.TestOrder(Series.Lynx, 9, Maximized with { Search = Search.Grid(2), Replications = 4 }).PValue, 0.2, 1);

    [Fact]
    public void Simulated_series_are_stationary_from_their_first_value()
    {
        // Partial autocorrelations of 0.8 and -0.5 give autocorrelations of 0.8, 0.46 and 0.152.
        const int draws = 20_000;
        foreach (InnovationLaw law in new[] { InnovationLaw.Normal, InnovationLaw.Laplace, InnovationLaw.FromDensity(x => Math.Exp(4 * Math.Log(x) - x)) })
        {
            using StationaryKernel kernel = new(law, 4, 3, Tail.Both, new(1, 1, 1, null, default)) { Name = "", StatisticName = "", SampleNames = [] };
            double[] series = new double[4], partials = [0.8, -0.5], moments = new double[4];
            int count = law == InnovationLaw.Normal ? draws : draws / 10;
            for (int draw = 0; draw < count; draw++)
            {
                Rng rng = new(1, draw);
                kernel.Simulate(new Spans<double>(series, [0, 4]), ref rng, new Spans<double>(partials, [0, 2]));
                for (int lag = 0; lag < 4; lag++)
                    moments[lag] += series[0] * series[lag] / count;
            }

            // A product's variance is at most 5, which is that of the square of a Laplace variable.
            Assert.Equal([1, 0.8, 0.46, 0.152], moments, (a, b) => Math.Abs(a - b) < Simulated.StandardErrors * Math.Sqrt(5.0 / count));
        }
    }

    [Fact]
    public void The_null_fit_is_that_of_Burg()
    {
        // R: ar.burg(log10(lynx), aic = FALSE, order.max = 3)$ar
        Assert.Equal([1.293947579481, -0.580950995450, -0.119425115991], new NullAutoregression(Series.Lynx, 3).Coefficients, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void The_default_follows_the_length_and_the_options()
    {
        double[] series = Series.Simulate(1001, 1);
        Assert.Equal(RankScoreMethod.Asymptotic, Autoregression.TestOrder(series, 2).Method);
        Assert.Equal(RankScoreMethod.MonteCarlo, Autoregression.TestOrder(series, 2, new() { Replications = 19 }).Method);
        Assert.Equal(999, Autoregression.TestOrder(Series.Lynx, 2).Simulation!.Replications);
        Assert.Contains("Set Innovations", Assert.Throws<ArgumentException>(() => Autoregression.TestOrder(series, 2, new() { Method = RankScoreMethod.MaximizedMonteCarlo })).Message);
    }
}
