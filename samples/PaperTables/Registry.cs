namespace PaperTables;

/// <summary>Every table, one to a line.</summary>
internal static class Registry
{
    public static IReadOnlyList<PaperTable> Tables { get; } =
    [
        HybridAccuracy.Table,
        HybridAccuracy.Sequential,
        MonteCarloLevel.Table,
        LocalAgainstMaximized.Table,
        RankScoreTables.Power,
        RankScoreTables.Size,
        RankScoreTables.MonteCarlo,
        RankScoreTables.Maximized,
        .. QlrSizeAndPower.Tables,
        QlrOtherLosses.Table,
    ];
}
