namespace Exacta.Tests.Drivers;

public sealed class NullDistributionTests
{
    [Fact]
    public void Undefined_draws_are_an_error_or_are_reported()
    {
        NullDistribution distribution = new([0.5, double.NaN, 2.5, 1, double.NaN, 3, 0.1, 1.5, 0.7]);
        TestResult result = distribution.Test(2, new() { UndefinedDraws = UndefinedDraws.CountAsExtreme });

        Assert.Contains("replication 1", Assert.Throws<InvalidOperationException>(() => distribution.Test(2)).Message);
        Assert.Throws<InvalidOperationException>(() => distribution.CriticalValue());
        Assert.Equal((0.5, 2), (result.PValue, result.UndefinedCount));
    }

    [Fact]
    public void Statistics_from_elsewhere_tie_within_rounding()
    {
        double[] simulated = [0.3, 0.1, 0.2, 0.5, -1e-17, 0.15, 0.25, 0.05, -0.4];
        TestResult result = new NullDistribution(simulated, Tail.Upper).Test(0.1 + 0.2);

        Assert.Equal((0.3, 1), (result.PValue, result.TieCount));
        Assert.Equal(0.9, new NullDistribution(simulated).Test(0).PValue);
        Assert.Equal(0.5, new NullDistribution([1, double.PositiveInfinity, 2]).Test(double.PositiveInfinity).PValue);
    }

    [Theory]
    [InlineData(Tail.Upper)]
    [InlineData(Tail.Lower)]
    [InlineData(Tail.Both)]
    [InlineData(Tail.Absolute)]
    public void P_values_and_critical_values_follow_the_definitions(Tail tail)
    {
        for (int count = 1; count < 70; count++)
        {
            Rng rng = new(1, count);
            double[] values = new double[count];
            for (int i = 0; i < count; i++)
                values[i] = rng.Next(21) - 10;
            NullDistribution distribution = new(values, tail);

            for (double observed = -11; observed <= 11; observed += 0.5)
            {
                int upper = values.Count(value => value >= observed) + 1, lower = values.Count(value => value <= observed) + 1;
                int rank = tail switch
                {
                    Tail.Upper => upper,
                    Tail.Lower => lower,
                    Tail.Both => Math.Min(count + 1, 2 * Math.Min(upper, lower)),
                    _ => values.Count(value => Math.Abs(value) >= Math.Abs(observed)) + 1,
                };
                TestResult result = distribution.Test(observed, new() { Alpha = 0.2 });
                Assert.Equal((rank / (count + 1.0), 5 * rank <= count + 1), (result.PValue, result.Rejects));
                Assert.Equal(result.Rejects, !distribution.CriticalValues(0.2).Contains(observed));
            }
        }
    }

    [Fact]
    public void An_enumeration_takes_no_extra_one()
    {
        TestResult result = MeanDifference.Test([4, 6, 7], [1, 4, 5], new() { Tail = Tail.Upper, KeepSimulated = true });
        NullDistribution all = result.NullDistribution!;

        Assert.Equal((20, 0.15), (all.Values.Count, all.Test(result.Statistic).PValue));
        Assert.True(result.Statistic > all.CriticalValue(0.15));
        Assert.Equal(result.Statistic, all.CriticalValue(0.1), 1e-12);
    }
}
