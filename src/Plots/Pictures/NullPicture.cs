using static Exacta.Report;

namespace Exacta;

/// <summary>The law of a statistic under the null hypothesis, with the observed value and its tail.</summary>
internal static class NullPicture
{
    private const string Title = "Distribution under the null hypothesis", BodyLabel = "Outside the tail", TailLabel = "Tail, from the observed value";

    public static Figure Of(TestResult result)
    {
        NullDistribution law = result.NullDistribution ?? throw NotKept();
        string source = result.IsEnumerated ? "arrangements" : "simulated values";

        // A maximized test decides by more than the law at one point, so that law's critical values would mislead.
        Interval kept = law.CriticalValues(result.Alpha);
        double[] critical = result is MaximizedResult || result.StoppedEarly ? [] : [.. new[] { kept.Low, kept.High }.Where(double.IsFinite).Distinct()];
        string label = $"Critical value{(critical.Length > 1 ? "s" : "")} {string.Join(" and ", critical.Select(Number))}";
        IEnumerable<(string?, Ink, double)> limits = critical.Select((value, index) => (index == 0 ? label : null, new Ink(Ink.Blue, 1.6, Ink.Dashed), value));

        Func<double, bool> isInTail = TailOf(law.Values, result.Statistic, result.Tail, result.TieTolerance);
        Panel panel = Histogram.Of(law.Values, isInTail, [result.Statistic, .. critical], result.TieTolerance)
            .ToPanel("Statistic", $"Share of {source}", BodyLabel, TailLabel, [.. limits, Observed(result.Statistic)]);
        string caption = $"p = {Number(result.PValue)} from {Wording.Count(law.Values.Count)} {source}: {Wording.Decision(result.Rejects, result.Alpha)}."
            + Explain(result.Tail)
            + (result is MaximizedResult ? " The law is that at the nuisance values with the largest p-value." : "")
            + (result.Ties == Ties.Randomized && result.TieCount > 0 ? $" The {Wording.Count(result.TieCount)} ties are drawn in the tail, but were broken at random." : "")
            + (result.UndefinedCount > 0 ? $" {Wording.Count(result.UndefinedCount)} undefined values count as extreme and are not drawn." : "");
        return new(Title, caption, panel);
    }

    public static Figure Of(QlrResult result)
    {
        QlrRecipe recipe = QlrRecipe.Of(result.Method);
        if (recipe.Resamples && result.Simulated.Count == 0)
            throw NotKept();

        double[] weights = [.. result.ChiSquareWeights.Select(weight => recipe.Statistic == QlrRecipe.Measure.Qlr ? weight : 1)];
        double tolerance = double.IsFinite(result.Statistic) ? 1e-9 * Math.Abs(result.Statistic) : 0;
        Histogram histogram = recipe.Resamples
            ? Histogram.Of(result.Simulated, TailOf(result.Simulated, result.Statistic, recipe.Tail, tolerance), [result.Statistic], tolerance)
            : Histogram.OfLaw(x => WeightedChiSquare.UpperTail(x, weights), weights.Sum(), result.Statistic);
        string name = recipe.Statistic switch
        {
            QlrRecipe.Measure.Qlr => "QLR statistic",
            QlrRecipe.Measure.RobustQlr => "Robust QLR statistic",
            QlrRecipe.Measure.Wald => "Wald statistic",
            _ => "Estimate less its null value",
        };
        string caption = $"Test of {string.Join(", ", result.Hypothesis)} ({recipe.Title}). p = {Number(result.PValue)}"
            + (recipe.Resamples ? $" from {Wording.Count(result.Simulated.Count)} resamples" : "") + $": {Wording.Decision(result.Rejects, result.Alpha)}."
            + Explain(recipe.Tail)
            + (recipe.SecondLevel == QlrRecipe.Correction.None ? "" : " The second bootstrap corrects the share in the tail, so the p-value differs from it.");
        return new(Title, caption, histogram.ToPanel(name, recipe.Resamples ? "Share of resamples" : "Probability", BodyLabel, TailLabel, Observed(result.Statistic)));
    }

    public static Figure Of(HybridResult result)
    {
        HybridCriticalValue critical = result.CriticalValue;
        double statistic = critical.Tail == Tail.Absolute ? Math.Abs(result.Statistic) : result.Statistic;
        string caption = $"p = {Number(result.PValue)}: {Wording.Decision(result.Rejects, critical.Alpha)}. {Sources(critical)}";
        return new(Title, caption, Hybrid(critical, statistic, BodyLabel, TailLabel, [Observed(statistic)]));
    }

    public static Figure Of(HybridCriticalValue result) => new(
        $"Hybrid critical value at level {Number(result.Alpha)}",
        Sources(result),
        Hybrid(result, result.Value, "Not rejected", "Beyond the hybrid value", []));

    private static Panel Hybrid(HybridCriticalValue critical, double start, string bodyLabel, string tailLabel, (string?, Ink, double)[] observed)
    {
        double[] values = [.. critical.Simulated];
        return Histogram.Of(values, TailOf(values, start, critical.Tail, 0), [start, critical.Value, critical.TableOnly, critical.SimulationOnly]).ToPanel(
            critical.Tail == Tail.Absolute ? "Absolute value of the statistic" : "Statistic", "Share of simulated values", bodyLabel, tailLabel,
            [
                .. observed,
                ($"Hybrid critical value {Number(critical.Value)}", new(Ink.Blue, 2, observed.Length > 0 ? Ink.DashDotted : null), critical.Value),
                ($"Table alone {Number(critical.TableOnly)}", new(Ink.Green, 1.6, Ink.Dashed), critical.TableOnly),
                ($"Simulation alone {Number(critical.SimulationOnly)}", new(Ink.Grey, 1.6, Ink.Dotted), critical.SimulationOnly),
            ]);
    }

    private static string Sources(HybridCriticalValue critical) =>
        $"The critical value {Number(critical.Value)} (standard error {Number(critical.StandardError)}) joins a table with {Wording.Count(critical.Replications)} simulated values."
        + (critical.HasConflict ? " The two are in conflict." : "");

    private static (string?, Ink, double) Observed(double statistic) => ($"Observed {Number(statistic)}", Ink.Observed, statistic);

    private static Func<double, bool> TailOf(IReadOnlyList<double> values, double observed, Tail tail, double tolerance)
    {
        Func<double, bool> upper = value => value >= observed - tolerance, lower = value => value <= observed + tolerance;
        return tail switch
        {
            Tail.Upper => upper,
            Tail.Lower => lower,
            Tail.Absolute => value => Math.Abs(value) >= Math.Abs(observed) - tolerance,
            _ => values.Count(upper) <= values.Count(lower) ? upper : lower,
        };
    }

    private static string Explain(Tail tail) => tail == Tail.Both ? " The test is two-sided, so the tail counts twice." : "";

    private static ArgumentException NotKept() =>
        Check.Invalid("result", $"The result holds no simulated statistics to draw. Run the test with KeepSimulated = true.");
}
