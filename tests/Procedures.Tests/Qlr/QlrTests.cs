using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static Exacta.Tests.QlrCase;
using static Exacta.Tests.RegressionTests;

namespace Exacta.Tests;

public class QlrTests
{
    private static readonly double[] X = Normals(60, 1), Z = Normals(60, 2);

    public static TheoryData<QlrMethod> Methods => [.. Enum.GetValues<QlrMethod>()];

    [Fact]
    public void Defaults_depend_on_the_loss_and_the_number_of_restrictions()
    {
        RegressionFit fit = Births("bwt", Loss.LeastSquares, "age", "lwt");
        QlrResult single = Qlr.Test(fit, [("age", 0)]);
        Assert.Equal((QlrMethod.RobustNullBootstrap, 9999, Guarantee.Asymptotic), (single.Method, single.Replications, single.Guarantee));
        Assert.Equal(single.PValue, Qlr.Test(fit, [("age", 0)], new() { Seed = single.Seed }).PValue);
        Assert.Equal(QlrMethod.NullFastDoubleBootstrap, Qlr.Test(fit, [("age", 0), ("lwt", 0)], new() { Replications = 9 }).Method);
        Assert.Equal(QlrMethod.NullFastDoubleBootstrap, Qlr.Test(Engel(Loss.Median), [("income", 0)], new() { Replications = 9 }).Method);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void One_seed_gives_one_answer_on_any_number_of_threads(QlrMethod method)
    {
        foreach (Loss loss in new[] { Loss.LeastSquares, Loss.Median, Loss.Poisson })
        {
            RegressionFit fit = Births("ftv", loss, "age", "ht");
            QlrOptions options = new() { Method = method, Seed = 5, Replications = 99, InnerReplications = 3, KeepSimulated = true };
            QlrResult alone = Qlr.Test(fit, [("age", 0.01)], options with { Threads = 1 }), shared = Qlr.Test(fit, [("age", 0.01)], options with { Threads = 8 });
            Assert.Equal(alone.Simulated, shared.Simulated);
            Assert.Equal(alone.SecondLevel, shared.SecondLevel);
            Assert.Equal(alone.ToString(), shared.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Losses), MemberType = typeof(RegressionTests))]
    public void A_linear_restriction_is_a_fixed_coefficient_of_other_columns(string name)
    {
        // a x + b z = (a - 2 b) x + b (z + 2 x)
        (Loss loss, double[] y) = Model(name);
        QlrOptions options = new() { Seed = 1, Replications = 99, KeepSimulated = true };
        QlrResult general = Qlr.Test(Regression.Fit(y, [("x", X), ("z", Z)], loss), [Restriction.Linear([("x", 1), ("z", -2)], 0.4)], options);
        QlrResult direct = Qlr.Test(Regression.Fit(y, [("x", X), ("sum", [.. Z.Zip(X, (z, x) => z + 2 * x)])], loss), [("x", 0.4)], options);
        Close(direct.Statistic, general.Statistic);
        Close(direct.Simulated, general.Simulated, 1e-6, 1e-9);
        Close(0.4, general.RestrictedCoefficients[1] - 2 * general.RestrictedCoefficients[2]);
        Assert.Contains("x - 2 z = 0.4", general.ToString());
    }

    [Theory]
    [MemberData(nameof(Losses), MemberType = typeof(RegressionTests))]
    public void Every_coefficient_may_be_fixed(string name)
    {
        (Loss loss, double[] y) = Model(name);
        RegressionFit fit = Regression.Fit(y, [("x", X)], loss);
        double total = y.Select((response, i) => loss is SmoothLoss smooth
            ? smooth.Evaluate(response, 0.5 + X[i]).Value
            : (response - 0.5 - X[i]) * (response < 0.5 + X[i] ? -0.69 : 0.31)).Sum();
        QlrOptions options = new() { Seed = 1, Replications = 99 };
        QlrResult result = Qlr.Test(fit, [(Regression.Intercept, 0.5), ("x", 1)], options);
        Close(2 * (total - fit.TotalLoss), result.Qlr);
        Assert.Equal(result.PValue, Qlr.Test(fit, [Restriction.Linear([(Regression.Intercept, 1), ("x", 1)], 1.5), ("x", 1)], options).PValue);
        Assert.Equal(1, Qlr.Test(fit, [("x", fit["x"])], options with { Method = QlrMethod.NullBootstrap }).PValue);
    }

    [Theory]
    [MemberData(nameof(Losses), MemberType = typeof(RegressionTests))]
    public void Recentered_draws_are_plain_statistics_of_copied_rows(string name)
    {
        (Loss loss, double[] y) = Model(name);
        RegressionFit fit = Regression.Fit(y, [("x", X), ("z", Z)], loss);
        int[] rows = new int[60], positions = new int[60];
        QlrResampler.Draw(rows, new Rng(seed: 3));
        QlrResampler.Draw(positions, StreamKey.From(3).Child(0).Stream(0));
        RegressionFit copy = Copy(rows);

        Close(Plain(copy, fit, QlrMethod.WeightedChiSquare), Draw(QlrMethod.RecenteredBootstrap).Simulated[0]);
        Close(Plain(copy, fit, QlrMethod.Robust), Draw(QlrMethod.RobustRecenteredBootstrap).Simulated[0]);
        Close(Plain(copy, fit, QlrMethod.Wald), Draw(QlrMethod.WaldBootstrap).Simulated[0]);
        Close(fit["z"] - copy["z"], Draw(QlrMethod.Percentile).Simulated[0]);
        Close(Plain(Copy([.. positions.Select(i => rows[i])]), copy, QlrMethod.WeightedChiSquare), Draw(QlrMethod.RecenteredFastDoubleBootstrap).SecondLevel[0]);

        RegressionFit Copy(int[] drawn) => Regression.Fit([.. drawn.Select(i => y[i])], [("x", [.. drawn.Select(i => X[i])]), ("z", [.. drawn.Select(i => Z[i])])], loss);
        QlrResult Draw(QlrMethod method) => Qlr.Test(fit, [("z", 0)], new() { Method = method, Seed = 3, Replications = 1, KeepSimulated = true });
        static double Plain(RegressionFit of, RegressionFit parent, QlrMethod method) => Qlr.Test(of, [("z", parent["z"])], new() { Method = method }).Statistic;
    }

    [Theory]
    [InlineData(QlrMethod.NullBootstrap, 3, new double[0], 4)]
    [InlineData(QlrMethod.NullBootstrap, 3 + 1e-12, new double[0], 4)]
    [InlineData(QlrMethod.NullBootstrap, 9, new double[0], 1)]
    [InlineData(QlrMethod.Percentile, 1.5, new double[0], 4)]
    [InlineData(QlrMethod.Percentile, 3, new double[0], 6)]
    [InlineData(QlrMethod.NullFastDoubleBootstrap, 4, new[] { 0.1, 0, 7, 1.5, 0.2, 0.3 }, 5)]
    [InlineData(QlrMethod.NullFastDoubleBootstrap, 9, new[] { 0.1, 0, 7, 1.5, 0.2, 0.3 }, 1)]
    [InlineData(QlrMethod.NullDoubleBootstrap, 4, new[] { 0.9, 0, 0.5, 0.4, 0.2, 0.1 }, 4)]
    public void P_values_follow_their_definitions(QlrMethod method, double observed, double[] second, int sixths)
    {
        QlrDraws draws = new(QlrRecipe.Of(method), [1, double.NaN, 2, 3, 4, 5], second, new bool[6]);
        Assert.Equal(1, draws.Singular);
        Assert.Equal(sixths / 6.0, draws.PValue(observed), 1e-15);
    }

    [Fact]
    public void Inner_p_values_of_a_double_bootstrap_are_nearly_uniform_when_the_model_is_right()
    {
        RegressionFit fit = Regression.Fit(Normals(400, 1), [("x", Normals(400, 2))]);
        QlrResult result = Qlr.Test(fit, [("x", 0)], new() { Method = QlrMethod.NullDoubleBootstrap, Seed = 1, Replications = 400, InnerReplications = 49, KeepSimulated = true });
        Simulated.Share(0.2, result.SecondLevel.Average(p => p < 9.5 / 49 ? 1.0 : 0), 400);
    }

    [Fact]
    public void The_default_holds_its_level_where_the_classical_test_rejects_four_times_in_ten()
    {
        const int Samples = 600;
        int rejections = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            Rng rng = new(seed: 1, sample);
            double[] x1 = new double[200], x2 = new double[200], y = new double[200];
            for (int i = 0; i < y.Length; i++)
            {
                (x1[i], x2[i]) = (rng.Normal(), (rng.LogNormal() - Math.Exp(0.5)) / Math.Sqrt(Math.E * (Math.E - 1)));
                y[i] = 0.5 * x1[i] * x2[i] + (1 + 0.5 * Math.Abs(x2[i])) * rng.StudentT(5);
            }

            rejections += Qlr.Test(Regression.Fit(y, [("x1", x1), ("x2", x2)]), [("x2", 0)], new() { Seed = 1000 + sample, Replications = 199, Threads = 1 }).Rejects ? 1 : 0;
        }

        Simulated.Share(0.044, (double)rejections / Samples, Samples, 4000);
    }

