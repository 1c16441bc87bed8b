namespace Exacta.Tests.Maximized;

public class ConfidenceSetTests
{
    private static readonly Interval Everything = (double.NegativeInfinity, double.PositiveInfinity);
    private static readonly TestOptions Seeded = new() { Seed = 1, Replications = 199 };

    /// <summary>With the seed's draws, a mean is kept if it is no farther from one observation than the tenth largest draw.</summary>
    private static readonly double Reach = Enumerable.Range(0, 199).Select(i => Math.Abs(new Rng(1, i).Normal())).OrderDescending().ElementAt(9);

    [Fact]
    public void The_ends_are_those_that_the_draws_imply_and_err_outwards()
    {
        ConfidenceSet set = ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[3]], (-10, 10), Seeded);
        Interval piece = Assert.Single(set.Pieces);

        Assert.InRange(piece.Low, 3 - Reach - 1e-6, 3 - Reach);
        Assert.InRange(piece.High, 3 + Reach, 3 + Reach + 1e-6);
        Assert.Equal((0.95, Guarantee.Exact, true, false), (set.Confidence, set.Guarantee, set.IsBounded, set.IsTruncated));
        Assert.Equal(set.Curve.OrderBy(point => point.Value), set.Curve);
        Assert.Empty(set.Warnings);
    }

    [Fact]
    public void The_set_covers_at_its_level_with_19_replications()
    {
        const int Trials = 600;
        int covered = Enumerable.Range(0, Trials).Count(trial => ConfidenceSet
            .Invert(mean => KnownMean.Definition(mean), [[new Rng(-3, trial).Normal()]], (-9, 9), new() { Seed = trial, Replications = 19, Alpha = 0.25 }, points: 19)
            .Contains(0));
        Simulated.Share(0.75, (double)covered / Trials, Trials);
    }

    [Fact]
    public void A_parameter_known_through_its_square_has_a_set_in_two_pieces()
    {
        ConfidenceSet set = ConfidenceSet.Invert(root => KnownMean.Definition(root * root), [[9]], (-10, 10), Seeded);
        (double inner, double outer) = (Math.Sqrt(9 - Reach), Math.Sqrt(9 + Reach));
        Assert.Equal([-outer, -inner, inner, outer], set.Pieces.SelectMany(piece => new[] { piece.Low, piece.High }), (x, y) => Math.Abs(x - y) < 1e-6);
        Assert.False(set.Contains(0));
    }

    [Fact]
    public void The_reciprocal_of_a_mean_that_may_be_zero_has_an_unbounded_set()
    {
        ConfidenceSet set = ConfidenceSet.Invert(ratio => KnownMean.Definition(ratio == 0 ? 1e9 : 1 / ratio), [[1]], Everything, Seeded);

        Assert.Equal((2, false, Everything), (set.Pieces.Count, set.IsBounded, set.Hull));
        Assert.Equal(1 / (1 - Reach), set.Pieces[0].High, 1e-5);
        Assert.Equal(1 / (1 + Reach), set.Pieces[1].Low, 1e-5);
    }

    [Fact]
    public void A_model_that_no_value_fits_has_an_empty_set()
    {
        ConfidenceSet set = ConfidenceSet.Invert(root => KnownMean.Definition(root * root), [[-9]], (-10, 10), Seeded);
        Assert.True(set.IsEmpty);
        Assert.Null(set.Hull);
        Assert.Matches("Set +empty", set.ToString());
    }

    [Fact]
    public void A_narrow_set_far_from_zero_is_found_from_the_estimate()
    {
        ConfidenceSet set = ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[299_852]], Everything, Seeded, estimate: 299_852);
        Assert.Equal(2 * Reach, Assert.Single(set.Pieces).High - set.Pieces[0].Low, 1e-4);
    }

    [Fact]
    public void A_set_that_reaches_the_end_of_its_range_says_so()
    {
        ConfidenceSet set = ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[1]], (0, double.PositiveInfinity), Seeded);
        Assert.Equal((0, true, true), (set.Pieces[0].Low, set.IsTruncated, set.IsBounded));
        Assert.Contains("widen the range", Assert.Single(set.Warnings));
    }

    [Fact]
    public void Without_a_seed_one_fresh_seed_serves_every_value()
    {
        ConfidenceSet Run(long? seed) => ConfidenceSet.Invert((mean, options) => KnownMean.Test([0], mean, options), (-9, 9), new() { Seed = seed, Replications = 99 });
        ConfidenceSet fresh = Run(null);
        Assert.Equal(fresh.Curve, Run(fresh.Seed).Curve);
    }

    [Fact]
    public void Inverting_a_maximized_test_widens_the_set_by_the_range_and_keeps_its_guarantee()
    {
        ConfidenceSet Run(TestOptions options) => ConfidenceSet.Invert((shift, each) => Tilted.Test([-shift], [1], 1, each), (-10, 10), options, points: 11);
        TestOptions coarse = Seeded with { Search = Search.Grid(2) };
        ConfidenceSet certified = Run(coarse);

        double tenth = Enumerable.Range(0, 199).Select(i => new Rng(1, i).Normal()).OrderDescending().ElementAt(9);
        Assert.Equal(-tenth - 1, certified.Pieces[0].Low, 1e-5);
        Assert.Equal((Guarantee.LevelExact, Guarantee.Approximate), (certified.Guarantee, Run(coarse with { Certify = false }).Guarantee));
    }

    [Fact]
    public void Misuse_is_refused()
    {
        Assert.Throws<InvalidOperationException>(() => ConfidenceSet.Invert((mean, _) => KnownMean.Test([0], mean), (-1, 1), Seeded));
        Assert.Throws<ArgumentException>("range", () => ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[0]], (1, -1)));
        Assert.Throws<ArgumentOutOfRangeException>("estimate", () => ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[0]], (-1, 1), estimate: 2));
        Assert.Throws<OperationCanceledException>(() =>
            ConfidenceSet.Invert(mean => KnownMean.Definition(mean), [[0]], (-1, 1), new() { CancellationToken = new(canceled: true) }));
    }
}
