namespace Exacta;

/// <summary>
/// The bars of a distribution, each split into its part in the tail and the rest. Values too far out to share a scale with the
/// others, infinite ones among them, are gathered in a bar set apart at either end.
/// </summary>
internal sealed class Histogram
{
    private const int MostSpikes = 60, LawBars = 48;

    // In interquartile ranges beyond the quartiles: far enough for all but a thousandth of a chi-square law.
    private const double Fence = 8;

    // A marked value is on the scale if it leaves the bars at least a quarter of it.
    private const double Reach = 3;

    private readonly List<Bar> bars = [];
    private Bar below, above;
    private Interval span;
    private bool isWhole;

    /// <summary>Bins simulated values, or gives each its own bar if they take few values. NaN counts in the total only.</summary>
    /// <param name="values">The statistics.</param>
    /// <param name="isInTail">Whether a value is coloured as part of the tail.</param>
    /// <param name="marked">Values that should be on the scale. The first becomes the edge of a bin.</param>
    /// <param name="tolerance">Values this close together are one value.</param>
    public static Histogram Of(IReadOnlyList<double> values, Func<double, bool> isInTail, double[] marked, double tolerance = 0)
    {
        double[] sorted = [.. values.Where(value => !double.IsNaN(value))];
        Array.Sort(sorted);
        Histogram histogram = new();
        ArraySegment<double> shown = histogram.Frame(sorted, marked);
        double each = 1.0 / values.Count;
        Bar Gather(Interval place, IEnumerable<double> members) => members.Aggregate(new Bar(place, 0, 0),
            (bar, value) => isInTail(value) ? bar with { Tail = bar.Tail + each } : bar with { Body = bar.Body + each });
        Bar Outside(ArraySegment<double> members) => members.Count == 0 ? default : Gather((members[0], members[^1]), members);

        histogram.below = Outside(new(sorted, 0, shown.Offset));
        histogram.above = Outside(new ArraySegment<double>(sorted).Slice(shown.Offset + shown.Count));
        histogram.isWhole = shown.Count > 0 && shown.All(double.IsInteger) && marked.Take(1).All(value => !Scale.Holds(value) || double.IsInteger(value));
        foreach ((Interval place, ArraySegment<double> members) in histogram.Divide(shown, marked.FirstOrDefault(), tolerance))
            histogram.bars.Add(Gather(place, members));
        return histogram;
    }

    /// <summary>The probabilities of bins under a continuous law on the positive numbers, whose tail starts at the observed value.</summary>
    public static Histogram OfLaw(Func<double, double> upperTail, double mean, double observed)
    {
        double end = mean;
        while (upperTail(end) > 1e-3)
            end *= 1.25;
        Histogram histogram = new() { span = (0, observed <= (1 + Reach) * end ? Math.Max(end, 1.1 * observed) : end) };
        double width = histogram.span.High / LawBars;
        if (histogram.span.Contains(observed) && Math.Round(observed / width) is >= 1 and var bins)
            width = observed / bins;
        for (int i = 0; i * width < histogram.span.High; i++)
        {
            double low = i * width, high = (i + 1) * width, cut = upperTail(Math.Clamp(observed, low, high));
            histogram.bars.Add(new((low + 0.04 * width, high - 0.04 * width), Math.Max(0, upperTail(low) - cut), Math.Max(0, cut - upperTail(high))));
        }

        return histogram;
    }

    /// <summary>Draws the bars, and a vertical line for each of the given values.</summary>
    public Panel ToPanel(string xLabel, string yLabel, string bodyLabel, string? tailLabel, params (string? Label, Ink Ink, double Value)[] lines)
    {
        double low = bars.Select(bar => bar.Place.Low).Append(span.Low).Min(), high = bars.Select(bar => bar.Place.High).Append(span.High).Max();
        double unit = (high - low) / 100, left = low - 12 * unit, right = high + 12 * unit;
        bool hasLeft = below.Height > 0 || lines.Any(line => line.Value < low), hasRight = above.Height > 0 || lines.Any(line => line.Value > high);
        Bar Apart(Bar bar, double centre) => bar with { Place = (centre - 2 * unit, centre + 2 * unit) };
        Bar[] all = [Apart(below, left), .. bars, Apart(above, right)];
        double top = all.Max(bar => bar.Height) is > 0 and var tallest ? 1.1 * tallest : 1;

        Interval x = (hasLeft ? left - 9 * unit : low - 2 * unit, hasRight ? right + 9 * unit : high + 2 * unit);
        Panel panel = new(new(xLabel, x) { Labelled = (hasLeft ? low : x.Low, hasRight ? high : x.High), IsWhole = isWhole }, new(yLabel, (0, top)));
        panel.Boxes(bodyLabel, Ink.Body, all.Where(bar => bar.Body > 0).Select(bar => (bar.Place, new Interval(bar.Tail, bar.Height))));
        panel.Boxes(tailLabel, Ink.Tail, all.Where(bar => bar.Tail > 0).Select(bar => (bar.Place, new Interval(0, bar.Tail))));
        foreach ((string? label, Ink ink, double value) in lines)
        {
            bool isOff = value < low || value > high;
            panel.Vertical(isOff && label is not null ? label + " (off the scale)" : label, ink, value < low ? left : value > high ? right : value);
        }

        if (below.Height > 0)
            panel.Text(Name(below.Place, "≤", below.Place.High), left, below.Height);
        if (above.Height > 0)
            panel.Text(Name(above.Place, "≥", above.Place.Low), right, above.Height);
        return panel;
    }