    [Theory]
    [InlineData("least squares")]
    [InlineData("quantile")]
    [InlineData("Huber")]
    public void Resamples_that_miss_a_sparse_dummy_are_counted(string name)
    {
        (Loss loss, double[] y) = Model(name);
        QlrResult result = Qlr.Test(Regression.Fit(y, [("rare", [.. y.Select((_, i) => i < 2 ? 1.0 : 0)]), ("x", X)], loss), [("x", 1)], new() { Method = QlrMethod.NullBootstrap, Seed = 1 });
        Simulated.Share(Math.Pow(58 / 60.0, 60), result.SingularCount / 9999.0, 9999);
        Assert.Contains("singular and were left out", result.ToString());
    }

    [Theory]
    [InlineData("Huber")]
    [InlineData("logit")]
    [InlineData("Poisson")]
    public void A_draw_is_unbounded_exactly_when_no_slopes_can_match_the_score(string name)
    {
        // With one dummy column and no intercept, the tilted criterion has a minimum when the drawn rows' slopes can sum to the score.
        (Loss loss, double[] y) = Model(name);
        double[] dummy = [.. y.Select((_, i) => i < 12 ? 1.0 : 0)];
        double value = name == "Huber" ? 4 : -2, score = y[..12].Sum(response => ((SmoothLoss)loss).Evaluate(response, value).Slope) * (1 - 1e-9);
        RegressionFit fit = Regression.Fit(y, [("dummy", dummy)], loss, new() { Intercept = false });
        int[] rows = new int[60];
        int expected = Enumerable.Range(0, 999).Count(draw =>
        {
            QlrResampler.Draw(rows, new Rng(seed: 1, draw));
            double[] drawn = [.. rows.Where(row => row < 12).Select(row => y[row])];
            return name == "Huber" ? Math.Abs(score) > 0.7 * drawn.Length : drawn.Sum() + score < 0 || (name == "logit" && drawn.Sum() + score > drawn.Length);
        });
        QlrResult result = Qlr.Test(fit, [("dummy", value)], new() { Method = QlrMethod.NullBootstrap, Seed = 1, Replications = 999 });
        Assert.InRange(expected, 50, 900);
        Assert.Equal(expected, result.UnboundedCount);
        Assert.Contains("had no minimum", result.ToString());
    }

