using System.Globalization;

namespace Exacta.Tests;

/// <summary>
/// One seed gives one answer, in every release. These values are the library's own, to the last bit: other tests show that they
/// are right, and these that they stay. Changing one breaks users' recorded results, so do it only to mend a wrong answer.
/// Limit laws use the platform's functions, whose last bits may differ, and are left out.
/// </summary>
public partial class SeededResultTests
{
    private static readonly double[] X = Draw(30, 1, rng => rng.Normal()), Y = Draw(24, 2, rng => rng.Laplace() + 0.4);
    private static readonly double[] Response = [.. X.Zip(Draw(30, 3, rng => rng.Logistic()), (x, error) => 1 + 0.5 * x + error)];
    private static readonly double[] Walk = [.. X.Select((_, t) => X.Take(t + 1).Sum())];
    private static readonly TestOptions Seeded = new() { Seed = 7, Replications = 999 };

    [Fact]
    public void Monte_Carlo_tests()
    {
        Pinned("-0.05878594144355341 0.736", Location.Test(X, 0.1, Seeded));
        Pinned("-0.05878594144355341 0.5882352941176471", Location.Test(X, 0.1, Seeded with { Stopping = Stopping.AtExceedances(10) }));
        Pinned("0.5299516851464859", Location.Definition(0).SimulateNull([12], Seeded).CriticalValue(0.05, Tail.Upper));
    }

    [Fact]
    public void Permutation_tests()
    {
        Pinned("-0.15811984833076514 0.73", StandardTests.MeanDifference(X, Y, Seeded));
        Pinned("334 0.724", StandardTests.RankSum(X, Y, Seeded));
        Pinned("0.225 0.416", StandardTests.TwoSampleKolmogorovSmirnov(X, Y, Seeded with { Ties = Ties.Randomized }));
        Pinned("3.2550664406279393 0.042", StandardTests.OneWay([X, Y, Response], Seeded));
        Pinned("1.950617283950618 0.387", StandardTests.KruskalWallis([X[..9], Y[..9], Response[..9]], Seeded));
        Pinned("-0.12804275636910645 0.702", StandardTests.PairedSigns(X.AsSpan(0, 24), Y, Seeded));
        Pinned("137 0.71", StandardTests.SignedRanks(X.AsSpan(0, 24), Y, Seeded));
        Pinned("-0.0225804690103075 0.942", StandardTests.Correlation(X.AsSpan(0, 24), Y, Seeded));
        Pinned("-0.028695652173913042 0.86", StandardTests.RankCorrelation(X.AsSpan(0, 24), Y, Seeded));
        Pinned("12.311845370196693 0.134", DensityLikelihoodTwoSample.Test(X, Y, options: Seeded));
    }

    [Fact]
    public void Tests_of_fit()
    {
        Pinned("0.10147977331260888 0.737", StandardTests.Lilliefors(Y, Seeded));
        Pinned("0.2309154761092458 0.783", StandardTests.AndersonDarling(Y, Seeded));
        Pinned("0.6346397294881806 0.669", StandardTests.JarqueBera(Y, Seeded));
        Pinned("0.15546587440887039 0.418", StandardTests.KolmogorovSmirnov(X, Stats.NormalCdf, Seeded));
        Pinned("2.7 0.309", StandardTests.ChiSquare([8, 3, 9], [0.25, 0.25, 0.5], Seeded));
        Pinned("5.6428017746337105 0.392", DensityLikelihoodNormality.Test(Y, options: Seeded));
        Pinned("12.708931799649072 0.237", DensityLikelihoodJointNormality.Test(X, Y, options: Seeded));
        Pinned("9.909718005433957 0.811", DensityLikelihoodGroupNormality.Test(X, [8, 10, 12], options: Seeded));
    }

    [Fact]
    public void Tests_on_residuals()
    {
        RegressionFit fit = Regression.Fit(Response, [("x", X)]);
        Pinned("2.377262379595225 0.858", StandardTests.DurbinWatson(fit, Seeded));
        Pinned("4.700729777842479 0.214", StandardTests.LjungBox(fit, 3, Seeded));
        Pinned("1.0359932848769182 0.329", StandardTests.BreuschPagan(fit, Seeded));
        Pinned("1.1505867395916436 0.543", StandardTests.Arch(fit, 2, Seeded));
        Pinned("0.2570308761837298 0.893", StandardTests.JarqueBera(fit, Seeded));
    }

    [Fact]
    public void Bootstrap_intervals()
    {
        BootstrapResult result = Spread.Definition().Bootstrap([Y], new() { Seed = 7, Replications = 999 });
        Pinned("0.18048119988780084 1.1430066129990157 1.8648061094914334", result.StandardError, result.Percentile.Low, result.Percentile.High);
        Pinned("1.2331827963948796 1.9454509554500798", result.BCa.Low, result.BCa.High);
    }

    [Fact]
    public void Maximized_tests()
    {
        TestOptions options = Seeded with { Replications = 199 }, uncertified = options with { Certify = false };
        Pinned("0.9177547276056047 0.465", StandardTests.BehrensFisher(X.AsSpan(0, 8), Y.AsSpan(0, 6), options));
        Pinned("1.9282517371714623 0.085", StandardTests.TwoBinomials(7, 12, 3, 14, options));
        foreach ((string expected, Search search) in new[]
        {
            ("-1.8339487033516133 0.44 0.3299999999999999", Search.Grid(7)),
            ("-1.8339487033516133 0.46 0.15918265728299497", Search.Annealing(40)),
            ("-1.8339487033516133 0.465 0.8183772486905941", Search.Evolution(60)),
        })
        {
            MaximizedResult result = StandardTests.DickeyFuller(Walk, lags: 1, options: uncertified with { Search = search });
            Pinned(expected, result.Statistic, result.PValue, result.Maximizer[0]);
        }
    }