    private static string Name(Interval values, string sign, double nearest) =>
        double.IsInfinity(nearest) ? (nearest > 0 ? "+∞" : "-∞") : values.Low == values.High ? Report.Number(nearest) : $"{sign} {Report.Number(nearest)}";

    /// <summary>Chooses the span of the scale, and returns the values within it.</summary>
    private ArraySegment<double> Frame(double[] sorted, double[] marked)
    {
        ArraySegment<double> Within(double low, double high)
        {
            int start = SortedValues.CountBelow(sorted, low);
            return new(sorted, start, SortedValues.CountBelow(sorted, Math.BitIncrement(high)) - start);
        }

        ArraySegment<double> bulk = Within(-Scale.Largest, Scale.Largest);
        if (bulk.Count > 0 && (bulk[bulk.Count / 4], bulk[(int)(3L * bulk.Count / 4)]) is var (lower, upper) && upper - lower > 1e-9 * (Math.Abs(lower) + Math.Abs(upper)))
            bulk = Within(Math.Max(lower - Fence * (upper - lower), bulk[0]), Math.Min(upper + Fence * (upper - lower), bulk[^1]));

        double[] ends = bulk.Count > 0 ? [bulk[0], bulk[^1]] : [];
        double reach = bulk.Count > 0 && bulk[^1] - bulk[0] > 1e-9 * Math.Abs(bulk[0]) ? Reach * (bulk[^1] - bulk[0]) : double.PositiveInfinity;
        span = Scale.Around(ends.Concat(marked.Where(value => ends.Length == 0 || (value >= ends[0] - reach && value <= ends[1] + reach))), margin: 0.01);
        return Within(span.Low, span.High);
    }

    private IEnumerable<(Interval Place, ArraySegment<double> Members)> Divide(ArraySegment<double> shown, double edge, double tolerance)
    {
        if (shown.Count == 0)
            yield break;

        double length = span.High - span.Low, same = Math.Max(1e-9 * length, Math.Min(tolerance, 1e-3 * length)), step = length;
        int distinct = 1;
        for (int i = 1; i < shown.Count; i++)
        {
            if (shown[i] - shown[i - 1] > same)
                (distinct, step) = (distinct + 1, Math.Min(step, shown[i] - shown[i - 1]));
        }

        bool repeats = distinct == 1 || 2 * distinct <= shown.Count;
        if (repeats && distinct <= MostSpikes)
        {
            double half = Math.Clamp(0.4 * step, length / 300, length / 25);
            foreach (ArraySegment<double> run in Runs(shown, (last, next) => next - last > same))
                yield return ((run[0] - half, run[0] + half), run);
            yield break;
        }

        double width = Math.Max((shown[^1] - shown[0]) / Math.Clamp(2 * Math.Cbrt(shown.Count), 8, 50), length / 120);
        double origin = shown[0];

        // On a lattice, bins that held unequal numbers of its points would show a comb that is not in the law. Otherwise they
        // start at the least value, so that a positive statistic has no bar below zero.
        if (repeats && step > width / 50)
            (width, origin) = (Math.Ceiling(width / step) * step, (span.Contains(edge) ? edge : origin) - step / 2);
        else if (span.Contains(edge) && Math.Round((edge - origin) / width) is >= 1 and var bins)
            width = (edge - origin) / bins;
        double Bin(double value) => Math.Floor((value - origin) / width);
        foreach (ArraySegment<double> run in Runs(shown, (last, next) => Bin(last) != Bin(next)))
            yield return ((origin + (Bin(run[0]) + 0.04) * width, origin + (Bin(run[0]) + 0.96) * width), run);
    }

    private static IEnumerable<ArraySegment<double>> Runs(ArraySegment<double> sorted, Func<double, double, bool> areApart)
    {
        for (int start = 0, end = 1; end <= sorted.Count; end++)
        {
            if (end == sorted.Count || areApart(sorted[end - 1], sorted[end]))
            {
                yield return sorted.Slice(start, end - start);
                start = end;
            }
        }
    }

    private readonly record struct Bar(Interval Place, double Body, double Tail)
    {
        public double Height => Body + Tail;
    }
}
