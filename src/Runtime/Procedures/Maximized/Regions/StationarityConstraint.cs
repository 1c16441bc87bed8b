using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Says that a run of coordinates are the coefficients of a stationary autoregression.</summary>
internal sealed class StationarityConstraint(int first, int order) : FormulaConstraint
{
    public static StationarityConstraint For(NuisanceLayout layout, string? parameter)
    {
        if (parameter is null)
            return new(0, layout.Dimensions);

        string[] ranged = [.. layout.Parameters.Where(each => each.Range is not null).Select(each => each.Name)];
        return ranged.Contains(parameter)
            ? new(layout.Owners.TakeWhile(owner => owner.Name != parameter).Count(), layout.Owners.Count(owner => owner.Name == parameter))
            : throw Check.Invalid("options", $"Region.Stationary names '{parameter}', which is not a ranged nuisance parameter. Use one of: {string.Join(", ", ranged)}.");
    }

    /// <summary>Coefficient k is a sum of (order choose k) products of inverse roots, each smaller than 1.</summary>
    public override void Clip(Span<Interval> ranges)
    {
        double limit = 1;
        for (int k = 1; k <= order; k++)
        {
            limit = limit * (order - k + 1) / k;
            ranges[first + k - 1] = Overlap(ranges[first + k - 1], -limit, limit);
        }
    }

    protected override Mask<T> Holds<T>(ReadOnlySpan<T> point)
    {
        T[] coefficients = [.. point.Slice(first, order)], lower = new T[order];

        // The polynomial is positive at 1 and -1. That follows from the recursion below, but being linear, it rules out whole boxes sooner.
        T atOne = 1.0, atMinusOne = 1.0;
        for (int k = 0; k < order; k++)
        {
            atOne -= coefficients[k];
            atMinusOne += k % 2 == 0 ? coefficients[k] : -coefficients[k];
        }

        // Levinson's recursion, run backwards, gives the partial autocorrelations, which must all lie in (-1, 1).
        Mask<T> stationary = (atOne > 0.0) & (atMinusOne > 0.0);
        for (int last = order - 1; last >= 0; last--)
        {
            T partial = coefficients[last];
            stationary &= T.Abs(partial) < 1.0;
            for (int k = 0; k < last; k++)
                lower[k] = (coefficients[k] + partial * coefficients[last - 1 - k]) / (1.0 - partial * partial);
            (coefficients, lower) = (lower, coefficients);
        }

        return stationary;
    }
}
