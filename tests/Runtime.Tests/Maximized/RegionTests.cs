using System.Numerics;
using MathNet.Numerics;

namespace Exacta.Tests.Maximized;

public class RegionTests
{
    private static readonly TestOptions Seeded = new() { Seed = 1, Replications = 199 };

    [Fact]
    public void Over_a_ball_the_maximum_is_where_the_gradient_points()
    {
        MaximizedResult result = Tilted.Test([2], [0.6, 0.8], 2, Seeded with { ConsistentSet = Region.Ball([0.1, -0.2], 0.5) });
        AssertLargestShift(0.06 - 0.16 + 0.5, result);
        Assert.Equal(Guarantee.Asymptotic, result.Guarantee);
    }

    [Fact]
    public void Over_an_ellipsoid_the_maximum_is_the_radius_times_the_standard_error()
    {
        Region region = Region.Ellipsoid([0, 0], new[,] { { 0.04, -0.03 }, { -0.03, 0.09 } }, radius: 2);
        AssertLargestShift(2 * Math.Sqrt(0.04 + 0.09 - 0.06), Tilted.Test([2], [1, 1], 2, Seeded with { ConsistentSet = region }));
    }

    [Fact]
    public void A_ball_makes_an_unbounded_range_searchable()
    {
        Interval everything = (double.NegativeInfinity, double.PositiveInfinity);
        Assert.Contains("unbounded", Assert.Throws<ArgumentException>("theta", () => Tilted.Test([2], [1], 1, Seeded, everything)).Message);
        AssertLargestShift(1.5, Tilted.Test([2], [1], 1, Seeded with { ConsistentSet = Region.Ball([-2], 3.5) }, everything));
    }

    [Fact]
    public void Under_stationarity_the_sum_of_the_coefficients_stays_below_one()
    {
        MaximizedResult result = Tilted.Test([2], [1, 1], 2, Seeded with { Constraint = Region.Stationary("theta") }, theta: (-2, 2));
        AssertLargestShift(1, result);
        Assert.Equal(Guarantee.LevelExact, result.Guarantee);
        Assert.All(result.Trace, point => Assert.True(point.Nuisance.Sum() < 1 && point.Nuisance[1] - point.Nuisance[0] < 1 && point.Nuisance[1] > -1));
    }

    [Fact]
    public void Stationarity_means_that_every_root_lies_outside_the_unit_circle()
    {
        Rng rng = new(seed: 5);
        int stationary = 0;
        for (int trial = 0; trial < 500; trial++)
        {
            double[] coefficients = new double[1 + trial % 5];
            for (int i = 0; i < coefficients.Length; i++)
                coefficients[i] = 0.5 * rng.Normal();

            Complex[] roots = FindRoots.Polynomial([1, .. coefficients.Select(value => -value)]);
            bool expected = roots.All(root => root.Magnitude > 1);
            StationarityConstraint constraint = new(0, coefficients.Length);
            Assert.Equal(expected, constraint.Contains(coefficients));
            Assert.True(!expected || constraint.MayIntersect(new([.. coefficients.Select(value => new Interval(value - 0.3, value + 0.01))])));
            stationary += expected ? 1 : 0;
        }

        Assert.InRange(stationary, 100, 400);
    }

    [Fact]
    public void A_search_moves_within_the_thin_stationary_region_of_ten_lags()
    {
        TestOptions options = Seeded with { Constraint = Region.Stationary(), Certify = false };
        MaximizedResult result = Tilted.Test([2], [.. Enumerable.Repeat(1.0, 10)], 10, options, theta: (double.NegativeInfinity, double.PositiveInfinity));
        Assert.InRange(result.PValue, PValueAtShift(0.9), PValueAtShift(1));
    }

    [Fact]
    public void Constraints_combine() =>
        AssertLargestShift(0.2 + 2 * 0.3, Tilted.Test([2], [1, 2], 2, Seeded with { Constraint = Region.Linear([1, 1], 0.5).And(Region.Box((-1, 1), (0, 0.3))) }));

