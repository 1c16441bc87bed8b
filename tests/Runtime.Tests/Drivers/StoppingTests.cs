namespace Exacta.Tests.Drivers;

public sealed class StoppingTests
{
    [Theory]
    [InlineData(Tail.Upper, 199, false)]
    [InlineData(Tail.Upper, 218, false)]
    [InlineData(Tail.Both, 199, false)]
    [InlineData(Tail.Both, 199, true)]
    [InlineData(Tail.Upper, 9, false)]
    public void Stopping_when_decided_keeps_the_decision_and_stops_at_the_first_chance(Tail tail, int replications, bool discrete)
    {
        MonteCarloDefinition test = discrete ? Heads.Definition() : UniformSum.Definition();
        for (int seed = 0; seed < 400; seed++)
        {
            double[][] data = discrete ? [[1, 1, 1, 1, 1]] : [[1 - seed / 4000.0]];
            TestOptions options = new() { Replications = replications, Seed = seed, Tail = tail, Ties = Ties.Randomized, KeepSimulated = true };
            TestResult full = test.Test(data, options), early = test.Test(data, options with { Stopping = Stopping.WhenDecided });

            Assert.Equal(full.Rejects, early.Rejects);
            Assert.Equal(full.NullDistribution!.Values.Take(early.Replications), early.NullDistribution!.Values);
            Assert.Equal(early.Replications < replications, early.StoppedEarly);

            // One replication sooner, the rest could still have swung the decision.
            long extreme = full.Outcome.Rule.Count([.. full.NullDistribution.Values.Take(early.Replications - 1)], 0).Extreme(tail, Ties.Randomized);
            Assert.True(replications == 9 || PValueRule.PValue(extreme, replications, tail) <= 0.05);
            Assert.True(PValueRule.PValue(extreme + replications - early.Replications + 1, replications, tail) > 0.05);
        }
    }

    [Fact]
    public void The_Besag_Clifford_p_value_follows_its_definition_on_any_threads()
    {
        foreach (double observed in (double[])[0.5, 0.99, 0.9999, 0.999_999])
        {
            int[] exceedances = [.. Enumerable.Range(0, 299_999).Where(i => new Rng(4, i).Uniform() >= observed).Take(20)];
            (double, int) expected = exceedances.Length == 20 ? (20.0 / (exceedances[^1] + 1), exceedances[^1] + 1) : ((exceedances.Length + 1) / 300_000.0, 299_999);

            foreach (int threads in (int[])[1, 8])
            {
                TestOptions options = new() { Replications = 299_999, Seed = 4, Stopping = Stopping.AtExceedances(20) };
                TestResult result = UniformSum.Test([observed], options with { Threads = threads });
                Assert.Equal(expected, (result.PValue, result.Replications));
            }
        }
    }

    [Theory]
    [InlineData(Tail.Upper)]
    [InlineData(Tail.Both)]
    public void The_Besag_Clifford_p_value_is_uniform_on_its_support(Tail tail)
    {
        const int Trials = 5000;
        double[] pValues = [.. Enumerable.Range(0, Trials).Select(seed =>
            UniformSum.Test([new Rng(-1, seed).Uniform()], new() { Replications = 199, Seed = seed, Tail = tail, Stopping = Stopping.AtExceedances(5) }).PValue)];

        foreach (double level in (double[])[0.01, 0.05, 0.25, 0.5])
            Simulated.Share(level, pValues.Count(pValue => pValue <= level) / (double)Trials, Trials);
    }
}
