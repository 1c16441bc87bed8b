namespace Exacta.Cli;

/// <summary>What the user has said about a file. Whatever is absent is worked out from the file.</summary>
internal sealed record ReadOptions
{
    /// <summary>How the flags for this file begin, so that a message names the right one when a command reads two files.</summary>
    public string Prefix { get; init; } = "--";

    public Separator? Separator { get; init; }

    public DecimalMark? Decimal { get; init; }

    public string? Encoding { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The row of the names, from 1; zero if there is none.</summary>
    public int? HeaderRow { get; init; }

    public bool RowNames { get; init; }

    public bool SkipEmpty { get; init; }

    public IReadOnlyList<(int First, int Last)> SkippedRows { get; init; } = [];

    /// <summary>Further ways in which the file marks a missing value.</summary>
    public string[] Missing { get; init; } = [];

    public bool Skips(int row)
    {
        for (int i = 0; i < SkippedRows.Count; i++)
        {
            if (row >= SkippedRows[i].First && row <= SkippedRows[i].Last)
                return true;
        }

        return false;
    }
}
