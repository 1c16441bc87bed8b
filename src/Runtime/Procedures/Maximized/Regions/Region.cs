namespace Exacta;

/// <summary>
/// A set of values of the ranged nuisance parameters, which narrows their ranges in a maximized test. A point lists
/// them in the simulator's order, with a vector's elements in turn.
/// </summary>
public sealed class Region
{
    private readonly Func<NuisanceLayout, Constraint>[] parts;

    private Region(params Func<NuisanceLayout, Constraint>[] parts) => this.parts = parts;

    /// <summary>A range for each coordinate. An end may be infinite, and a range whose ends are reversed is empty.</summary>
    /// <param name="ranges">The ranges.</param>
    /// <exception cref="ArgumentException">An end is NaN.</exception>
    public static Region Box(params ReadOnlySpan<Interval> ranges)
    {
        Interval[] sides = [.. ranges];
        int bad = Array.FindIndex(sides, side => double.IsNaN(side.Low) || double.IsNaN(side.High));
        return bad < 0
            ? Sized(new BoxConstraint(sides), sides.Length, "The box")
            : throw Check.Invalid(nameof(ranges), $"'ranges' has NaN at index {bad}. Use an infinite end for a side with no limit.");
    }

    /// <summary>The points within a Euclidean distance of a centre.</summary>
    /// <param name="center">The centre, such as a consistent estimate.</param>
    /// <param name="radius">The distance.</param>
    /// <exception cref="ArgumentException">A number is not finite, or the radius is negative.</exception>
    public static Region Ball(ReadOnlySpan<double> center, double radius) =>
        Sized(new EllipsoidConstraint(center, null, radius), center.Length, "The ball");

    /// <summary>The points x for which (x - center)' inverse(covariance) (x - center) is at most the square of the radius.</summary>
    /// <param name="center">The centre, such as a consistent estimate.</param>
    /// <param name="covariance">A symmetric, positive definite matrix, such as the estimate's covariance.</param>
    /// <param name="radius">The Mahalanobis distance, in standard errors.</param>
    /// <exception cref="ArgumentException">A number is not finite, the radius is negative, or the matrix is not as described.</exception>
    public static Region Ellipsoid(ReadOnlySpan<double> center, double[,] covariance, double radius)
    {
        ArgumentNullException.ThrowIfNull(covariance);
        return Sized(new EllipsoidConstraint(center, covariance, radius), center.Length, "The ellipsoid");
    }

    /// <summary>The points whose weighted sum is at most a limit.</summary>
    /// <param name="weights">A weight for each coordinate.</param>
    /// <param name="atMost">The limit.</param>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static Region Linear(ReadOnlySpan<double> weights, double atMost)
    {
        Check.Finite(weights);
        return double.IsFinite(atMost)
            ? Sized(new LinearConstraint([.. weights], atMost), weights.Length, "The linear constraint")
            : throw Check.OutOfRange(nameof(atMost), $"atMost is {atMost}. Use a finite number.");
    }

    /// <summary>The coefficients of a stationary autoregression: every root of 1 - a1 z - ... - ap z^p lies outside the unit circle.</summary>
    /// <param name="parameter">The nuisance vector that holds the coefficients. When absent, all the coordinates are the coefficients.</param>
    public static Region Stationary(string? parameter = null) => new(layout => StationarityConstraint.For(layout, parameter));

    /// <summary>
    /// The points that a function accepts. The certifier cannot see inside it, so the upper bound covers the rejected
    /// points too, and the maximum is certified only if none of them has a larger p-value.
    /// </summary>
    /// <param name="accepts">Says whether a point belongs.</param>
    public static Region Where(Func<ReadOnlySpan<double>, bool> accepts)
    {
        ArgumentNullException.ThrowIfNull(accepts);
        return new(_ => new PredicateConstraint(accepts));
    }

    /// <summary>The points in both regions.</summary>
    /// <param name="other">The other region.</param>
    public Region And(Region other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new([.. parts, .. other.parts]);
    }

    internal IEnumerable<Constraint> Bind(NuisanceLayout layout) => parts.Select(part => part(layout));

    private static Region Sized(Constraint constraint, int dimensions, string what) => new(layout =>
    {
        layout.RequireOneEach(dimensions, what, "options");
        return constraint;
    });
}
