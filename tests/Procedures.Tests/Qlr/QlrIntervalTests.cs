using static Exacta.Tests.QlrCase;

namespace Exacta.Tests;

public class QlrIntervalTests
{
    [Theory]
    [InlineData("least squares")]
    [InlineData("quantile")]
    [InlineData("Huber")]
    [InlineData("logit")]
    public void The_test_with_the_same_seed_changes_its_decision_at_the_ends(string name)
    {
        (Loss loss, double[] y) = RegressionTests.Model(name);
        RegressionFit fit = Regression.Fit(y, [("x", Normals(60, 1))], loss);
        QlrOptions options = new() { Seed = 2, Replications = 199, Alpha = 0.1 };
        QlrInterval result = Qlr.ConfidenceInterval(fit, "x", options);
        (double low, double high) = result.Interval;

        Assert.InRange(result.Estimate, low, high);
        double[] beyond = [result.Curve.Last(point => point.Value < low).Value, result.Curve.First(point => point.Value > high).Value];
        Close([low, high], beyond, 0, 0.01 * fit.StandardErrors[1]);
        Assert.All([low, high], value => Assert.False(Qlr.Test(fit, [("x", value)], options).Rejects));
        Assert.All(beyond, value => Assert.True(Qlr.Test(fit, [("x", value)], options).Rejects));
    }

    [Fact]
    public void The_Wald_interval_of_a_prediction_has_its_closed_form()
    {
        RegressionFit fit = Engel(Loss.Quantile(0.25));
        double[,] covariance = fit.GetCovariance();
        double margin = 1.959963984540054 * Math.Sqrt(covariance[0, 0] + 2e3 * covariance[0, 1] + 1e6 * covariance[1, 1]);
        QlrInterval result = Qlr.ConfidenceInterval(fit, [(Regression.Intercept, 1), ("income", 1000)], new() { Method = QlrMethod.Wald });
        Close([fit.Predict(1000) - margin, fit.Predict(1000) + margin], [result.Interval.Low, result.Interval.High]);
        Assert.Contains("95% interval", result.ToString());
    }

    [Fact]
    public void The_percentile_interval_is_a_pair_of_order_statistics()
    {
        RegressionFit fit = Engel(Loss.LeastSquares);
        QlrOptions options = new() { Method = QlrMethod.Percentile, Seed = 1, Replications = 199, KeepSimulated = true };
        double[] estimates = [.. Qlr.Test(fit, [("income", 0)], options).Simulated.Select(gap => fit["income"] - gap).Order()];
        Interval interval = Qlr.ConfidenceInterval(fit, "income", options).Interval;
        Close([estimates[4], estimates[^5]], [interval.Low, interval.High]);
    }

    [Fact]
    public void A_row_of_great_leverage_makes_the_ends_infinite()
    {
        double[] x = Normals(60, 1);
        x[0] = 40;
        QlrInterval result = Qlr.ConfidenceInterval(Regression.Fit(Normals(60, 2), [("x", x)]), "x", new() { Method = QlrMethod.NullBootstrap, Seed = 1, Replications = 199 });
        Assert.Equal(new(double.NegativeInfinity, double.PositiveInfinity), result.Interval);
        Assert.Contains("unbounded", result.Warnings[0]);
    }

    [Fact]
    public void Too_few_resamples_to_reject_are_named() =>
        Assert.Contains("Raise Replications", Qlr.ConfidenceInterval(Engel(Loss.Median), "income", new() { Seed = 1, Replications = 9 }).ToString());

    [Theory]
    [InlineData(QlrMethod.NullBootstrap)]
    [InlineData(QlrMethod.WaldBootstrap)]
    [InlineData(QlrMethod.Robust)]
    public void Progress_rises_to_one(QlrMethod method)
    {
        List<double> shares = [];
        Qlr.ConfidenceInterval(Engel(Loss.LeastSquares), "income", new() { Method = method, Seed = 1, Replications = 199, Progress = new Listener(shares.Add) });
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void Work_can_be_cancelled_from_within()
    {
        using CancellationTokenSource source = new();
        QlrOptions options = new() { Progress = new Listener(_ => source.Cancel()), CancellationToken = source.Token };
        Assert.Throws<OperationCanceledException>(() => Qlr.ConfidenceInterval(Engel(Loss.Median), "income", options));
        Assert.Throws<OperationCanceledException>(() => Regression.Fit([1, 2, 4], [], options: new() { CancellationToken = source.Token }));
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
