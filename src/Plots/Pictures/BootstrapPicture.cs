using static Exacta.Report;

namespace Exacta;

/// <summary>The law of a statistic over resamples, with its confidence intervals.</summary>
internal static class BootstrapPicture
{
    public static Figure Of(BootstrapResult result)
    {
        Ink bca = new(Ink.Vermilion, 2, Ink.Dashed), percentile = new(Ink.Blue, 1.6, Ink.Dotted);
        string level = Wording.Percent(result.Confidence);
        Panel panel = Histogram.Of(result.Simulated, _ => false, [result.Estimate, result.BCa.Low, result.BCa.High, result.Percentile.Low, result.Percentile.High]).ToPanel(
            "Statistic", "Share of resamples", "Resamples", null,
            ($"Estimate {Number(result.Estimate)}", Ink.Observed, result.Estimate),
            ($"{level} BCa interval {result.BCa}", bca, result.BCa.Low),
            (null, bca, result.BCa.High),
            ($"{level} percentile interval {result.Percentile}", percentile, result.Percentile.Low),
            (null, percentile, result.Percentile.High));
        string caption = $"{Wording.Count(result.Replications)} resamples give a standard error of {Number(result.StandardError)} and a bias of {Number(result.Bias)}."
            + (result.UndefinedCount > 0 ? $" {Wording.Count(result.UndefinedCount)} undefined values are not drawn." : "");
        return new("Bootstrap distribution", caption, panel);
    }
}
