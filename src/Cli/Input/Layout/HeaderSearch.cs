using System.Text.RegularExpressions;

namespace Exacta.Cli;

/// <summary>Finds the header among the first rows of a file, below any title or notes.</summary>
internal static partial class HeaderSearch
{
    public static int UsualWidth(Row[] rows) => rows.Length == 0 ? 0 : rows.CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;

    /// <summary>The row that holds every name that the user asked for, or null.</summary>
    public static Row? Named(Row[] rows, string[] wanted)
    {
        if (wanted.Length == 0)
            return null;

        Row? header = null;
        int widest = 0;
        foreach (Row row in rows)
        {
            // A title may repeat a name, so a later match wins; but not once data have begun, as when files were joined.
            if (header is not null && HasNumber(row) && row.Cells.Length >= header.Cells.Length)
                break;

            // A name that is also a value in some row must not turn that row into the header.
            if (wanted.All(name => Names.Find(row.Cells, name).Length > 0) && (!HasNumber(row) || row.Filled > widest))
                header = row;
            widest = Math.Max(widest, row.Filled);
        }

        return header;
    }

    /// <summary>The row just above the first that looks like data; null if the file begins with data.</summary>
    public static Row? AboveNumbers(Row[] rows)
    {
        int width = UsualWidth(rows), first = Array.FindIndex(rows, row => row.Cells.Length == width && HasNumber(row));
        if (first < 0)
            return rows.FirstOrDefault(row => row.Cells.Length == width);

        Row[] above = [.. rows[..first].Where(row => !row.Cells.All(MissingValue.IsNumber))];

        // Names such as 2024 look like data, but stand beside names that do not.
        return above.LastOrDefault(row => row.Filled > 1 || !SpoiltNumber().IsMatch(row[0])) ?? above.FirstOrDefault() ?? (HasTextAboveNumber(rows[first..]) ? rows[first] : null);
    }

    private static bool HasNumber(Row row) => row.Cells.Any(NumberText.IsNumber);

    private static bool HasTextAboveNumber(Row[] rows) =>
        rows.Length > 1 && rows[0].Cells.Where((cell, i) => !MissingValue.IsNumber(cell) && !NumberText.IsNumber(cell) && NumberText.IsNumber(rows[1][i])).Any();

    // Such as Inf, #DIV/0! or "about 2.5": a bad first value, which must be reported and not taken for the header.
    [GeneratedRegex(@"^[-+]?(\d|inf(inity)?$)|^#\S+[!?]$|\d[.,]\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpoiltNumber();
}
