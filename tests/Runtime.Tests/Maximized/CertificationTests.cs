using System.Text.Json;

namespace Exacta.Tests.Maximized;

public class CertificationTests
{
    // With so poor a search, it is the certifier that must find the maximum.
    private static readonly TestOptions Blind = new() { Seed = 1, Search = Search.Grid(2) };

    public static TheoryData<Tail, Ties> Conventions => [.. Enum.GetValues<Tail>().SelectMany(tail => Enum.GetValues<Ties>().Select(ties => (tail, ties)))];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_spike_a_ten_thousandth_of_the_range_wide_is_found(bool smooth)
    {
        Assert.True(Spike.Test([2.5], smooth, new() { Seed = 1, Certify = false }).Rejects);

        MaximizedResult result = Spike.Test([2.5], smooth, new() { Seed = 1 });
        AssertCertified(Spike.TestAt([2.5], smooth, Spike.Place, Blind).PValue, result);
        Assert.Equal(Spike.Place, result.Maximizer[0], 0.00005);
        Assert.False(result.Rejects);
    }

    [Fact]
    public void The_unit_root_workload_is_certified_within_ten_thousand_evaluations()
    {
        Rng rng = new(seed: 3);
        double[] series = new double[100];
        for (int t = 1; t < series.Length; t++)
            series[t] = 0.93 * series[t - 1] + rng.Normal();

        MaximizedResult result = PlainUnitRoot.Test(series, Blind with { CertificationBudget = 10_000 });
        AssertCertified(PlainUnitRoot.Test(series, Blind with { Search = Search.Grid(10_000), Certify = false }).PValue, result);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Two_binomials_are_certified_in_agreement_with_the_exact_test(bool byTrial)
    {
        JsonElement reference = Repository.Reference("monte-carlo-tests.json").GetProperty("barnard_7_of_15_vs_12_of_15");
        MaximizedResult result = TwoCounts.Test([7, 12], byTrial, new() { Replications = 9999, Seed = 1, Estimate = [19.0 / 30] });

        Assert.True(result.IsCertified, result.UncertifiedReason);
        Assert.Equal(reference.Number("statistic"), result.Statistic, 1e-9);
        Simulated.Share(reference.Number("maximized_p"), result.PValue, 9999);
        Simulated.Share(reference.Number("p_at_pooled_estimate"), result.LocalPValue!.Value, 9999);
    }

    [Fact]
    public void The_certified_count_is_the_one_found_by_visiting_every_step_of_the_p_value()
    {
        // A trial succeeds once p passes its uniform draw, so those draws are the only places where anything changes.
        const int Replications = 1999;
        List<(double Step, int Replication, int Group)> steps = [];
        for (int i = 0; i < Replications; i++)
        {
            Rng rng = new(seed: 1, i);
            for (int trial = 0; trial < 30; trial++)
                steps.Add((rng.Uniform(), i, trial / 15));
        }

        double[][] counts = [.. Enumerable.Range(0, Replications).Select(_ => new double[2])];
        int Extreme(int i) => TwoCounts.PooledZ(counts[i]) <= TwoCounts.PooledZ([7, 12]) + 1e-9 ? 1 : 0;
        (int extreme, int most) = (0, 0);
        foreach ((_, int i, int group) in steps.Order())
        {
            extreme -= Extreme(i);
            counts[i][group]++;
            most = Math.Max(most, extreme += Extreme(i));
        }

        AssertCertified((most + 1.0) / (Replications + 1), TwoCounts.Test([7, 12], byTrial: true, Blind with { Replications = Replications }));
    }

    [Theory]
    [MemberData(nameof(Conventions))]
    public void The_certified_maximum_is_that_of_a_dense_grid_for_every_tail_and_rule_for_ties(Tail tail, Ties ties)
    {
        TestOptions options = Blind with { Replications = 99, Tail = tail, Ties = ties }, dense = options with { Search = Search.Grid(10_000), Certify = false };
        double[] values = [1.9, 3.4, 0.2, 0.1, 1.2, -0.7, 0.4, 1.6];

        AssertCertified(SpreadRankSum.Test(values, dense).PValue, SpreadRankSum.Test(values, options));
        AssertCertified(Welch.Test(values.AsSpan(..3), values.AsSpan(3..), dense).PValue, Welch.Test(values.AsSpan(..3), values.AsSpan(3..), options));
        AssertCertified(TwoCounts.Test([7, 10], false, dense).PValue, TwoCounts.Test([7, 10], false, options));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void An_inner_maximum_in_several_parameters_is_certified(int count) =>
        AssertCertified(Dome.TestAt([1], count, [.. Enumerable.Repeat(Dome.Top, count)], Blind).PValue, Dome.Test([1], count, Blind with { CertificationBudget = 1_000_000 }));

    [Fact]
    public void Whenever_the_budget_ends_the_true_maximum_lies_between_the_two_bounds()
    {
        double[] a = [1.9, 3.4, 2.2], b = [0.1, 1.2, -0.7, 0.4, 1.6, -0.2];
        MaximizedResult whole = Welch.Test(a, b, Blind);
        MaximizedResult[] cut = [.. Enumerable.Range(0, 20).Select(i => Welch.Test(a, b, Blind with { CertificationBudget = 1 + (int)(whole.CertificationCost * i / 20) }))];

        Assert.All(cut, result => Assert.InRange(whole.PValue, result.PValue, result.UpperBound));
        Assert.All(cut.Where(result => !result.IsCertified), result => Assert.Contains("the work budget", result.UncertifiedReason));
        Assert.Contains(cut, result => !result.IsCertified && result.UpperBound < 1);
    }

    [Fact]
    public void A_proof_far_beyond_the_budget_is_given_up_early()
    {
        double[] series = [.. Enumerable.Range(0, 400).Select(t => new Rng(1, t).Normal())];
        MaximizedResult result = PlainUnitRoot.Test(series, Blind with { CertificationBudget = 1000 });

        Assert.Contains("would far exceed the work budget", result.UncertifiedReason);
        Assert.InRange(result.CertificationCost, 0, 250);
    }

    [Fact]
    public void Settling_only_the_decision_costs_less_and_keeps_the_guarantee()
    {
        double[] a = [5.9, 6.4, 5.2], b = [0.1, 1.2, -0.7, 0.4, 1.6, -0.2];
        MaximizedResult whole = Welch.Test(a, b, Blind), decided = Welch.Test(a, b, Blind with { Stopping = Stopping.WhenDecided });

        Assert.InRange(whole.PValue, decided.PValue, decided.UpperBound);
        Assert.InRange(decided.UpperBound, 0, 0.05);
        Assert.Equal(Guarantee.LevelExact, decided.Guarantee);
        Assert.True(decided.CertificationCost < whole.CertificationCost);
    }

    [Fact]
    public void A_body_that_cannot_be_enclosed_gives_the_best_value_found_and_the_reason()
    {
        MaximizedResult declined = Declined.Test([2], Blind), rejection = HeavyTails.Test([2], Blind);

        Assert.Equal(Tilted.Test([2], [1], 1, Blind).PValue, declined.PValue);
        Assert.Equal((false, 1.0), (declined.IsCertified, declined.UpperBound));
        Assert.Contains("the statistic does not run on lanes", declined.UncertifiedReason);
        Assert.Equal((false, 1.0), (rejection.IsCertified, rejection.UpperBound));
        Assert.Contains("StudentT draws are made by rejection", rejection.UncertifiedReason);
    }

    [Fact]
    public void Draws_that_may_be_NaN_count_towards_the_bound()
    {
        TestOptions options = Blind with { Replications = 99, UndefinedDraws = UndefinedDraws.CountAsExtreme };
        MaximizedResult result = Fragile.Test([5], options with { Estimate = [-0.5] }, theta: (-1, 1));

        // Just below zero no trial succeeds, so every root is NaN.
        AssertCertified(1, result);
        Assert.InRange(result.Maximizer[0], -0.2, 0);
    }

    private static void AssertCertified(double expected, MaximizedResult result)
    {
        Assert.True(result.IsCertified, result.UncertifiedReason);
        Assert.Equal((expected, expected), (result.PValue, result.UpperBound));
    }
}
