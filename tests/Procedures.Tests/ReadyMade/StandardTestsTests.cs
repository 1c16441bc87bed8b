using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

/// <summary>The ready-made tests, against R and against exact fractions.</summary>
public sealed class StandardTestsTests
{
    private static readonly JsonElement FromR = Repository.Reference("ready-made.json"), Core = Repository.Reference("monte-carlo-tests.json");
    private static readonly TestOptions Long = new() { Replications = 39_999, Seed = 1 }, Upper = Long with { Tail = Tail.Upper }, Lower = Long with { Tail = Tail.Lower };
    private static readonly double[] Speeds = Repository.Column("michelson.csv", "speed"), X = [1.1, 2.3, 2.9, 4.4, 5.0, 6.8, 7.1], Y = [2.0, 1.4, 3.9, 3.1, 6.2, 3.5, 5.5];
    private static readonly double[] Unemployment = [.. Repository.Column("nelson-plosser.csv", "unemployment_rate").Select(rate => Math.Log(rate))];
    private static readonly RegressionFit Cars = Regression.Fit(Repository.Column("cars.csv", "dist"), [("speed", Repository.Column("cars.csv", "speed"))]);

    private static readonly Dictionary<string, Func<TestResult>> Cases = new()
    {
        ["michelson_lilliefors"] = () => StandardTests.Lilliefors(Speeds, Long),
        ["michelson_anderson_darling"] = () => StandardTests.AndersonDarling(Speeds, Long),
        ["michelson_jarque_bera"] = () => StandardTests.JarqueBera(Speeds, Long),
        ["cars_lilliefors"] = () => StandardTests.Lilliefors(Cars, Long),
        ["cars_anderson_darling"] = () => StandardTests.AndersonDarling(Cars, Long),
        ["cars_jarque_bera"] = () => StandardTests.JarqueBera(Cars, Long),
        ["cars_durbin_watson"] = () => StandardTests.DurbinWatson(Cars, Long),
        ["cars_ljung_box"] = () => StandardTests.LjungBox(Cars, lags: 5, Long),
        ["cars_breusch_pagan"] = () => StandardTests.BreuschPagan(Cars, Long),
        ["cars_arch"] = () => StandardTests.Arch(Cars, lags: 2, Long),
        ["kolmogorov_smirnov"] = () => StandardTests.KolmogorovSmirnov([1, 1.2, 1.3, 1.5, 1.6, 1.9, 2.2, 2.9, 5.5, 8], new Exponential(0.5).CumulativeDistribution, Long),
        ["chi_square"] = () => StandardTests.ChiSquare([9, 3, 0, 4, 1], [0.3, 0.3, 0.2, 0.15, 0.05], Long),
        ["chicks_one_way"] = () => StandardTests.OneWay([Chicks("linseed"), Chicks("soybean"), Chicks("meatmeal")], Long),
        ["chicks_kruskal_wallis"] = () => StandardTests.KruskalWallis([Chicks("linseed"), Chicks("soybean"), Chicks("meatmeal")], Long),
        ["correlation_upper"] = () => StandardTests.Correlation(X, Y, Upper),
        ["rank_correlation_upper"] = () => StandardTests.RankCorrelation(X, Y, Upper),
        ["behrens_fisher"] = () => StandardTests.BehrensFisher([5.1, 7.9, 6.4, 9.2], [4.0, 4.9, 3.7, 5.3, 4.4, 4.6, 5.0], Long with { Certify = false }),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_statistic_and_the_p_value_match_R_and_come_from_lanes(string name)
    {
        JsonElement expected = FromR.GetProperty(name);
        TestResult result = Cases[name]();
        Assert.Equal(expected.Number("statistic"), result.Statistic, 1e-10);
        Assert.Equal(LaneWidth.Widest, result.Lanes);
        if (result.IsEnumerated)
            Assert.Equal(expected.Number("p"), result.PValue, 1e-10);
        else
            Simulated.Share(expected.Number("p"), result.PValue, result.Replications, expected.Number("draws") is > 0 and double draws ? draws : double.PositiveInfinity);
    }

    [Fact]
    public void The_unit_root_test_with_one_lag_and_a_trend_matches_R()
    {
        JsonElement expected = Core.GetProperty("unit_root_log_unemployment_rate");
        MaximizedResult result = StandardTests.DickeyFuller(Unemployment, lags: 1, trend: true, new() { Replications = 9999, Seed = 1, Certify = false, Search = Search.Grid(60) });
        Assert.Equal(expected.Number("statistic"), result.Statistic, 1e-10);
        Simulated.Share(expected.Numbers("p_at_phi").Max(), result.PValue, 9999, 200_000);
    }

    [Fact]
    public void The_unit_root_test_with_three_lags_matches_R_at_the_estimate()
    {
        JsonElement expected = FromR.GetProperty("unemployment_three_lags_local");
        MaximizedResult result = StandardTests.DickeyFuller(Unemployment, lags: 3, options: Long with { Certify = false, Search = Search.Grid(2) });
        Assert.Equal(expected.Number("statistic"), result.Statistic, 1e-10);
        Simulated.Share(expected.Number("p"), result.LocalPValue!.Value, result.Replications, expected.Number("draws"));
        Assert.True(result.PValue >= result.LocalPValue);
        Assert.Equal(LaneWidth.Widest, result.Lanes);
    }

    [Fact]
    public void Two_binomials_match_the_exact_maximum()
    {
        JsonElement expected = Core.GetProperty("barnard_7_of_15_vs_12_of_15");
        MaximizedResult result = StandardTests.TwoBinomials(7, 15, 12, 15, Lower with { Replications = 9999 });
        Assert.Equal(expected.Number("statistic"), result.Statistic, 1e-10);
        Assert.True(result.IsCertified);
        Simulated.Share(expected.Number("maximized_p"), result.PValue, 9999);
    }

    [Fact]
    public void Small_permutation_tests_with_ties_give_the_exact_fractions()
    {
        AssertExact(4, 14.0 / 462, StandardTests.RankSum([1, 2, 2, 3, 3], [2, 3, 4, 4, 5, 5], Lower));
        AssertExact(4 - 15, 26.0 / 462, StandardTests.RankSum([1, 2, 2, 3, 3], [2, 3, 4, 4, 5, 5], Long with { Tail = Tail.Absolute }));
        AssertExact(1 - 5, 4.0 / 16, StandardTests.SignedRanks([1, -2, -3, -4], new double[4], Long with { Tail = Tail.Absolute }));
        AssertExact(19.0 / 30, 37.0 / 462, StandardTests.TwoSampleKolmogorovSmirnov([1, 1, 2, 2, 3], [2, 3, 3, 4, 4, 4]));
        AssertExact(0.275, 6.0 / 70, StandardTests.MeanDifference([0.7, 0.5, 0.5, 0.8], [0.5, 0.1, 0.3, 0.5], Upper));
        AssertExact(314.0 / 15, 863.0 / 32768, StandardTests.PairedSigns(Repository.Column("darwin.csv", "difference"), new double[15], Upper));

        // Two perfect splits of the six, each in four orders.
        AssertExact(double.PositiveInfinity, 8.0 / 24, StandardTests.OneWay([[0.1, 0.1], [0.7, 0.7]]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10_000)]
    public void Differences_that_are_equal_as_decimals_tie_at_any_offset(double offset)
    {
        double[] x = [2.3, 1.7, 3.4, 0.9, 2.8, 1.6], y = [2.1, 1.9, 3.0, 0.7, 2.4, 1.0];
        (x, y) = ([.. x.Select(value => value + offset)], [.. y.Select(value => value + offset)]);
        AssertExact(19, 4.0 / 64, StandardTests.SignedRanks(x, y, Upper));
        AssertExact(1.6 / 6, 4.0 / 64, StandardTests.PairedSigns(x, y, Upper));
        AssertExact(0, 1, StandardTests.SignedRanks(x, x));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void A_scale_free_test_takes_data_in_any_units(double unit) =>
        Assert.Equal(StandardTests.JarqueBera(X, Long).PValue, StandardTests.JarqueBera([.. X.Select(value => value * unit)], Long).PValue);

    [Fact]
    public void An_outlier_far_beyond_underflow_gives_a_finite_Anderson_Darling_statistic()
    {
        // From R: nortest::ad.test(c(rep(0, 1999), 1)).
        Assert.Equal(772.304918928, StandardTests.AndersonDarling([.. new double[1999], 1], new() { Replications = 19 }).Statistic, 1e-8);
    }

    [Fact]
    public void Data_that_a_test_cannot_use_are_refused_by_name()
    {
        double[] line = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7];
        AssertRefused("x", "Every value of 'x' is 0.1", () => StandardTests.Lilliefors([0.1, 0.1, 0.1]));
        AssertRefused("x", "at least 3", () => StandardTests.JarqueBera([1, 2]));
        AssertRefused("y", "NaN at index 1", () => StandardTests.RankSum([1], [2, double.NaN]));
        AssertRefused("y", "for every pair", () => StandardTests.SignedRanks([1, 2], [2]));
        AssertRefused("groups[1]", "is empty", () => StandardTests.KruskalWallis([[1, 2], []]));
        AssertRefused("distributionFunction", "not a density", () => StandardTests.KolmogorovSmirnov([0], new Normal(0, 0.1).Density));
        AssertRefused("probabilities", "sum to 0.75", () => StandardTests.ChiSquare([1, 2], [0.5, 0.25]));
        AssertRefused("secondSuccesses", "6, of 5 trials", () => StandardTests.TwoBinomials(1, 5, 6, 5));
        AssertRefused("lags", "from 0 to 1", () => StandardTests.DickeyFuller(X, lags: 2));
        AssertRefused("series", "straight line", () => StandardTests.DickeyFuller(line, lags: 0));
        AssertRefused("fit", "only rounding error", () => StandardTests.DurbinWatson(Regression.Fit(line, [("time", [1, 2, 3, 4, 5, 6, 7])])));
        AssertRefused("options", "Use Tail.Both", () => StandardTests.DurbinWatson(Cars, new() { Tail = Tail.Absolute }));
        AssertRefused("fit", "only a constant", () => StandardTests.BreuschPagan(Regression.Fit(X, [])));
        AssertRefused("fit", "least-squares residuals", () => StandardTests.Arch(Regression.Fit(X, [("y", Y)], Loss.Quantile(0.5)), lags: 1));
    }

    private static double[] Chicks(string feed) =>
        [.. Repository.Column("chickwts.csv", "weight").Zip(Repository.Labels("chickwts.csv", "feed")).Where(row => row.Second == feed).Select(row => row.First)];

    private static void AssertExact(double statistic, double pValue, TestResult result)
    {
        Assert.True(result.IsEnumerated);
        Assert.Equal(statistic, result.Statistic, 1e-10);
        Assert.Equal(pValue, result.PValue, 1e-14);
    }

    private static void AssertRefused(string argument, string cause, Func<TestResult> test)
    {
        ArgumentException refusal = Assert.ThrowsAny<ArgumentException>(test);
        Assert.Equal(argument, refusal.ParamName);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }
}
