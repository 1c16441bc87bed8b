using Exacta.CompilerServices;

namespace Exacta.Tests.Drivers;

public sealed partial class ErrorTests
{
    private static readonly MonteCarloDefinition SometimesUndefined =
        Plain.MonteCarlo((ref rng, _) => rng.Uniform(), samples => samples[0][0] < 0.01 ? double.NaN : samples[0][0]);

    public static TheoryData<string, Action> BadCalls => new()
    {
        { "'a' has NaN at index 1", () => MeanDifference.Test([1.5, double.NaN, 2.5], [1, 2, 3]) },
        { "'b' has Infinity at index 0", () => MeanDifference.Test([1, 2], [double.PositiveInfinity]) },
        { "'b' is empty", () => MeanDifference.Test([1, 2], []) },
        { "one for each of its samples: a, b", () => MeanDifference.Definition().Test([[1, 2]]) },
        { "'Distance' is NaN on the observed data", () => Normality.Test([4]) },
        { "'y' has 2 values and 'x' has 3", () => Association.Test([1, 2, 3], [1, 2]) },
        { "'y' has 2 values and 'x' has 3", () => SampleCorrelation.Definition().Bootstrap([[1, 2, 3], [1, 2]]) },
        { "3 labels of strata, but the samples together have 4", () => WithinDose.Test([1, 2], [3, 4], [0, 0, 1]) },
        { "stratum at index 1 is missing", () => Definitions.Strata<string?>(["a", null]) },
        { "The size of 'y' is 0", () => UniformSum.Definition().SimulateNull([0]) },
        { "more than 100,000,000 observations", () => UniformSum.Definition().SimulateNull([int.MaxValue]) },
        { "Alpha is 95", () => SampleMean.Definition().Bootstrap([[1, 2]], new() { Alpha = 95 }) },
        { "Alpha is 5", () => Run(new() { Alpha = 5 }) },
        { "Alpha is NaN", () => Run(new() { Alpha = double.NaN }) },
        { "Tail is 9", () => Run(new() { Tail = (Tail)9 }) },
        { "Ties is 9", () => Run(new() { Ties = (Ties)9 }) },
        { "TieTolerance is -1", () => Run(new() { TieTolerance = -1 }) },
        { "Threads is 0", () => Run(new() { Threads = 0 }) },
        { "kept in memory", () => Run(new() { Replications = 999_999_999, KeepSimulated = true }) },
        { "count is 0", () => Stopping.AtExceedances(0) },
    };

    [Theory]
    [MemberData(nameof(BadCalls), DisableDiscoveryEnumeration = true)]
    public void Bad_input_is_refused_by_name(string message, Action call) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(call).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void A_simulated_NaN_is_an_error_that_names_the_first_such_replication(int threads)
    {
        int first = Enumerable.Range(0, 9999).First(i => new Rng(3, i).Uniform() < 0.01);

        var error = Assert.Throws<InvalidOperationException>(() => SometimesUndefined.Test([[0.5]], new() { Seed = 3, Threads = threads }));
        Assert.Contains($"NaN in replication {first} (from 0) of seed 3", error.Message);
    }

    [Fact]
    public void A_simulated_NaN_can_be_counted_as_extreme()
    {
        TestResult result = SometimesUndefined.Test([[2]], new() { Seed = 3, UndefinedDraws = UndefinedDraws.CountAsExtreme });

        int undefined = Enumerable.Range(0, 9999).Count(i => new Rng(3, i).Uniform() < 0.01);
        Assert.Equal((undefined, (undefined + 1) / 10_000.0), (result.UndefinedCount, result.PValue));
        Assert.Contains("NaN", Assert.Single(result.Warnings));
    }

    [Fact]
    public void An_exception_from_a_lifted_body_arrives_as_itself()
    {
        Assert.True(Lookup.Definition(100).Kernel.ComputesOnLanes);
        foreach (int lanes in LaneWidth.All)
        {
            var simulated = Assert.Throws<IndexOutOfRangeException>(() => Lookup.Test([0.5], 101, new() { Seed = 1, LaneCount = lanes }));
            var observed = Assert.Throws<IndexOutOfRangeException>(() => Lookup.Test([7.0], 100, new() { Seed = 1, LaneCount = lanes }));
            Assert.All([simulated, observed], error => Assert.Contains("Lookup.Entry", error.StackTrace));
        }
    }

    [Fact]
    public void An_exception_from_a_declined_body_arrives_as_itself()
    {
        FormatException thrown = new();
        MonteCarloDefinition test = Plain.MonteCarlo((ref rng, _) => rng.Uniform() < 0.001 ? throw thrown : 0, samples => samples[0][0]);

        Assert.Same(thrown, Assert.Throws<FormatException>(() => test.Test([[1]], new() { Seed = 1, Threads = 4 })));
    }

    [Fact]
    public void Progress_rises_to_one()
    {
        AssertRises(progress => Run(new() { Replications = 999_999, Progress = progress }));
        AssertRises(progress => Run(new() { Replications = 999_999, Progress = progress, Stopping = Stopping.WhenDecided }));
        AssertRises(progress => SampleMean.Definition().Bootstrap([[1, 2, 4]], new() { Replications = 99_999, Progress = progress }));

        static void AssertRises(Action<IProgress<double>> run)
        {
            List<double> shares = [];
            run(new Listener(shares.Add));
            Assert.Equal(shares.Order(), shares);
            Assert.True(shares.Count > 2 && shares[0] < 0.5 && shares[^1] == 1);
        }
    }

    [Fact]
    public void A_run_can_be_cancelled_midway()
    {
        using CancellationTokenSource source = new();
        double reached = 0;
        Listener listener = new(share =>
        {
            reached = share;
            source.Cancel();
        });

        var error = Assert.Throws<OperationCanceledException>(() => Run(new() { Replications = 99_999_999, Progress = listener, CancellationToken = source.Token }));
        Assert.Equal(source.Token, error.CancellationToken);
        Assert.InRange(reached, 0.001, 0.5);
    }

    private static void Run(TestOptions options) => UniformSum.Test([0.5], options);

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }

    [MonteCarloTest]
    private static partial class Lookup
    {
        private static readonly double[] Table = new double[100];

        [Simulator]
        static void Simulate(Span<double> y, ref Rng rng) => y[0] = rng.Uniform();

        [Statistic]
        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static double Entry(ReadOnlySpan<double> y, int cells) => Table[(int)(y[0] * cells)];
    }
}
