namespace Exacta.Tests.Drivers;

/// <summary>One seed gives one answer, and replications take no memory.</summary>
public sealed class PromiseTests
{
    private static readonly double[] X = Wave(70, 1), Y = Wave(70, 2), Coins = [1, 0, 0, 1, 1];

    public static TheoryData<string> Kinds => ["continuous", "discrete", "resampled", "groups", "unequal", "strata", "pairings", "signs", "enumerated"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_width_and_thread_count_gives_the_same_bits(string kind)
    {
        (TestDefinition test, double[][] samples) = Case(kind);
        TestOptions options = new() { Replications = 1_999, Seed = 5, Ties = Ties.Randomized, KeepSimulated = true };
        TestResult expected = test.Test(samples, options with { LaneCount = 1, Threads = 1 });

        foreach (int lanes in LaneWidth.All)
        {
            foreach (int threads in (int[])[1, 2, 8])
            {
                TestResult result = test.Test(samples, options with { LaneCount = lanes, Threads = threads, KeepSimulated = threads != 2 });
                Assert.Equal((lanes, expected.Statistic, expected.TieTolerance, expected.PValue), (result.Lanes, result.Statistic, result.TieTolerance, result.PValue));
                if (threads != 2)
                    Assert.Equal(Bits(expected.NullDistribution!.Values), Bits(result.NullDistribution!.Values));
            }
        }
    }

    [Fact]
    public void A_bootstrap_gives_the_same_bits_at_every_width_and_thread_count()
    {
        BootstrapOptions options = new() { Replications = 999, Seed = 5, LaneCount = 1, Threads = 1 };
        BootstrapResult expected = SampleCorrelation.Definition().Bootstrap([X, Y], options);

        foreach (int lanes in LaneWidth.All)
        {
            BootstrapResult result = SampleCorrelation.Definition().Bootstrap([X, Y], options with { LaneCount = lanes, Threads = 4 });
            Assert.Equal(Bits(expected.Simulated), Bits(result.Simulated));
            Assert.Equal((lanes, expected.BCa, expected.Acceleration), (result.Lanes, result.BCa, result.Acceleration));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Replications_allocate_nothing(string kind)
    {
        (TestDefinition test, double[][] samples) = Case(kind);
        long Allocated(int replications)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            test.Test(samples, new() { Replications = replications, Seed = 1, Threads = 1 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The least of a few runs, since the first compiles and fills caches. One object for each block would be 60 kB.
        long few = Enumerable.Range(0, 3).Min(_ => Allocated(999)), many = Enumerable.Range(0, 3).Min(_ => Allocated(39_999));
        Assert.InRange(many - few, -1024, 1024);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void Either_body_may_stay_off_the_lanes(bool simulator, bool statistic)
    {
        TestOptions options = new() { Replications = 999, Seed = 2, KeepSimulated = true, LaneCount = 8 };
        foreach (MonteCarloDefinition lifted in (MonteCarloDefinition[])[Normality.Definition(), Heads.Definition()])
        {
            TestResult expected = lifted.Test([X], options), result = Plain.Lifting(lifted, simulator, statistic).Test([X], options);

            Assert.Equal(Bits(expected.NullDistribution!.Values), Bits(result.NullDistribution!.Values));
            Assert.Equal((1, expected.PValue), (result.Lanes, result.PValue));
        }
    }

    [Fact]
    public void A_lane_that_faults_takes_the_value_of_the_users_own_method()
    {
        TestOptions options = new() { Replications = 199, Seed = 2, KeepSimulated = true };
        double[] expected = [.. UniformSum.Test([0.5, 0.95], options).NullDistribution!.Values];

        foreach (int lanes in LaneWidth.All)
            Assert.Equal(expected, Plain.Faulty(UniformSum.Definition()).Test([[0.5, 0.95]], options with { LaneCount = lanes }).NullDistribution!.Values);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(256)]
    public void A_million_observations_fit_in_half_a_gigabyte_on_any_number_of_cores(int cores)
    {
        SimulatorSampler sampler = UniformSum.Definition().NullSampler([0, 1_000_000], default, []);
        using Simulation simulation = new(sampler.Kernel, sampler, new TestOptions { Threads = cores, LaneCount = 16 }.Resolve(999));
        simulation[0].Evaluate(sampler, 0, new double[1]);

        Assert.InRange(simulation[0].Bytes * simulation.Settings.Threads, 8_000_000, 512 << 20);
        Assert.True(simulation.Settings.Threads >= Math.Min(cores, 16));
    }

    [Fact]
    public void The_callers_arrays_are_never_changed()
    {
        double[] x = [.. X], y = [.. Y];
        Association.Definition().Test([x, y], new() { Replications = 99 });
        SampleCorrelation.Definition().Bootstrap([x, y], new() { Replications = 99 });

        Assert.Equal([.. X, .. Y], [.. x, .. y]);
    }

    private static (TestDefinition Test, double[][] Samples) Case(string kind) => kind switch
    {
        "continuous" => (Normality.Definition(), [X[..20]]),
        "discrete" => (Heads.Definition(), [Coins]),
        "resampled" => (ZeroMean.Definition(Y), [X]),
        "groups" => (MeanDifference.Definition(), [X, Y]),
        "unequal" => (MeanDifference.Definition(), [X[..9], Y]),
        "strata" => (WithinDose.Definition([.. Enumerable.Range(0, 140).Select(i => i % 3 / 2.0)]), [X, Y]),
        "pairings" => (Association.Definition(), [X, Y]),
        "signs" => (PairedDifference.Definition(), [X]),
        _ => (MeanDifference.Definition(), [X[..5], Y[..7]]),
    };

    private static double[] Wave(int count, int phase) => [.. Enumerable.Range(0, count).Select(i => Math.Sin(i * i + phase))];

    private static long[] Bits(IEnumerable<double> values) => [.. values.Select(BitConverter.DoubleToInt64Bits)];
}
