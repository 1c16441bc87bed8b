using CsCheck;
using static Exacta.Tests.QlrCase;

namespace Exacta.Tests;

public class RegressionTests
{
    private static readonly double[] X = Normals(60, 1), Z = Normals(60, 2), Noise = Normals(60, 3);
    private static readonly double[] Y = [.. X.Zip(Noise, (x, noise) => 1 + x + noise)];

    public static TheoryData<string> Losses => ["least squares", "quantile", "expectile", "Huber", "logit", "Poisson"];

    internal static (Loss Loss, double[] Response) Model(string name) => name switch
    {
        "quantile" => (Loss.Quantile(0.31), Y),
        "expectile" => (Loss.Expectile(0.8), Y),
        "Huber" => (Loss.Huber(0.7), Y),
        "logit" => (Loss.Logit, [.. Y.Select(y => y > 1 ? 1.0 : 0)]),
        "Poisson" => (Loss.Poisson, [.. Y.Select(y => Math.Floor(Math.Exp(y / 2)))]),
        _ => (Loss.LeastSquares, Y),
    };

    [Theory]
    [MemberData(nameof(Losses))]
    public void Units_and_origins_of_the_columns_change_nothing(string name)
    {
        (Loss loss, double[] y) = Model(name);
        RegressionFit plain = Regression.Fit(y, [("x", X), ("z", Z)], loss);
        QlrOptions options = new() { Seed = 1, Replications = 199 };
        QlrResult expected = Qlr.Test(plain, [("z", 0.1)], options);
        foreach ((double large, double shift) in new (double, double)[] { (1e4, 0), (1e8, 0), (1e150, 0), (1, 1e6) })
        {
            RegressionFit scaled = Regression.Fit(y, [("x", [.. X.Select(x => x * large + shift)]), ("z", [.. Z.Select(z => z / large)])], loss);
            Close(plain["x"], scaled["x"] * large);
            Close(plain["z"], scaled["z"] / large, 1e-7);
            Close(plain.StandardErrors[2], scaled.StandardErrors[2] / large, 1e-7);
            QlrResult result = Qlr.Test(scaled, [("z", 0.1 * large)], options);
            Close(expected.Qlr, result.Qlr, 1e-6);
            Assert.Equal(expected.PValue, result.PValue);
        }
    }

    [Theory]
    [InlineData("least squares")]
    [InlineData("quantile")]
    [InlineData("expectile")]
    [InlineData("Huber")]
    public void A_large_level_in_the_response_changes_only_the_intercept(string name)
    {
        Loss loss = Model(name).Loss;
        RegressionFit plain = Regression.Fit(Y, [("x", X)], loss), shifted = Regression.Fit([.. Y.Select(y => y + 1e9)], [("x", X)], loss);
        Close(plain["x"], shifted["x"], 1e-5);
        Close(plain.StandardErrors, shifted.StandardErrors, 1e-5);
        Close(Qlr.Test(plain, [("x", 0.5)], new() { Replications = 1 }).Qlr, Qlr.Test(shifted, [("x", 0.5)], new() { Replications = 1 }).Qlr, 1e-4);
    }

    [Fact]
    public void Two_groups_have_closed_forms()
    {
        double[] group = [0, 0, 0, 0, 1, 1, 1, 1, 1], y = [1, 0, 0, 0, 1, 1, 1, 0, 0];
        RegressionFit logit = Regression.Fit(y, [("group", group)], Loss.Logit);
        Close([Math.Log(1 / 3.0), Math.Log(4.5)], logit.Coefficients, 1e-12);
        Close(Math.Sqrt(1 + 1 / 3.0 + 1 / 3.0 + 1 / 2.0), logit.StandardErrors[1], 1e-12);
        Close(-(1 + 1 / 3.0), logit.GetCovariance()[0, 1], 1e-12);
        Close(0.75, logit.Residuals[0], 1e-12);
        Close(Math.Log(1.5), logit.Predict(1), 1e-12);
        Close([Math.Log(0.25), Math.Log(2.4)], Regression.Fit(y, [("group", group)], Loss.Poisson).Coefficients, 1e-12);

        // HC3 gives each group's mean the variance s^2 / (n - 1).
        Close(Math.Sqrt(0.25 / 3 + 0.3 / 4), Regression.Fit(y, [("group", group)]).StandardErrors[1], 1e-12);
    }

