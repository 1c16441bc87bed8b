using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// One replication's statistic over a box, taken out of its lane. It also holds over every part of that box, where it
/// often decides the replication without a new evaluation.
/// </summary>
/// <param name="origin">The box.</param>
/// <param name="bounds">The bounds of the statistic, which is not NaN.</param>
/// <param name="variables">The number of variables of the model.</param>
/// <param name="model">The model's terms as <see cref="ITerms"/> orders them, its centre and its remainder; empty if it says nothing.</param>
internal sealed class StatisticEnclosure(Box origin, Interval bounds, int variables, double[] model)
{
    public Interval Bounds => bounds;

    /// <summary>One lane of an enclosure over a box; null if it may be NaN.</summary>
    public static StatisticEnclosure? FromLane<T, TTerms>(Box box, in Enclosure<T, TTerms> statistic, int lane)
        where T : unmanaged, IVector<T>, ILanes<T>
        where TTerms : unmanaged, ITerms
    {
        Bounds<T> range = statistic.Range();
        TaylorModel<T, TTerms> model = statistic.Model;
        Mask<T> known = range.IsKnown, modelled = model.Range().IsFinite & !range.IsPoint;
        if (!Lane.IsSet(ref known, lane))
            return null;

        double[] terms = [];
        if (Lane.IsSet(ref modelled, lane))
        {
            terms = new double[TTerms.Count + 2];
            for (int k = 0; k < TTerms.Count; k++)
                terms[k] = Lane.Of(ref TaylorModel<T, TTerms>.Term(model, k), lane);
            (terms[^2], terms[^1]) = (Lane.Of(ref model.Center, lane), Lane.Of(ref model.Remainder, lane));
        }

        (T low, T high) = (range.Low, range.High);
        return new(box, new(Lane.Of(ref low, lane), Lane.Of(ref high, lane)), TTerms.Variables, terms);
    }

    /// <summary>The enclosure over a part of the box, whose variables are the given coordinates.</summary>
    public Restricted Within(Box part, int[] coordinates)
    {
        if (model.Length == 0)
            return new(bounds, 0.5 * bounds.Low + 0.5 * bounds.High, IsTight: false);

        (double value, double spread) = variables == 1 ? InOne(part, coordinates[0]) : InSeveral(part, coordinates);
        double remainder = model[^1], size = 0;
        foreach (double term in model)
            size += Math.Abs(term);

        // The last term covers the rounding of these methods.
        double total = spread + remainder + 1e-13 * size;
        return new(new(Math.Max(bounds.Low, value - total), Math.Min(bounds.High, value + total)), value, IsTight: remainder < spread);
    }

    /// <summary>How far the statistic moves along one variable within a part of the box.</summary>
    public double Sensitivity(Box part, int[] coordinates, int variable) =>
        variable < variables && model.Length > 0 ? Math.Abs(model[variable]) * Locate(part, coordinates[variable]).Reach : 0;

    /// <summary>The middle and the half-width of a part of the box, on the scale of the model's variable.</summary>
    private (double Middle, double Reach) Locate(Box part, int coordinate)
    {
        double radius = origin.Radius(coordinate);
        return radius > 0 ? ((part.Center(coordinate) - origin.Center(coordinate)) / radius, part.Radius(coordinate) / radius) : default;
    }

    /// <summary>The polynomial in the middle of a part, and how far it can be from that. A Chebyshev polynomial's slope is at most its degree squared.</summary>
    private (double Value, double Spread) InOne(Box part, int coordinate)
    {
        (double middle, double reach) = Locate(part, coordinate);
        double value = model[^2], slope = 0, previous = 1, current = middle;
        for (int degree = 1; degree <= model.Length - 2; degree++)
        {
            value += model[degree - 1] * current;
            slope += Math.Abs(model[degree - 1]) * degree * degree;
            (previous, current) = (current, 2 * middle * current - previous);
        }

        return (value, slope * reach);
    }

    private (double Value, double Spread) InSeveral(Box part, int[] coordinates)
    {
        int count = Math.Min(variables, coordinates.Length);
        Span<double> middle = stackalloc double[count], reach = stackalloc double[count], slope = stackalloc double[count];
        double value = model[^2], spread = 0;
        for (int i = 0; i < count; i++)
        {
            (middle[i], reach[i]) = Locate(part, coordinates[i]);
            slope[i] = model[i];
            value += model[i] * middle[i];
        }

        for (int i = 0, k = variables; i < count && k < model.Length - 2; i++)
        {
            for (int j = 0; j <= i; j++, k++)
            {
                value += model[k] * middle[i] * middle[j];
                slope[i] += model[k] * middle[j];
                slope[j] += model[k] * middle[i];
                spread += Math.Abs(model[k]) * reach[i] * reach[j];
            }
        }

        for (int i = 0; i < count; i++)
            spread += Math.Abs(slope[i]) * reach[i];
        return (value, spread);
    }

    /// <summary>The statistic over a part of the box.</summary>
    /// <param name="Bounds">Where it surely lies.</param>
    /// <param name="AtCenter">A guess at its value in the middle.</param>
    /// <param name="IsTight">Whether most of the width is real change, so that a new evaluation would add little.</param>
    public readonly record struct Restricted(Interval Bounds, double AtCenter, bool IsTight);
}