    [Fact]
    public void A_predicate_limits_the_search_but_not_the_bound()
    {
        MaximizedResult result = Tilted.Test([2], [1], 1, Seeded with { Constraint = Region.Where(theta => theta[0] <= 0), CertificationBudget = 1000 });
        Assert.InRange(result.PValue, PValueAtShift(-0.02), PValueAtShift(0));
        Assert.Equal(PValueAtShift(1), result.UpperBound);
        Assert.Contains("Region.Where", result.UncertifiedReason);
    }

    [Fact]
    public void The_two_stage_test_adds_the_first_stages_level()
    {
        MaximizedResult result = Tilted.Test([2], [1], 1, Seeded with { FirstStage = new(Region.Box((-3, 0.25)), 0.01), Estimate = [0] });
        Assert.Equal((PValueAtShift(0.25) + 0.01, true, Guarantee.LevelExact), (result.PValue, result.IsCertified, result.Guarantee));
        Assert.Equal(PValueAtShift(0), result.LocalPValue);
    }

    [Fact]
    public void A_set_from_the_data_that_misses_the_null_rejects()
    {
        // The ball overlaps the square's ranges on each axis, yet misses its corner.
        MaximizedResult ball = Tilted.Test([0], [1, 1], 2, Seeded with { ConsistentSet = Region.Ball([1.4, 1.4], 0.5) });
        MaximizedResult interval = Tilted.Test([0], [1], 1, Seeded with { FirstStage = new(Region.Box((2, 3)), 0.01) });

        Assert.Equal((true, 0.0, true, Guarantee.Asymptotic), (ball.IsRegionEmpty, ball.PValue, ball.Rejects, ball.Guarantee));
        Assert.Equal((true, 0.01, true, Guarantee.LevelExact), (interval.IsRegionEmpty, interval.PValue, interval.Rejects, interval.Guarantee));
        Assert.Matches(@"Region +empty", ball.ToString());
        Assert.Empty(ball.Profile());
    }

    [Fact]
    public void An_empty_null_is_an_error_and_never_a_rejection()
    {
        Region impossible = Region.Linear([1], -2);
#pragma warning disable EXA0013 // The reversed range is what is being tested.
        Assert.Throws<ArgumentException>("theta", () => Tilted.Test([0], [1], 1, Seeded, theta: (1, 0)));
#pragma warning restore EXA0013
        Assert.Contains("null hypothesis is empty", Assert.Throws<ArgumentException>(() => Tilted.Test([0], [1], 1, Seeded with { Constraint = impossible })).Message);
        Assert.Throws<ArgumentException>(() => Tilted.Test([0], [1], 1, Seeded with { Constraint = impossible, ConsistentSet = Region.Ball([0], 1) }));
        Assert.Contains("Set Estimate", Assert.Throws<ArgumentException>(() => Tilted.Test([0], [1], 1, Seeded with { Constraint = Region.Where(_ => false) })).Message);
    }

    [Fact]
    public void An_estimate_outside_the_region_is_moved_into_it_with_a_warning()
    {
        MaximizedResult result = Tilted.Test([2], [1], 1, Seeded with { Estimate = [7] });
        Assert.Equal(PValueAtShift(1), result.LocalPValue);
        Assert.Contains("theta[0] = 1", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Bad_regions_are_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("radius", () => Region.Ball([0], -1));
        Assert.Throws<ArgumentException>("center", () => Region.Ball([double.NaN], 1));
        Assert.Throws<ArgumentException>("covariance", () => Region.Ellipsoid([0, 0], new double[,] { { 1, 2 }, { 2, 1 } }, 1));
        Assert.Throws<ArgumentException>("covariance", () => Region.Ellipsoid([0, 0], new[,] { { 1, 0.5 }, { 0, 1 } }, 1));
        Assert.Throws<ArgumentException>("options", () => Tilted.Test([0], [1], 1, new() { Constraint = Region.Ball([0, 0], 1) }));
        Assert.Throws<ArgumentException>("options", () => Tilted.Test([0], [1], 1, new() { Constraint = Region.Stationary("phi") }));
    }

    private static double PValueAtShift(double shift) => Tilted.TestAt([2], [1], 1, [shift], Seeded).PValue;

    private static void AssertLargestShift(double shift, MaximizedResult result)
    {
        Assert.True(result.IsCertified, result.UncertifiedReason);
        Assert.Equal(PValueAtShift(shift), result.PValue);
    }
}