    [Fact]
    public void A_confidence_set()
    {
        Interval hull = ConfidenceSet.Invert(mean => Location.Definition(mean), [X], (-3, 3), Seeded, points: 11).Hull!.Value;
        Pinned("-0.3185932159423826 0.39023609161376926", hull.Low, hull.High);
    }

    [Fact]
    public void Qlr_tests()
    {
        Pinned("2.5470842862052723 0.3", Test(Loss.LeastSquares, QlrMethod.NullBootstrap));
        Pinned("2.5470842862052723 0.33", Test(Loss.LeastSquares, QlrMethod.NullFastDoubleBootstrap));
        Pinned("2.5470842862052723 0.33", Test(Loss.LeastSquares, QlrMethod.NullDoubleBootstrap));
        Pinned("2.0302899359027133 0.205", Test(Loss.Huber(1), QlrMethod.RobustNullBootstrap));
        Pinned("0.6660726518327422 0.385", Test(Loss.Expectile(0.3), QlrMethod.RecenteredBootstrap));
        Pinned("0.9914250363963362 0.26", Test(Loss.Median, null));

        // Exact to the tolerance of its search.
        Interval interval = Qlr.ConfidenceInterval(Regression.Fit(Response, [("x", X)]), "x", new() { Seed = 7, Replications = 199 }).Interval;
        Pinned("0.107621 1.20238", [interval.Low, interval.High], digits: 6);

        static QlrResult Test(Loss loss, QlrMethod? method) =>
            Qlr.Test(Regression.Fit(Response, [("x", X)], loss), [("x", 0.4)], new() { Seed = 7, Replications = 199, InnerReplications = 19, Method = method });
    }

    [Fact]
    public void Rank_score_tests()
    {
        AutoregressionOptions options = new() { Seed = 7, Replications = 199 };
        Pinned("0.4261260733507427 0.97", Autoregression.TestOrder(Y, 1, options));
        Pinned("0.5149012898375546 0.875", Autoregression.TestOrder(Walk, 2, options));
        Pinned("0.4859326107302575 0.92", Autoregression.TestOrder([.. Walk.Select(value => Math.Round(value))], 2, options));

        InnovationLaw law = InnovationLaw.FromDensity(x => 1 / ((4 + x * x) * (4 + x * x) * (4 + x * x)));
        Pinned("1.0279465106743255 0.195", Autoregression.TestOrder(Response, 2, options with { Method = RankScoreMethod.MaximizedMonteCarlo, Innovations = law, Search = Search.Grid(3) }));
    }

    [Fact]
    public void A_hybrid_test_and_its_table()
    {
        MonteCarloDefinition definition = DensityLikelihoodNormality.Definition();
        CriticalValueTable table = CriticalValueTable.Simulate(definition, [10, 20, 30, 40], new() { Seed = 7, Replications = 1999 });
        HybridResult result = Hybrid.Test(table, definition, [Y], new() { Seed = 8 });
        Pinned("5.6428017746337105 0.43781094527363185", result);
        Pinned("8.283675903519402 8.138202103231345 8.619635218789334", result.CriticalValue.Value, result.CriticalValue.TableOnly, result.CriticalValue.SimulationOnly);
    }

    [Fact]
    public void Simulated_inverse_power()
    {
        ExactInversePowerResult result = InversePower.Simulate(Location.Definition(0), [10], Shift, limit: 3, new() { Seed = 7, Replications = 500 });
        Pinned("0.6684814453125001 1.2715576171875003", result.MissedBelow!.Value, result.RuledOutAbove!.Value);

        static void Shift(IReadOnlyList<double[]> samples, double distance, ref Rng rng)
        {
            foreach (ref double value in samples[0].AsSpan())
                value = distance + rng.Normal();
        }
    }

    [Fact]
    public void A_study()
    {
        StudyResult result = Study.Create("pinned", [0, 1], (int shift, ref Rng rng) => new[] { shift + rng.Normal(), shift + rng.Normal(), shift + rng.Normal() })
            .Test("t", Location.Definition(0), new() { Replications = 99 })
            .Measure("mean", (data, _) => Stats.Mean(data))
            .Run(new() { Seed = 7, Replications = 200 });
        Pinned("0.025 0.175 0.9369332910095877", result[0, "t"].RejectionRate().Value, result[1, "t"].RejectionRate().Value, result.Measure(1, "mean").Mean.Value);
    }

    private static double[] Draw(int count, long seed, Func<Rng, double> law) => [.. Enumerable.Range(0, count).Select(i => law(new Rng(seed, i)))];

    private static void Pinned(string expected, ITestResult result) => Pinned(expected, result.Statistic, result.PValue);

    private static void Pinned(string expected, params double[] values) => Pinned(expected, values, digits: 0);

    // Zero digits gives the shortest text that identifies the bits.
    private static void Pinned(string expected, double[] values, int digits)
    {
        string actual = string.Join(" ", values.Select(value => value.ToString(digits == 0 ? "R" : $"G{digits}", CultureInfo.InvariantCulture)));
        Assert.Equal(expected, actual);
    }

    [MonteCarloTest(Tail.Both)]
    private static partial class Location
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng, double mean)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = mean + rng.Normal();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> x, double mean) => (Stats.Mean(x) - mean) / Stats.StandardDeviation(x);
    }

    [Bootstrap]
    private static partial class Spread
    {
        [Statistic]
        private static double Of(ReadOnlySpan<double> x) => Stats.StandardDeviation(x);
    }
}
