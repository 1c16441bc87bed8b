using Exacta.CompilerServices;

namespace Exacta.Tests.Maximized;

/// <summary>Cases in which a slip in the certifier would give a bound that is too low, and a search would not notice.</summary>
public sealed class CertifiedBoundTests
{
    private static readonly TestOptions Blind = new() { Replications = 199, Seed = 1, Search = Search.Grid(2) };

    [Theory]
    [InlineData(Tail.Absolute)]
    [InlineData(Tail.Lower)]
    [InlineData(Tail.Both)]
    public void A_maximum_where_the_statistic_is_most_negative_is_found(Tail tail)
    {
        MaximizedResult result = Trough.Test([-2.5, 1], Blind with { Tail = tail }, spread: (0.5, 0.5));

        double[] lowest = [.. Enumerable.Range(0, 199).Select(replication => Trough.At(0.5, Trough.Bottom, replication))];
        double expected = (tail == Tail.Both ? 2 : 1) * (lowest.Count(value => value <= -2.5) + 1) / 200.0;
        Assert.Equal((expected, expected), (result.PValue, result.UpperBound));
    }

    [Fact]
    public void A_maximum_at_a_single_double_is_found()
    {
        MaximizedResult result = Needle.Test([1.5], Blind with { Replications = 19, CertificationBudget = 1_000_000 });

        Assert.Equal((1, true, Needle.Place), (result.PValue, result.IsCertified, result.Maximizer[0]));
    }

    [Fact]
    public void Boxes_left_aside_once_the_decision_is_settled_still_count_towards_the_bound()
    {
        MaximizedResult result = Dome.Test([2], 1, Blind with { Alpha = 0.5, Stopping = Stopping.WhenDecided });
        double largest = (Enumerable.Range(0, 199).Count(replication => new Rng(1, replication).Normal() >= 2) + 1) / 200.0;

        Assert.True(result.PValue < largest && !result.IsCertified);
        Assert.InRange(result.UpperBound, largest, 0.5);
    }

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(4, 0.25)]
    [InlineData(4, 2)]
    public void Each_lane_encloses_its_own_replication_over_its_own_box(int lanes, double spread)
    {
        MaximizedDefinition ranged = Trough.Definition();
        MaximizedDefinition test = Definitions.Maximized(ranged.Kernel, Tail.Lower, [new("spread") { Value = spread }, .. ranged.Nuisance[1..]]);
        BoxJob[] jobs = [.. Enumerable.Range(0, 7).Select(i => new BoxJob(new([new(i / 8.0, i / 8.0 + 1e-4)]), 3 * i))];
        using BoxEvaluator evaluator = BoxEvaluator.Create(new(test.Kernel, test.Layout, [0], [0, 2], StreamKey.From(1), IsAbsolute: false), lanes);
        evaluator.Enclose(jobs);

        Assert.All(jobs, job =>
        {
            Interval bounds = job.Statistic!.Bounds;
            Assert.InRange(Trough.At(spread, job.Box.Center(0), job.Replication), bounds.Low, bounds.High);
            Assert.InRange(bounds.High - bounds.Low, 0, 1e-3);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_box_where_the_simulator_may_throw_spoils_no_other(int lanes)
    {
        MaximizedDefinition test = Fragile.Definition();
        bool[] throws = [false, true, false, false, false, true];
        BoxJob[] jobs = [.. throws.Select((bad, i) => new BoxJob(new([new(0.5, bad ? 1.5 : 1)]), i))];
        using BoxEvaluator evaluator = BoxEvaluator.Create(new(test.Kernel, test.Layout, [0], [0, 1], StreamKey.From(1), IsAbsolute: false), lanes);
        evaluator.Enclose(jobs);

        Assert.Equal(throws.Select(bad => (bad, bad)), jobs.Select(job => (job.Faulted, job.Statistic is null)));
    }

    [Fact]
    public void Both_values_of_a_count_that_steps_within_the_box_are_enclosed()
    {
        MaximizedDefinition test = TwoCounts.Definition(byTrial: false);
        BoxJob[] jobs = [.. Enumerable.Range(0, 40).Select(replication => new BoxJob(new([new(0.4, 0.43)]), replication))];
        using BoxEvaluator evaluator = BoxEvaluator.Create(new(test.Kernel, test.Layout, [0], [0, 2], StreamKey.From(1), IsAbsolute: false), 4);
        evaluator.Enclose(jobs);

        foreach (double chance in (double[])[0.4, 0.415, 0.43])
        {
            foreach (BoxJob job in jobs)
            {
                Rng rng = new(1, job.Replication);
                Assert.InRange(TwoCounts.PooledZ([rng.Binomial(15, chance), rng.Binomial(15, chance)]), job.Statistic!.Bounds.Low, job.Statistic.Bounds.High);
            }
        }
    }
}

/// <summary>A normal draw in a trough. The simulator adds to cleared samples, and the statistic is free of their unit.</summary>
[MonteCarloTest(Tail.Lower)]
internal static partial class Trough
{
    public const double Bottom = 0.4;

    public static double At(double spread, double theta, int replication) => spread * new Rng(1, replication).Normal() - 2 + 4 * (theta - Bottom) * (theta - Bottom);

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(0, 1)] double spread, [Nuisance(0, 1)] double theta, [Nuisance] double unit = 4)
    {
        y[0] += unit * (spread * rng.Normal() - 2 + 4 * (theta - Bottom) * (theta - Bottom));
        y[1] = unit;
    }

    [Statistic]
    private static double Ratio(ReadOnlySpan<double> y) => y[0] / y[1];
}

/// <summary>A uniform draw, raised by 2 at one value of the parameter.</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Needle
{
    public const double Place = 0.3;

    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(0, 1)] double theta) => y[0] = rng.Uniform() + (theta == Place ? 2 : 0);

    [Statistic]
    private static double Value(ReadOnlySpan<double> y) => y[0];
}