    [Theory]
    [InlineData("low", 5)]
    [InlineData("ftv", 0.2)]
    [InlineData("ftv", 8)]
    public void A_grossly_false_null_is_rejected_under_a_link(string response, double slope)
    {
        RegressionFit fit = Births(response, response == "low" ? Loss.Logit : Loss.Poisson, "age", "lwt");
        Assert.True(Qlr.Test(fit, [("lwt", slope)], new() { Seed = 1, Replications = 199 }).Rejects);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(4)]
    [InlineData(5.8)]
    [InlineData(-30)]
    public void A_restricted_Poisson_fit_has_its_closed_form_even_where_the_means_overflow(double slope)
    {
        double[] x = Repository.Column("birthwt.csv", "lwt");
        double top = x.Max(value => slope * value);
        double intercept = Math.Log(Repository.Column("birthwt.csv", "ftv").Sum() / x.Sum(value => Math.Exp(slope * value - top))) - top;
        Close([intercept, slope], Qlr.Test(Births("ftv", Loss.Poisson, "lwt"), [("lwt", slope)], new() { Method = QlrMethod.Robust }).RestrictedCoefficients);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.5)]
    public void Ten_thousand_resamples_of_tied_rows_finish(double tau)
    {
        RegressionFit fit = Regression.Fit([2, 2, 2, 2, 2, 3, 2, 3, 3, 3, 3, 3], [("x", [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4])], Loss.Quantile(tau));
        QlrResult result = Qlr.Test(fit, [("x", 0)], new() { Seed = 1, Replications = 10_000, KeepSimulated = true });
        Close(tau == 0.5 ? 2 * (3 - 4 / 3.0) : 2 * (1.5 - 1.25), result.Qlr);
        Assert.InRange(result.Simulated.Count, 9900, 10_000);
        Assert.Contains("tied", result.ToString());
    }

    [Fact]
    public void A_gross_outlier_leaves_a_robust_test_alone_until_it_swamps_the_sums_which_is_reported()
    {
        foreach (Loss loss in new[] { Loss.Median, Loss.Huber(1), Loss.Huber(1e-3) })
        {
            Close(With(1e3).Qlr, With(1e8).Qlr, 1e-5);
            Assert.DoesNotContain("rounding error", With(1e8).ToString());
            Assert.Contains("rounding error", With(1e15).ToString());

            QlrResult With(double outlier) => Qlr.Test(Regression.Fit([outlier, .. Z[1..]], [("x", X)], loss), [("x", 0.5)], new() { Seed = 1, Replications = 19 });
        }
    }

    [Fact]
    public void Without_a_sandwich_only_the_methods_that_need_one_are_refused()
    {
        RegressionFit fit = Regression.Fit([.. X.Select((x, i) => i < 10 ? x : 0)], [("z", Z)], Loss.Median);
        Assert.Contains("no standard errors", fit.ToString());
        Refused("needs the sandwich", () => Qlr.Test(fit, [("z", 1)], new() { Method = QlrMethod.Wald }));
        Assert.True(Qlr.Test(fit, [("z", 1)], new() { Seed = 1, Replications = 199 }).Rejects);
    }

    [Theory]
    [InlineData("least squares", QlrMethod.RobustNullBootstrap)]
    [InlineData("quantile", QlrMethod.RobustNullBootstrap)]
    [InlineData("quantile", QlrMethod.NullBootstrap)]
    [InlineData("custom", QlrMethod.NullBootstrap)]
    public void A_draw_allocates_only_its_place_in_the_results(string name, QlrMethod method)
    {
        (Loss loss, double[] y) = Model(name);
        RegressionFit fit = Regression.Fit(y, [("x", X)], name == "custom" ? Loss.Custom("cosh", (y, eta) => (Math.Cosh(eta - y), Math.Sinh(eta - y), Math.Cosh(eta - y))) : loss);
        Allocated(1000);

        // Two arrays of doubles and one of flags; the smallest object takes 24 bytes more.
        Assert.InRange(Allocated(3000) - Allocated(1000), 0, 2000 * 24);

        long Allocated(int draws)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Qlr.Test(fit, [("x", 1)], new() { Method = method, Seed = 1, Replications = draws, Threads = 1 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void Bad_hypotheses_and_options_are_named()
    {
        RegressionFit fit = Births("bwt", Loss.LeastSquares, "age", "lwt");
        Refused("no coefficient named 'Age'", () => Qlr.Test(fit, [("Age", 0)]));
        Refused("at least one restriction", () => Qlr.Test(fit, []));
        Refused("'age = 1' restricts nothing, or repeats", () => Qlr.Test(fit, [("age", 0), ("age", 1)]));
        Refused("restricts nothing", () => Qlr.Test(fit, [Restriction.Linear([("age", 0)], 1)]));
        Refused("has the value NaN", () => Qlr.Test(fit, [("age", double.NaN)]));
        Refused("too far from the data", () => Qlr.Test(fit, [("age", 1e300)]));
        Refused("tests a single restriction", () => Qlr.Test(fit, [("age", 0), ("lwt", 0)], new() { Method = QlrMethod.Percentile }));
        Refused("Alpha is 5", () => Qlr.Test(fit, [("age", 0)], new() { Alpha = 5 }));
        Refused("at most 10,000,000", () => Qlr.Test(fit, [("age", 0)], new() { Replications = 20_000_000 }));
        Refused("InnerReplications is 0", () => Qlr.Test(fit, [("age", 0)], new() { InnerReplications = 0 }));
        foreach (Loss loss in new[] { Loss.LeastSquares, Loss.Median, Loss.Huber(1), Loss.Expectile(0.2) })
        {
            Refused("fit the response exactly", () => Qlr.Test(Regression.Fit([.. X.Select(x => 0.1 + 3 * x)], [("x", X)], loss), [("x", 3)]));
            Refused("fit the response exactly", () => Qlr.Test(Regression.Fit([.. X.Select(_ => 4.2)], [("x", X)], loss), [("x", 0)]));
        }
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(3)]
    [InlineData(60)]
    [InlineData(199)]
    [InlineData(201)]
    [InlineData(900)]
    public void Weighted_chi_square_tails_match_closed_forms(double x)
    {
        foreach (int count in new[] { 1, 2, 7, 200 })
            Close(SpecialFunctions.GammaUpperRegularized(count / 2.0, x / 2), WeightedChiSquare.UpperTail(2.5 * x, [.. Enumerable.Repeat(2.5, count)]), 1e-10);

        // A weight taken twice is an exponential variable.
        foreach (double small in new[] { 0.5, 1e-3, 1e-12 })
            Close((Math.Exp(-x / 2) - small * Math.Exp(-x / 2 / small)) / (1 - small), WeightedChiSquare.UpperTail(x, [1, 1, small, small]), 1e-10);
        Close(1 - ChiSquared.CDF(1, x / 1e9), WeightedChiSquare.UpperTail(x / 1e9, [1, 0]), 1e-10);
    }
}
