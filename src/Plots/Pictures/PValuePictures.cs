using OxyPlot;
using static Exacta.Report;

namespace Exacta;

/// <summary>The p-value against a parameter: a nuisance one in a maximized test, or the tested one in a confidence set.</summary>
internal static class PValuePictures
{
    // A bound further above the curve and the level than this would flatten them both.
    private const double HighestBound = 4;

    public static Figure Profile(MaximizedResult result, string? parameter)
    {
        if (result.NuisanceNames.Count == 0 || result.IsRegionEmpty)
            throw Check.Invalid(nameof(result), $"The test {(result.IsRegionEmpty ? "had an empty region" : "has no ranged nuisance parameter")}, so there is no curve to draw. Print the result instead.");
        parameter ??= result.NuisanceNames[0];
        int index = result.NuisanceNames.ToList().IndexOf(parameter);
        if (index < 0)
            throw Check.Invalid(nameof(parameter), $"The test has no ranged nuisance parameter '{parameter}'. Use one of {string.Join(", ", result.NuisanceNames)}.");

        IReadOnlyList<PValuePoint> curve = result.Profile(parameter);
        double top = Math.Max(result.PValue, result.Alpha);
        bool showsBound = result.UpperBound <= HighestBound * top, isAlone = result.NuisanceNames.Count == 1;
        Panel panel = new(
            new(parameter, Scale.Around(result.Trace.Select(point => point.Nuisance[index]), 0.02)),
            new("p-value", (0, 1.08 * Math.Max(top, showsBound ? result.UpperBound : 0))));

        Ink ink = isAlone && curve.Count > 30 ? Ink.Curve : Ink.Curve with { Width = 1.2, Marker = MarkerType.Circle, MarkerSize = 2.5 };
        panel.Line(isAlone ? "p-value" : "Largest p-value seen over the other parameters", ink, Points(curve));
        Level(panel, result.Alpha);
        panel.Line(
            $"Proved bound {Number(result.UpperBound)}{(showsBound ? "" : " (off the scale)")}", new(Ink.Green, 1.6, Ink.Dotted),
            showsBound ? [(double.NegativeInfinity, result.UpperBound), (double.PositiveInfinity, result.UpperBound)] : []);
        if (result.LocalPValue is { } local)
            panel.Point($"At the estimate {Number(local)}", Ink.Point(Ink.Orange, MarkerType.Square), result.Trace[0].Nuisance[index], local);
        panel.Point($"{(result.IsCertified ? "Maximum" : "Largest found")} {Number(result.PValue)}", Ink.Point(Ink.Black, MarkerType.Circle), result.Maximizer[index], result.PValue);

        string caption = $"p = {Number(result.PValue)} at {parameter} = {Number(result.Maximizer[index])}: {Wording.Decision(result.Rejects, result.Alpha)}. "
            + (result.IsCertified ? "No larger p-value exists in the region."
                : $"The maximum is not certified and may be up to {Number(result.UpperBound)}, which {(result.IsDecisionSettled ? "would not" : "could")} change the decision.");
        return new("Maximized Monte Carlo p-value", caption, panel);
    }

    public static Figure Curve(ConfidenceSet set)
    {
        Panel panel = Frame(set.Curve, set.Pieces, [], set.Confidence, "Confidence set");
        panel.Line("p-value", Ink.Curve, Points(Visible(set.Curve, panel.X.Span)));
        string caption = set.IsEmpty ? "The set is empty: every value tried was rejected." : $"The test does not reject {string.Join(" and ", set.Pieces)}.";
        return new($"{Wording.Percent(set.Confidence)} confidence set", caption + (set.IsTruncated ? " The set reaches the end of the range that was tried." : ""), panel);
    }

