using Exacta.CompilerServices;
using BoxValue = Exacta.Enclosure<Exacta.OneLane, Exacta.LinearInTen<Exacta.OneLane>>;

namespace Exacta;

/// <summary>One condition of a <see cref="Region"/>, fitted to a test's coordinates.</summary>
internal abstract class Constraint
{
    /// <summary>A point that is likely to satisfy it, if one is known.</summary>
    public virtual double[]? Anchor => null;

    public abstract bool Contains(ReadOnlySpan<double> point);

    /// <summary>False only if no point of the box satisfies it.</summary>
    public abstract bool MayIntersect(Box box);

    /// <summary>Narrows ranges without losing any point that satisfies it.</summary>
    public virtual void Clip(Span<Interval> ranges)
    {
    }

    protected static Interval Overlap(Interval range, double low, double high) => new(Math.Max(range.Low, low), Math.Min(range.High, high));
}

/// <summary>A condition written once, on lanes, so that the same arithmetic judges a point and encloses a box.</summary>
internal abstract class FormulaConstraint : Constraint
{
    public sealed override bool Contains(ReadOnlySpan<double> point) =>
        Holds<OneLane>(Array.ConvertAll(point.ToArray(), value => new OneLane(value))).Any;

    public sealed override bool MayIntersect(Box box)
    {
        var point = new BoxValue[box.Dimensions];
        for (int i = 0; i < point.Length; i++)
            point[i] = BoxValue.Variable(i, new(box[i].Low, box[i].High), box.Center(i), box.Radius(i));
        return BoxValue.Possibly(Holds<BoxValue>(point)).Any;
    }

    protected abstract Mask<T> Holds<T>(ReadOnlySpan<T> point)
        where T : unmanaged, ILanes<T>;
}

internal sealed class BoxConstraint(Interval[] sides) : Constraint
{
    // Clipping leaves nothing to check.
    public override bool Contains(ReadOnlySpan<double> point) => true;

    public override bool MayIntersect(Box box) => true;

    public override void Clip(Span<Interval> ranges)
    {
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = Overlap(ranges[i], sides[i].Low, sides[i].High);
    }
}

internal sealed class LinearConstraint(double[] weights, double limit) : FormulaConstraint
{
    protected override Mask<T> Holds<T>(ReadOnlySpan<T> point)
    {
        T sum = default;
        for (int i = 0; i < weights.Length; i++)
            sum += weights[i] * point[i];
        return sum <= limit;
    }
}

internal sealed class PredicateConstraint(Func<ReadOnlySpan<double>, bool> accepts) : Constraint
{
    public override bool Contains(ReadOnlySpan<double> point) => accepts(point);

    public override bool MayIntersect(Box box) => true;
}