    [Fact]
    public void A_fit_may_have_no_intercept_or_nothing_else()
    {
        Close(X.Zip(Y, (x, y) => x * y).Sum() / X.Sum(x => x * x), Regression.Fit(Y, [("x", X)], options: new() { Intercept = false }).Predict(1));
        Close(3, Regression.Fit([9, 1, 3, 2, 7], [], Loss.Median)[Regression.Intercept]);
    }

    [Fact]
    public void Many_best_fits_are_reported()
    {
        foreach (Loss loss in new[] { Loss.Median, Loss.Huber(0.1) })
        {
            RegressionFit fit = Regression.Fit([1, 3, 2, 6], [("x", [0, 0, 1, 1])], loss);
            Close(loss == Loss.Median ? 3 : 0.6 - 4 * 0.005, fit.TotalLoss);
            Assert.False(fit.IsUnique);
            Assert.Contains("equally well", fit.ToString());
        }
    }

    [Fact]
    public void Huber_tends_to_the_median_as_its_threshold_shrinks() =>
        Close(Engel(Loss.Median).Coefficients, Engel(Loss.Huber(1e-4)).Coefficients, 1e-5);

    [Fact]
    public void Smooth_fits_solve_their_first_order_conditions() =>
        Gen.Select(Gen.Int[0, 100_000], Gen.Int[12, 80], Gen.Int[1, 6], Gen.Int[-4, 1], Gen.Int[0, 2]).ForAll(
            each =>
            {
                var (stream, rows, columns, exponent, kind) = each;
                (string, double[] Values)[] predictors = [.. Enumerable.Range(0, columns).Select(j => ($"x{j}", Normals(rows, stream + j).Select(Math.Exp).ToArray()))];
                double[] y = [.. Normals(rows, stream + 9).Select(z => Math.Exp(2 * z))];
                SmoothLoss loss = (SmoothLoss)(kind == 0 ? Loss.Huber(Math.Pow(10, exponent)) : kind == 1 ? Loss.Expectile(Math.Pow(10, exponent - 1) * 0.99) : Loss.Poisson);
                RegressionFit fit = Regression.Fit(y, predictors, loss);
                double[] slopes = [.. y.Select((response, i) => loss.Evaluate(response, fit.LinearPredictor[i]).Slope)];
                foreach ((_, double[] x) in predictors)
                    Assert.Equal(0, slopes.Zip(x, (g, value) => g * value).Sum(), 1e-7 * slopes.Zip(x, (g, value) => Math.Abs(g * value)).Sum());
            },
            count: 300);

    [Fact]
    public void A_custom_loss_gives_what_the_built_in_one_does()
    {
        Loss custom = Loss.Custom("counts", (y, eta) => (Math.Exp(eta) - y * eta, Math.Exp(eta) - y, Math.Exp(eta)));
        QlrOptions options = new() { Seed = 1, Replications = 199 };
        QlrResult own = Qlr.Test(Births("ftv", custom, "age", "lwt"), [("age", 0.02)], options);
        QlrResult builtIn = Qlr.Test(Births("ftv", Loss.Poisson, "age", "lwt"), [("age", 0.02)], options);
        Close(builtIn.Qlr, own.Qlr);
        Assert.Equal(builtIn.PValue, own.PValue);
    }

    [Fact]
    public void A_custom_loss_may_have_a_domain()
    {
        // The exponential law with its rate as the predictor: the estimate is the reciprocal of the mean.
        Loss rate = Loss.Custom("rate", (y, eta) => eta > 0 ? (y * eta - Math.Log(eta), y - 1 / eta, 1 / (eta * eta)) : (double.PositiveInfinity, 0, 0), start: _ => 5);
        Close(0.25, Regression.Fit([1, 2, 9], [], rate).Coefficients[0]);
    }

    [Fact]
    public void A_custom_loss_that_contradicts_itself_is_refused()
    {
        Refused("has slope", () => Engel(Loss.Custom("sign", (y, eta) => ((y - eta) * (y - eta) / 2, y - eta, 1))));
        Refused("has slope", () => Engel(Loss.Custom("factor", (y, eta) => ((y - eta) * (y - eta), eta - y, 1))));
        Refused("not the derivative", () => Engel(Loss.Custom("curvature", (y, eta) => ((y - eta) * (y - eta), 2 * (eta - y), 1))));
        Refused("convex", () => Engel(Loss.Custom("concave", (y, eta) => (-(y - eta) * (y - eta) / 2, y - eta, -1))));
        Refused("not finite", () => Engel(Loss.Custom("log", (y, eta) => (y * eta - Math.Log(eta), y - 1 / eta, 1 / (eta * eta)))));
        Refused("no finite", () => Engel(Loss.Custom("line", (y, eta) => (y - eta, -1, 0))));
    }