    public static Figure Curve(QlrInterval interval)
    {
        Panel panel = Frame(interval.Curve, [interval.Interval], [interval.Estimate], interval.Confidence, "Confidence interval");
        PValuePoint[] tried = [.. interval.Curve.Where(point => panel.X.Span.Contains(point.Value))];

        // The search for the ends tries nothing within a standard error of the estimate, so no line crosses it.
        PValuePoint[] line = [.. Visible(interval.Curve, panel.X.Span)];
        Ink ink = Ink.Curve with { Width = 1.2 };
        panel.Line(null, ink, Points(line.Where(point => point.Value <= interval.Estimate)));
        panel.Line(null, ink, Points(line.Where(point => point.Value >= interval.Estimate)));
        panel.Line("p-value at each value tried", Ink.Point(Ink.Blue, MarkerType.Circle, 3.5), Points(tried));
        panel.Vertical($"Estimate {Number(interval.Estimate)}", Ink.Observed, interval.Estimate);

        string heading = interval.ToString().Split('\n')[0].TrimEnd();
        return new(heading, $"The {Wording.Percent(interval.Confidence)} interval is {interval.Interval} ({QlrRecipe.Of(interval.Method).Title}).", panel);
    }

    /// <summary>Axes around the ends of a set. The values tried can reach a million times further, and would hide it.</summary>
    private static Panel Frame(IReadOnlyList<PValuePoint> curve, IReadOnlyList<Interval> pieces, double[] marked, double level, string label)
    {
        double[] ends = [.. pieces.SelectMany(piece => new[] { piece.Low, piece.High }).Concat(marked).Where(Scale.Holds).Distinct()];
        double[] tried = [.. curve.Select(point => point.Value).Concat(marked).Where(Scale.Holds).DefaultIfEmpty().Order()];
        if (ends is [var end])
        {
            // A ray has no length, so the scale is the distance in which the curve climbs half way.
            double half = curve.Max(point => point.PValue) / 2;
            ends = [end, .. curve.Where(point => point.PValue >= half && point.Value != end).Select(point => point.Value).OrderBy(value => Math.Abs(value - end)).Take(1)];
        }

        if (ends.Length < 2)
            ends = [.. ends, tried[tried.Length / 4], tried[3 * tried.Length / 4]];
        Interval wanted = Scale.Around(ends, pieces.Any(piece => double.IsInfinity(piece.High - piece.Low)) ? 2 : 0.5);
        Interval span = Scale.Around([Math.Max(wanted.Low, tried[0]), Math.Min(wanted.High, tried[^1])], 0.01);

        double top = curve.Where(point => span.Contains(point.Value)).Select(point => point.PValue).Append(1 - level).Max();
        Panel panel = new(new("Value under the null hypothesis", span), new("p-value", (0, 1.06 * top)));
        foreach (Interval piece in pieces)
        {
            // A piece can be a single value, which must still be seen.
            double least = piece.Low == piece.High ? (span.High - span.Low) / 400 : 0;
            panel.Band(label, Ink.CoolShade, (piece.Low - least, piece.High + least));
        }

        Level(panel, 1 - level);
        return panel;
    }

    /// <summary>The part of a curve within a span, cut where it leaves.</summary>
    private static IEnumerable<PValuePoint> Visible(IReadOnlyList<PValuePoint> curve, Interval span)
    {
        for (int i = 0; i < curve.Count; i++)
        {
            foreach (double edge in new[] { span.Low, span.High }.Where(edge => i > 0 && curve[i - 1].Value < edge && edge < curve[i].Value))
                yield return new(edge, double.Lerp(curve[i - 1].PValue, curve[i].PValue, (edge - curve[i - 1].Value) / (curve[i].Value - curve[i - 1].Value)));
            if (span.Contains(curve[i].Value))
                yield return curve[i];
        }
    }

    private static void Level(Panel panel, double alpha) => panel.Horizontal($"Level {Number(alpha)}", Ink.Limit, alpha);

    private static IEnumerable<(double, double)> Points(IEnumerable<PValuePoint> curve) => curve.Select(point => (point.Value, point.PValue));
}
