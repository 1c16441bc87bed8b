namespace Exacta.Tests.Drivers;

/// <summary>The places where a p-value could be off by one replication, each against a direct count.</summary>
public sealed class PValueEdgeTests
{
    private static readonly double[] OneToNine = [4, 9, 1, 7, 2, 8, 3, 6, 5];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void When_all_tie_every_rank_is_equally_likely(bool enumerated)
    {
        const int Trials = 3000;
        NullDistribution distribution = enumerated ? MeanDifference.Test([5], [5, 5, 5], new() { Tail = Tail.Upper, KeepSimulated = true }).NullDistribution! : new([0, 0, 0]);
        double[] pValues = [.. Enumerable.Range(0, Trials).Select(seed => distribution.Test(0, new() { Ties = Ties.Randomized, Seed = seed }).PValue)];

        foreach (double pValue in (double[])[0.25, 0.5, 0.75, 1])
            Simulated.Share(0.25, pValues.Count(value => value == pValue) / (double)Trials, Trials);
    }

    [Fact]
    public void A_call_can_replace_the_tail_and_the_tolerance_whose_ends_tie()
    {
        NullDistribution distribution = new(OneToNine, Tail.Upper);
        TestResult lower = distribution.Test(3, new() { Tail = Tail.Lower, TieTolerance = 1 }), upper = distribution.Test(3, new() { TieTolerance = 1 });

        Assert.Equal((0.5, 3, 0.9, 3), (lower.PValue, lower.TieCount, upper.PValue, upper.TieCount));
        Assert.Equal((2, 8), (distribution.CriticalValue(0.2, Tail.Lower), distribution.CriticalValue(0.2)));
        Assert.Equal(new(2, 8), distribution.CriticalValues(0.4, Tail.Both));
        Assert.Null(upper.NullDistribution);
        Assert.Equal(OneToNine, distribution.Test(3, new() { KeepSimulated = true }).NullDistribution!.Values);
    }

    [Theory]
    [InlineData(Tail.Upper, 0.4)]
    [InlineData(Tail.Lower, 0.9)]
    [InlineData(Tail.Both, 0.8)]
    [InlineData(Tail.Absolute, 0.5)]
    public void Undefined_draws_count_against_rejection_in_every_tail(Tail tail, double pValue)
    {
        // The last value has no partner in its vector, and is counted apart.
        TestOptions options = new() { UndefinedDraws = UndefinedDraws.CountAsExtreme, KeepSimulated = true, Alpha = 0.7 };
        NullDistribution distribution = new([1, -9, 3, 4, 5, 6, 8, double.NaN, double.NaN], tail);
        TestResult result = distribution.Test(7, options);
        Assert.Equal((pValue, 2, 9), (result.PValue, result.UndefinedCount, result.Replications));
        Assert.Equal(0.3, new NullDistribution([1, 2, 3, 4, 5, 6, 7, 8, double.NaN]).Test(7.5, options).PValue);

        for (double observed = -10; observed <= 10; observed += 0.5)
            Assert.Equal(distribution.Test(observed, options).Rejects, !result.NullDistribution!.CriticalValues(0.7).Contains(observed));
    }

    [Theory]
    [InlineData(Tail.Upper)]
    [InlineData(Tail.Lower)]
    public void Any_arrangement_of_an_enumeration_counts_itself_once(Tail tail)
    {
        NullDistribution all = MeanDifference.Test([4, 6, 7], [1, 4, 5], new() { Tail = tail, KeepSimulated = true }).NullDistribution!;
        int AsExtreme(double observed) => all.Values.Count(value => (tail == Tail.Upper ? value - observed : observed - value) > -1e-9);

        foreach (double observed in all.Values)
        {
            Assert.Equal(AsExtreme(observed) / 20.0, all.Test(observed).PValue);
            for (int percent = 1; percent < 100; percent++)
                Assert.Equal(5 * AsExtreme(observed) <= percent, !Near(all.CriticalValues(percent / 100.0), observed));
        }

        // A value that no arrangement gives is one more.
        Assert.Equal(((AsExtreme(0.1) + 1) / 21.0, false), (all.Test(0.1).PValue, all.Test(0.1).IsEnumerated));

        static bool Near(Interval range, double value) => value > range.Low - 1e-9 && value < range.High + 1e-9;
    }

    [Fact]
    public void Kept_statistics_break_ties_by_their_own_seed_unless_another_is_given()
    {
        TestResult result = Heads.Test([1, 0], new() { Replications = 199, Seed = 7, Ties = Ties.Randomized, KeepSimulated = true });
        TestResult again = result.NullDistribution!.Test(1, new() { Ties = Ties.Randomized });

        Assert.Equal((result.PValue, 7, 8), (again.PValue, again.Seed, result.NullDistribution.Test(1, new() { Seed = 8 }).Seed));
    }

