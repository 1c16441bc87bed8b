namespace Exacta;

/// <summary>The warp-speed shortcut: the single resamples of all replications stand in for the bootstrap law of each.</summary>
internal static class WarpSpeed
{
    /// <summary>The cells of a draw: the statistic, its resample, the second-level resample, and 1 if there is a second level.</summary>
    public const int Width = 4;

    public const string Caveat =
        "Warp-speed rates pool one resample from each replication. That ignores how a statistic and its own critical value move together, " +
        "and can change the ranking of tests: confirm with the full bootstrap. Their standard errors leave out the noise of the pooled critical value.";

    public static void Store(WarpSpeedDraw draw, Span<double> cells) =>
        (cells[0], cells[1], cells[2], cells[3]) = (draw.Statistic, draw.Resampled, draw.SecondLevel ?? 0, draw.SecondLevel is null ? 0 : 1);

    /// <summary>The p-value of each replication of a design, or NaN where it failed.</summary>
    public static double[] PValues(StudyLedger ledger, int design, int cell)
    {
        double[] values = ledger.Column(design, cell), hasSecond = ledger.Column(design, cell + 3);
        double[] first = SortedValues.WithoutNaN(ledger.Column(design, cell + 1));
        double[] second = SortedValues.WithoutNaN(ledger.Column(design, cell + 2).Where((_, i) => hasSecond[i] == 1));
        for (int i = 0; i < values.Length; i++)
        {
            if (double.IsNaN(values[i]))
                continue;

            int extreme = AtLeast(first, values[i]);
            if (hasSecond[i] == 1 && extreme > 0)
            {
                // The fast double bootstrap cuts at the second-level value that leaves the same share above it.
                int rank = Math.Max(1, (int)((long)extreme * second.Length / first.Length));
                extreme = AtLeast(first, second[^rank]);
            }

            values[i] = PValueRule.PValue(extreme, first.Length, Tail.Upper);
        }

        return values;
    }

    private static int AtLeast(double[] sorted, double value) =>
        sorted.Length - SortedValues.CountBelow(sorted, TieTolerance.LeastThatTies(value));
}
