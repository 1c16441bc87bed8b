namespace Exacta.Tests;

// Expected values are from R: lm(bwt ~ age + smoke + ftv), the HC3 covariance, and uniroot on pf with 185 degrees of freedom.
public class RegressionInversePowerTests
{
    private static readonly (string, double[])[] Predictors = [("age", Births("age")), ("smoke", Births("smoke")), ("visits", Births("ftv"))];
    private static readonly RegressionFit Fit = Regression.Fit(Births("bwt"), Predictors);

    [Fact]
    public void One_coefficient_takes_one_call()
    {
        InversePowerResult result = Fit.InversePower("age");
        Relative.Equal(25.04760581660, result.MissedBelow, 1e-8);
        Relative.Equal(46.07152597152, result.RuledOutAbove, 1e-8);
        Assert.Contains("age = 0", result.ToString());
    }

    [Fact]
    public void A_contrast_is_measured_from_its_null_value()
    {
        InversePowerResult result = Fit.InversePower([Restriction.Linear([("age", 1), ("visits", -1)], 30)]);
        Relative.Equal(10.19252501468 - 25.57510192944 - 30, result.Estimate![0]);
        Relative.Equal(196.2898103803, result.RuledOutAbove, 1e-8);
    }

    [Fact]
    public void A_test_result_keeps_its_own_hypothesis_and_decision()
    {
        QlrResult test = Qlr.Test(Fit, [("age", 0), ("visits", 0)], new() { Seed = 1, Replications = 199 });
        InversePowerResult result = test.InversePower([1, 1]);

        Relative.Equal(26.28085314833, result.MissedBelow, 1e-8);
        Relative.Equal(191.45321231321, result.RuledOutAbove, 1e-8);
        Assert.Equal((test.PValue, "Along (1, 1)"), (result.PValue, result.Directions[^1].Name));
    }

    [Fact]
    public void Other_losses_use_the_normal_constant()
    {
        RegressionFit logit = Regression.Fit(Births("low"), Predictors, Loss.Logit);
        Relative.Equal(3.60481748424109 * logit.StandardErrors[1], logit.InversePower("age").RuledOutAbove);
    }

    [Fact]
    public void Unknown_names_repeats_and_perfect_fits_are_refused()
    {
        Assert.Throws<ArgumentException>("name", () => Fit.InversePower("height"));
        Assert.Throws<ArgumentException>("hypothesis", () => Fit.InversePower([("age", 0), ("age", 1)]));
        Assert.Throws<InvalidOperationException>(() => Regression.Fit([2, 4, 6, 8], [("x", [1, 2, 3, 4])]).InversePower("x"));
    }

    private static double[] Births(string column) => Repository.Column("birthwt.csv", column);
}
