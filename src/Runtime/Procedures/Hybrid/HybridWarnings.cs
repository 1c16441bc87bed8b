using System.Globalization;

namespace Exacta;

/// <summary>The reasons to doubt a hybrid critical value.</summary>
internal static class HybridWarnings
{
    /// <summary>The count that puts ten simulated values beyond the critical one. The method has been studied little with fewer.</summary>
    public static double CountFor(double alpha) => Math.Ceiling(10 / Math.Min(alpha, 1 - alpha) - 1e-9);

    public static string[] Of(HybridEstimate estimate, Tail tail, TablePrior? table, HybridOptions options, bool riskWasMet) =>
        [.. Sentences(estimate, tail, table, options, riskWasMet).Select(sentence => sentence.ToString(CultureInfo.InvariantCulture))];

    private static IEnumerable<FormattableString> Sentences(HybridEstimate estimate, Tail tail, TablePrior? table, HybridOptions options, bool riskWasMet)
    {
        bool paper = options.Rules == HybridRules.Paper;
        string remedy = paper
            ? "The paper's rules trust it regardless, so the size may be far from the level: use the recommended rules."
            : "It was given less weight.";
        if (Math.Abs(estimate.Conflict) > options.ConflictThreshold)
        {
            yield return $"The table ({Shown(estimate.Prior.Mean)}) is in conflict with the simulation ({Shown(estimate.Quantile)}), by {Math.Abs(estimate.Conflict):F1} standard errors. {remedy} Check that it is for this statistic and tail.";
        }

        if (table is { OutsideSizes: true })
        {
            string mirror = table.Sizes.M is null ? "" : " If it lists only half of a symmetric table, mirror it.";
            yield return $"The table is extrapolated to {table.Sizes}. {(paper ? remedy : "Expect little gain over plain Monte Carlo.")}{mirror}";
        }

        if (table is not null && !table.Levels.Contains(estimate.Alpha))
            yield return $"The table is extrapolated to alpha {estimate.Alpha}; its levels are {table.Levels}.";

        int count = estimate.Sample.Count;
        double share = Math.Min(estimate.Alpha, 1 - estimate.Alpha);
        if (count + 1 < CountFor(estimate.Alpha))
        {
            yield return $"Only about {count * share:0.##} of the {count} simulated values fall in the tail, too few to check the table. Use at least {CountFor(estimate.Alpha)} values.";
        }

        // A value that holds a tenth of the tail moves the size by a tenth of the level; a few repeats are only rounding.
        int tie = estimate.Sample.LargestTie(estimate.Alpha);
        if (tie >= Math.Max(5, count * share / 10))
            yield return $"The statistic looks discrete: one value near the tail occurs {tie} times, so the level may not hold. Prefer the Monte Carlo p-value, or add jitter.";
        if (!riskWasMet)
            yield return $"The simulation stopped at its limit of {count} replications with the risk still above its target. Raise ReplicationLimit.";

        string Shown(double value) => Report.Number(UpperTailForm.OfCriticalValue(value, tail));
    }
}
