using OxyPlot;
using static Exacta.Report;

namespace Exacta;

/// <summary>The autoregression rank-score process between its limits.</summary>
internal static class RankScorePicture
{
    private const int MostPanels = 24;

    public static Figure Of(RankScoreResult result) => new(
        $"Rank-score process for lag {Wording.Count(result.Order)}",
        $"{Summary(result)}: {Wording.Decision(result.Rejects, result.Alpha)}.{Caveat([result])}",
        Draw(result, Span([result]), $"Asymptotic limit {Number(result.CriticalValue)}"));

    public static Figure Of(OrderIdentification result)
    {
        RankScoreResult[] steps = [.. result.Steps.TakeLast(MostPanels)];
        Panel[] panels = [.. steps.Select(step => Draw(step, Span(steps), $"Asymptotic limit at level {Number(step.Alpha)}"))];
        foreach ((Panel panel, RankScoreResult step) in panels.Zip(steps))
            panel.Title = $"Lag {Wording.Count(step.Order)}: {Summary(step)}";
        string shown = steps.Length < result.Steps.Count ? $"the last {MostPanels} lags" : "each lag";
        return new("Rank-score processes", $"The order is {Wording.Count(result.Order)}. There is a panel for {shown} tested.{Caveat(steps)}", panels);
    }

    private static string Summary(RankScoreResult result) =>
        $"K{result.Tail switch { Tail.Upper => "+", Tail.Lower => "-", _ => "" }} = {Number(result.Statistic)}, p = {Number(result.PValue)}";

    private static string Caveat(RankScoreResult[] results) => results.Any(result => result.Simulation is not null)
        ? " The p-value is simulated, so near a limit it can disagree with the picture." : "";

    private static Interval Span(RankScoreResult[] results)
    {
        double reach = 1.1 * results.Max(result => Math.Max(result.CriticalValue, result.Process.Max(Math.Abs)));
        return (-reach, reach);
    }

    private static Panel Draw(RankScoreResult result, Interval span, string limit)
    {
        Panel panel = new(new("Quantile level", (0, 1)), new("Rank-score process", span));
        panel.Horizontal(null, new(Ink.Grey, 0.8), 0);
        panel.Line("Process", Ink.Curve with { Width = 1.6 }, result.Taus.Zip(result.Process));
        if (result.Tail != Tail.Lower)
            panel.Horizontal(limit, Ink.Limit, result.CriticalValue);
        if (result.Tail != Tail.Upper)
            panel.Horizontal(limit, Ink.Limit, -result.CriticalValue);

        (double level, double value) = result.Taus.Zip(result.Process)
            .MaxBy(point => result.Tail switch { Tail.Upper => point.Second, Tail.Lower => -point.Second, _ => Math.Abs(point.Second) });
        panel.Point("Extreme that is tested", Ink.Point(Ink.Black, MarkerType.Circle, 4), level, value);
        return panel;
    }
}
