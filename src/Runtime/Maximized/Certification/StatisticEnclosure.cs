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

        int count = Math.Min(variables, coordinates.Length);
        Span<double> middle = stackalloc double[count], reach = stackalloc double[count], slope = stackalloc double[count];
        double value = model[^2], remainder = model[^1], size = Math.Abs(value) + remainder, spread = 0;
        for (int i = 0; i < count; i++)
        {
            int coordinate = coordinates[i];
            double radius = origin.Radius(coordinate);
            middle[i] = radius > 0 ? (part.Center(coordinate) - origin.Center(coordinate)) / radius : 0;
            reach[i] = radius > 0 ? part.Radius(coordinate) / radius : 0;
            slope[i] = model[i];
            value += model[i] * middle[i];
            size += Math.Abs(model[i]);
        }

        for (int i = 0, k = variables; i < count && k < model.Length - 2; i++)
        {
            for (int j = 0; j <= i; j++, k++)
            {
                value += model[k] * middle[i] * middle[j];
                slope[i] += model[k] * middle[j];
                slope[j] += model[k] * middle[i];
                spread += Math.Abs(model[k]) * reach[i] * reach[j];
                size += Math.Abs(model[k]);
            }
        }

        for (int i = 0; i < count; i++)
            spread += Math.Abs(slope[i]) * reach[i];

        // The last term covers the rounding of this method.
        double total = spread + remainder + 1e-13 * size;
        return new(new(Math.Max(bounds.Low, value - total), Math.Min(bounds.High, value + total)), value, IsTight: remainder < spread);
    }

    /// <summary>How far the statistic moves along one variable within a part of the box.</summary>
    public double Sensitivity(Box part, int[] coordinates, int variable)
    {
        double radius = origin.Radius(coordinates[variable]);
        return variable < variables && model.Length > 0 && radius > 0 ? Math.Abs(model[variable]) * (part.Radius(coordinates[variable]) / radius) : 0;
    }

    /// <summary>The statistic over a part of the box.</summary>
    /// <param name="Bounds">Where it surely lies.</param>
    /// <param name="AtCenter">A guess at its value in the middle.</param>
    /// <param name="IsTight">Whether most of the width is real change, so that a new evaluation would add little.</param>
    public readonly record struct Restricted(Interval Bounds, double AtCenter, bool IsTight);
}
