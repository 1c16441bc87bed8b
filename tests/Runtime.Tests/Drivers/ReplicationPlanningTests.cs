namespace Exacta.Tests.Drivers;

public sealed class ReplicationPlanningTests
{
    [Fact]
    public void The_rejection_probability_is_a_binomial_sum()
    {
        Assert.Equal(Math.Pow(0.97, 19), ReplicationPlanning.RejectionProbability(0.03, 19), 1e-13);
        Assert.Equal(Math.Pow(0.97, 39) + 39 * 0.03 * Math.Pow(0.97, 38), ReplicationPlanning.RejectionProbability(0.03, 39), 1e-13);
        Assert.Equal(Math.Pow(0.7, 3) + Math.Pow(0.3, 3), ReplicationPlanning.RejectionProbability(0.6, 3, 0.5, Tail.Both), 1e-13);
        Assert.Equal((1, 0, 0), (ReplicationPlanning.RejectionProbability(0, 19), ReplicationPlanning.RejectionProbability(1, 19), ReplicationPlanning.RejectionProbability(0, 9)));
        Assert.Equal(1 - Math.Pow(0.97, 19), ReplicationPlanning.DisagreementProbability(0.03, 19), 1e-13);
        Assert.Equal(Math.Pow(0.9, 19), ReplicationPlanning.DisagreementProbability(0.1, 19), 1e-13);
    }

    [Theory]
    [InlineData(Tail.Upper, 0.96)]
    [InlineData(Tail.Both, 0.98)]
    public void The_rejection_probability_is_that_of_the_real_test(Tail tail, double observed)
    {
        int rejections = Enumerable.Range(0, 4000).Count(seed => UniformSum.Test([observed], new() { Replications = 199, Seed = seed, Tail = tail }).Rejects);

        Simulated.Share(ReplicationPlanning.RejectionProbability(0.04, 199, 0.05, tail), rejections / 4000.0, 4000);
    }

    [Theory]
    [InlineData(19, Tail.Upper, 0.05)]
    [InlineData(1000, Tail.Upper, 50 / 1001.0)]
    [InlineData(99, Tail.Both, 0.04)]
    [InlineData(999_999_999, Tail.Upper, 0.05)]
    public void Under_the_null_the_power_is_the_size(int replications, Tail tail, double size) =>
        Assert.Equal(size, ReplicationPlanning.Power(level => level, replications, 0.05, tail), 1e-9);

    [Fact]
    public void Power_matches_a_closed_form()
    {
        // With limiting power sqrt(level), it is the mean root of a beta variable.
        double exact = MathNet.Numerics.SpecialFunctions.Beta(5.5, 95) / MathNet.Numerics.SpecialFunctions.Beta(5, 95);
        double[] pValues = [.. Enumerable.Range(0, 2000).Select(i => Math.Pow((i + 0.5) / 2000, 2))];

        Assert.Equal(exact, ReplicationPlanning.Power(Math.Sqrt, replications: 99), 1e-10);
        Assert.Equal(exact, ReplicationPlanning.Power(pValues, 99), 1e-6);
    }

    [Theory]
    [InlineData(0.04, 0.99, Tail.Upper)]
    [InlineData(0.06, 0.95, Tail.Upper)]
    [InlineData(0.052, 0.6, Tail.Upper)]
    [InlineData(0.5, 0.99, Tail.Upper)]
    [InlineData(0.03, 0.9, Tail.Both)]
    public void The_replications_needed_are_the_fewest_that_agree(double pValue, double agreement, Tail tail)
    {
        int period = tail == Tail.Both ? 40 : 20;
        int expected = Enumerable.Range(1, 10_000).Select(k => k * period - 1).First(n => ReplicationPlanning.DisagreementProbability(pValue, n, 0.05, tail) <= 1 - agreement);

        Assert.Equal(expected, ReplicationPlanning.ReplicationsNeeded(pValue, agreement, 0.05, tail));
    }

    [Fact]
    public void A_p_value_near_the_level_needs_what_the_normal_limit_says_and_one_at_the_level_is_refused()
    {
        double limit = Math.Pow(Stats.NormalQuantile(0.99) / 0.0001, 2) * 0.0499 * 0.9501;

        Assert.Equal(1, ReplicationPlanning.ReplicationsNeeded(limitingPValue: 0.0499, agreement: 0.99) / limit, 0.002);
        Assert.Contains("so near alpha", Assert.Throws<ArgumentOutOfRangeException>(() => ReplicationPlanning.ReplicationsNeeded(0.05)).Message);
    }
}
