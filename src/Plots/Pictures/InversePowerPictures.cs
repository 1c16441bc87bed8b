using OxyPlot;
using static Exacta.Report;

namespace Exacta;

/// <summary>The departures from the null hypothesis that a test would miss, and those that it rules out.</summary>
internal static class InversePowerPictures
{
    private const string Title = "Inverse power", Missed = "More likely missed than found", RuledOut = "Ruled out if the test does not reject";
    private const int CurvePoints = 121;

    public static Figure Curves(InversePowerResult result)
    {
        double limit = 1.25 * result.RuledOutAbove;
        bool isSingle = result.Restrictions == 1;
        Panel panel = Frame(isSingle ? $"Size of the departure{(result.Hypothesis.Count == 1 ? $" from {result.Hypothesis[0]}" : "")}" : "Length of the departure", limit);
        foreach ((int index, PowerDirection direction) in result.Directions.Index())
        {
            Ink ink = Ink.Series(index);
            panel.Line(isSingle ? "Power" : direction.Name, ink with { Marker = MarkerType.None, Width = 2 }, Points(direction.Curve(CurvePoints, limit)));
            panel.Line(null, Ink.Point(ink.Colour, ink.Marker, 4), [(direction.Missed.Length, 0.5), (direction.RuledOut.Length, 1 - result.Alpha)]);
        }

        string caption = Regions(panel, result.Alpha, result.MissedBelow, result.RuledOutAbove);
        return new(Title, caption + (isSingle ? "" : " Both hold in every direction."), panel);
    }

    public static Figure Curve(ExactInversePowerResult result)
    {
        Panel panel = Frame("Distance from the null hypothesis", result.Limit);
        panel.Line(result.Replications is { } samples ? $"Power, from {Wording.Count(samples)} samples" : "Power", Ink.Curve, Points(result.Curve));
        return new(Title, Regions(panel, result.Alpha, result.MissedBelow ?? double.PositiveInfinity, result.RuledOutAbove), panel);
    }

    public static Figure Standardized(int restrictions, double alpha, double power, double? freedom, bool oneSided)
    {
        if (oneSided && restrictions != 1)
            throw Check.Invalid(nameof(oneSided), $"A one-sided test has one restriction, not {restrictions}. Use a two-sided test.");
        double lambda = oneSided ? InversePower.OneSidedLambda(alpha, power, freedom) : InversePower.Lambda(restrictions, alpha, power, freedom);
        WaldPower test = new(restrictions, alpha, freedom, oneSided);
        double limit = Math.Max(1, 1.3 * Math.Max(lambda, test.Lambda(Math.Max(alpha, 0.95))));

        Panel panel = Frame("Departure in standard errors (lambda)", limit);
        panel.Line("Power", Ink.Curve, Enumerable.Range(0, CurvePoints).Select(i => limit * i / (CurvePoints - 1)).Select(distance => (distance, test.At(distance))));
        panel.Line(null, Ink.Guide, [(0, power), (lambda, power), (lambda, 0)]);
        panel.Point($"Power {Number(power)} at lambda {Number(lambda)}", Ink.Point(Ink.Vermilion, MarkerType.Circle), lambda, power);
        string kind = restrictions > 1 ? $"A test of {Wording.Count(restrictions)} restrictions" : $"A {(oneSided ? "one" : "two")}-sided test of one restriction";
        return new(Title, $"{kind} at level {Number(alpha)}{(freedom is { } d ? $", with {Number(d)} residual degrees of freedom," : "")} "
            + $"has power {Number(power)} against a departure of {Number(lambda)} standard errors.", panel);
    }

    public static Figure Ellipses(InversePowerResult result, int first, int second)
    {
        IReadOnlyList<(double X, double Y)> inner = result.Ellipse(0.5, first, second), outer = result.Ellipse(1 - result.Alpha, first, second);
        (double X, double Y)[] estimate = result.Estimate is { } found ? [(found[first], found[second])] : [];
        string Name(int index) => result.Hypothesis.Count > index ? $"Departure from {result.Hypothesis[index]}" : $"Departure from restriction {Wording.Count(index + 1)}";
        Panel panel = new(
            new(Name(first), Scale.Around(outer.Concat(estimate).Select(point => point.X), 0.08)),
            new(Name(second), Scale.Around(outer.Concat(estimate).Select(point => point.Y), 0.08)));

        bool isWhole = result.Restrictions == 2;
        if (isWhole)
            panel.Shade(Missed, Ink.WarmShade, inner);
        panel.Line("Power 0.5", Ink.Limit with { Width = 2 }, inner);
        panel.Line($"Power {Number(1 - result.Alpha)}", Ink.Curve, outer);
        panel.Point("Null hypothesis", Ink.Point(Ink.Black, MarkerType.Circle, 4), 0, 0);
        if (estimate.Length > 0)
            panel.Line("Estimate", Ink.Point(Ink.Green, MarkerType.Diamond), estimate);
        string caption = $"If the test does not reject at {Number(result.Alpha)}, departures outside the outer ellipse are ruled out"
            + (isWhole ? "." : ", whatever the other restrictions do. Each ellipse is the outline of an ellipsoid.");
        return new(Title, caption, panel) { PanelHeight = 420 };
    }

    private static Panel Frame(string label, double limit) => new(new(label, (0, limit)), new("Power", (0, 1.03)));

    /// <summary>Shades the two regions, and says where they end.</summary>
    private static string Regions(Panel panel, double alpha, double missedBelow, double? ruledOutAbove)
    {
        panel.Horizontal($"Power 0.5 and {Number(1 - alpha)}", Ink.Guide, 0.5);
        panel.Horizontal(null, Ink.Guide, 1 - alpha);
        panel.Band(Missed, Ink.WarmShade, (0, missedBelow));
        if (ruledOutAbove is { } start)
            panel.Band(RuledOut, Ink.CoolShade, (start, double.PositiveInfinity));
        return (double.IsFinite(missedBelow) ? $"Departures below {Number(missedBelow)}" : "All these departures") + " would more likely be missed than found. "
            + $"If the test does not reject at {Number(alpha)}, {(ruledOutAbove is { } above ? $"those above {Number(above)} are" : "none of them is")} ruled out.";
    }

    private static IEnumerable<(double, double)> Points(IEnumerable<PowerPoint> curve) => curve.Select(point => (point.Distance, point.Power));
}
