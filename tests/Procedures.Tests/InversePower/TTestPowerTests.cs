namespace Exacta.Tests;

public class TTestPowerTests
{
    [Theory]
    [InlineData(0.4, 99, 0.799679)]
    [InlineData(0.4, 100, 0.803648)]
    [InlineData(-0.4, 100, 0.803648)]
    [InlineData(7, 2, 0.912843)]
    [InlineData(0, 30, 0.05)]
    [InlineData(1.5, 2000, 1)]
    [InlineData(1e6, 10, 1)]
    [InlineData(1e300, 10, 1)]
    public void Two_sample_power_matches_quadrature(double effect, int size, double expected)
    {
        double power = TTestPower.Power(effect, size);
        Assert.Equal(expected, power, 5e-7);
        Assert.InRange(power, 0, 1);
    }

    [Fact]
    public void The_sample_size_is_the_smallest_that_is_enough()
    {
        Assert.Equal(100, TTestPower.SampleSize(0.4));
        Assert.Equal(2, TTestPower.SampleSize(7));

        // R: power.t.test(delta = 0.5, power = 0.9, type = "one.sample", alternative = "one.sided") gives n = 35.65.
        Assert.Equal(36, TTestPower.SampleSize(0.5, 0.9, TTestDesign.OneSample, tail: Tail.Upper));
        Assert.Equal(36, TTestPower.SampleSize(-0.5, 0.9, TTestDesign.OneSample, tail: Tail.Lower));
    }

    [Fact]
    public void A_one_sided_test_has_less_than_its_level_against_the_other_side() =>
        Assert.InRange(TTestPower.Power(-0.5, 20, tail: Tail.Upper), 1e-5, 1e-3);

    [Fact]
    public void Plans_that_cannot_be_met_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("effectSize", () => TTestPower.SampleSize(0));
        Assert.Throws<ArgumentOutOfRangeException>("effectSize", () => TTestPower.SampleSize(1e-6));
        Assert.Throws<ArgumentOutOfRangeException>("power", () => TTestPower.SampleSize(0.5, power: 0.01));
        Assert.Throws<ArgumentOutOfRangeException>("size", () => TTestPower.Power(0.5, 1));
    }
}