    [Fact]
    public void Separation_is_refused_and_its_column_named()
    {
        double[] outcome = Model("logit").Response, rare = [.. outcome.Select((y, i) => y == 0 && i < 12 ? 1.0 : 0)];
        Refused("separated", () => Regression.Fit([.. X.Select(x => x > 0 ? 1.0 : 0)], [("x", X)], Loss.Logit));
        Refused("separated", () => Regression.Fit(new double[60], [("x", X)], Loss.Logit));
        Refused("along 'rare', because the outcomes are separated", () => Regression.Fit(outcome, [("x", X), ("rare", rare)], Loss.Logit));
        Refused("along 'rare', because the outcomes are separated", () => Regression.Fit(outcome, [("x", X), ("rare", rare)], Loss.Poisson));
    }

    [Fact]
    public void A_logit_is_refused_exactly_when_a_threshold_separates_it() =>
        Gen.Select(Gen.Int[0, 6], Gen.Bool).Array[4, 14].Where(rows => rows.DistinctBy(row => row.Item1).Count() > 1).ForAll(
            rows =>
            {
                int[] ones = [.. rows.Where(row => row.Item2).Select(row => row.Item1)], zeros = [.. rows.Where(row => !row.Item2).Select(row => row.Item1)];
                bool separated = ones.Length == 0 || zeros.Length == 0 || ones.Min() >= zeros.Max() || zeros.Min() >= ones.Max();
                Exception? error = Record.Exception(() => Regression.Fit([.. rows.Select(row => row.Item2 ? 1.0 : 0)], [("x", [.. rows.Select(row => (double)row.Item1)])], Loss.Logit));
                Assert.True(separated ? error is ArgumentException : error is null);
            },
            count: 2000);

    [Fact]
    public void Bad_input_is_named()
    {
        Refused("'sum' is collinear with 'x', 'z'", () => Regression.Fit(Y, [("x", X), ("noise", Noise), ("z", Z), ("sum", [.. X.Zip(Z, (x, z) => 1e8 * (x + z / 3))])]));
        Refused("'seven' is collinear with '(Intercept)'", () => Regression.Fit(Y, [("x", X), ("seven", [.. X.Select(_ => 7.1)])], Loss.Median));
        Refused("'none' is zero in every row", () => Regression.Fit(Y, [("none", new double[60])]));
        Refused("too few rows: 2 for 2", () => Regression.Fit([1, 2], [("x", [1, 3])]));
        Refused("'x' has 2 values, but the response has 60", () => Regression.Fit(Y, [("x", [1, 3])]));
        Refused("Two columns are named 'x'", () => Regression.Fit(Y, [("x", X), ("x", Z)]));
        Refused("'x' has NaN at index 1", () => Regression.Fit([1, 2, 4], [("x", [1, double.NaN, 2])]));
        Refused("'response' has Infinity at index 2", () => Regression.Fit([1, 2, double.PositiveInfinity], []));
        Refused("has 2 at index 1, but the logit loss needs responses from 0 to 1", () => Regression.Fit([1, 2, 0], [], Loss.Logit));
        Refused("has -1 at index 2, but the Poisson", () => Regression.Fit([1, 2, -1], [], Loss.Poisson));
        Refused("Change its units", () => Regression.Fit([1e200, 2, 1], []));
        Refused("tau is 1", () => Loss.Quantile(1));
        Refused("tau is NaN", () => Loss.Expectile(double.NaN));
        Refused("threshold is 0", () => Loss.Huber(0));
        Refused("Use one of '(Intercept)', 'income'", () => Engel(Loss.Median)["wage"]);
    }

    [Fact]
    public void The_fit_keeps_its_own_copy_of_the_data()
    {
        double[] x = [.. X], y = [.. Y];
        RegressionFit fit = Regression.Fit(y, [("x", x)], Loss.Median);
        Assert.Equal(X, x);
        Assert.Equal(Y, y);
        Array.Clear(x);
        Array.Clear(y);
        Assert.Equal(Regression.Fit(Y, [("x", X)], Loss.Median).StandardErrors, fit.StandardErrors);
    }

    internal static void Refused(string words, Func<object> call) => Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message);
}