    [Fact]
    public void Given_statistics_refuse_bad_arguments()
    {
        NullDistribution distribution = new(OneToNine);

        Assert.Equal("simulated", Assert.ThrowsAny<ArgumentException>(() => new NullDistribution([])).ParamName);
        Assert.Equal("tail", Assert.ThrowsAny<ArgumentException>(() => new NullDistribution(OneToNine, (Tail)9)).ParamName);
        Assert.Equal("observed", Assert.ThrowsAny<ArgumentException>(() => distribution.Test(double.NaN)).ParamName);
        Assert.Equal("alpha", Assert.ThrowsAny<ArgumentException>(() => distribution.CriticalValues(5)).ParamName);
        Assert.Equal("tail", Assert.ThrowsAny<ArgumentException>(() => distribution.CriticalValues(0.1, (Tail)9)).ParamName);
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(1)]
    [InlineData(1e30)]
    public void The_tolerance_of_given_statistics_separates_rounding_from_real_gaps(double scale)
    {
        int TiesOf(double observed, IEnumerable<double> values) => new NullDistribution([.. values.Select(value => scale * value)]).Test(scale * observed).TieCount;
        double[] rounded = [1e-17, -3e-17, 0.1, -0.2, 0.3, 0.4, 0.5, 0.6];

        Assert.Equal(2, TiesOf(0, rounded));
        Assert.Equal(2, TiesOf(0, [.. rounded, .. Enumerable.Repeat(double.PositiveInfinity, 8)]));
        Assert.Equal(14, TiesOf(0, [.. Enumerable.Repeat(0.0, 13), 0.1, 0.2, 0.3, 1e-17]));
        Assert.Equal(0, TiesOf(1e6, Enumerable.Range(1, 16).Select(i => 1e6 + 1e-5 * i)));
        Assert.Equal(0, TiesOf(3e-30, Enumerable.Range(0, 16).Select(i => Math.Pow(1000, -i))));
    }

    [Fact]
    public void A_gap_far_below_the_spread_but_far_above_rounding_is_no_tie()
    {
        // Of the six splits, {0.1, 0.7} and {0.3, 0.5} would tie but for the last digit.
        TestResult result = MeanDifference.Test([0.1, 0.700_000_000_03], [0.3, 0.5], new() { Tail = Tail.Upper });

        Assert.Equal((0.5, 0), (result.PValue, result.TieCount));
    }

    [Theory]
    [InlineData(5e-13, 1)]
    [InlineData(8e-12, 0)]
    public void The_measured_tolerance_leaves_a_margin_but_no_more(double gap, int ties)
    {
        double drawn = Enumerable.Range(0, 99).Select(replication => new Rng(1, replication).Uniform()).First(value => value > 0.5);

        Assert.Equal(ties, UniformSum.Test([drawn + gap], new() { Replications = 99, Seed = 1 }).TieCount);
    }

    [Fact]
    public void Data_at_the_edge_of_the_domain_of_the_statistic_keep_their_p_value()
    {
        MonteCarloDefinition angle = Plain.MonteCarlo((ref rng, _) => rng.Uniform(), samples => Math.Asin(samples[0][0]));

        Assert.Equal(0.01, angle.Test([[1]], new() { Replications = 99, Seed = 1 }).PValue);
    }

    [Fact]
    public void Rounding_in_a_function_of_ranks_ties_though_the_data_do_not_show_it()
    {
        static double Tenths(CompilerServices.Spans<double> samples)
        {
            double[] pooled = samples.All.ToArray();
            return samples[0].ToArray().Sum(value => 0.1 * pooled.Count(other => other <= value)) - 1.8;
        }

        // Eight of the 70 sets of four ranks add up to 18, and 31 to more.
        TestResult result = Plain.Permutation(Shuffle.Groups, 2, Tenths).Test([[1, 2, 7, 8], [3, 4, 5, 6]], new());
        Assert.Equal((39 / 70.0, 7), (result.PValue, result.TieCount));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    public void A_stopped_p_value_is_that_of_a_walk_through_the_draws(int? exceedances)
    {
        // At level 0.2, nineteen replications reject with three exceedances or fewer.
        const int Planned = 19, Rank = 4;
        TestOptions options = new() { Replications = Planned, Alpha = 0.2, Stopping = exceedances is { } count ? Stopping.AtExceedances(count) : Stopping.WhenDecided };
        for (int seed = 0; seed < 300; seed++)
        {
            (int drawn, int extreme, double? pValue) = (0, 0, null);
            while (pValue is null)
            {
                extreme += new Rng(seed, drawn++).Uniform() >= 0.85 ? 1 : 0;
                int atMost = extreme + Planned - drawn;
                pValue = extreme == exceedances || (exceedances is null && extreme == Rank && drawn < Planned) ? (double)extreme / drawn
                    : drawn == Planned || (exceedances is null && atMost < Rank) ? (atMost + 1.0) / (Planned + 1)
                    : null;
            }

            // A stop never reports less than the full run surely would.
            TestResult result = UniformSum.Test([0.85], options with { Seed = seed });
            Assert.Equal((exceedances is null ? Math.Max(pValue.Value, (extreme + 1.0) / (Planned + 1)) : pValue.Value, drawn), (result.PValue, result.Replications));
            Assert.Null(result.NullDistribution);
        }
    }
}
