namespace Exacta.Cli;

/// <summary>The ways in which programs and people write that a value is missing.</summary>
internal static class MissingValue
{
    private static readonly HashSet<string> Anywhere = new(["", "NA", "N/A", "#N/A", "<NA>", "NaN", "null", "."], StringComparer.OrdinalIgnoreCase);

    // These could be the names of groups.
    private static readonly HashSet<string> AmongNumbers = new(["None", "missing", "n.a.", "..", "-", "\u2013", "\u2014", "?"], StringComparer.OrdinalIgnoreCase);

    public static bool IsLabel(string cell) => Anywhere.Contains(cell);

    public static bool IsNumber(string cell) => Anywhere.Contains(cell) || AmongNumbers.Contains(cell);
}
