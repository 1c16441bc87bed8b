using System.Globalization;
using System.Text;

namespace Exacta;

/// <summary>
/// Reads the rows of a table of critical values, as a program or a spreadsheet saves them. The header decides the
/// separator, and the first level, which is never whole, decides the decimal mark; nothing else is guessed.
/// </summary>
internal sealed class TableText(TextReader reader, string source)
{
    private const string Separators = ",;\t| ";

    private int line;
    private char separator;
    private string[] header = [];
    private char? decimalMark;

    public FormatException Fault(int at, string fault) => new(string.Create(CultureInfo.InvariantCulture, $"Line {at} of {source} {fault}"));

    public IEnumerable<(int Line, CriticalValueEntry Entry)> Rows()
    {
        FindHeader();
        int n = Column("n"), m = Column("m"), alpha = Column("alpha"), critical = Column("critical"), error = Column("se");
        int needed = new[] { n, m, alpha, critical, error }.Max() + 1, named = Array.FindLastIndex(header, name => name != "") + 1;
        while (NextLine() is { } text)
        {
            string[] cells = Split(text);
            int filled = Array.FindLastIndex(cells, cell => cell != "") + 1;
            if (filled == 0)
                continue;

            // Spaces cannot mark an empty cell, so with them any short row may have slipped.
            if (filled > named || cells.Length < (separator == ' ' ? named : needed))
                throw Fault(line, $"has {filled} {(filled == 1 ? "cell" : "cells")}, but the header has {named}. Give it one for each column, or begin a note with '#'.");

            double level = Level(cells[alpha]);
            SampleSizes sizes = new(Size(cells[n], "n"), m < 0 ? null : Size(cells[m], "m"));
            yield return (line, new(sizes, level, Number(cells[critical], "critical"), error < 0 ? 0 : Number(cells[error], "se")));
        }
    }

    /// <summary>Passes over any title, up to the line that names the columns.</summary>
    private void FindHeader()
    {
        string? first = null;
        while (NextLine() is { } text)
        {
            first ??= text.Trim() == "" ? null : text;
            foreach (char candidate in Separators)
            {
                separator = candidate;
                header = [.. Split(text).Select(name => name.ToLowerInvariant())];
                if (header.Contains("n") && header.Contains("alpha") && header.Contains("critical"))
                    return;
            }
        }

        string found = first is null ? "It is empty"
            : first.Contains('\0') ? "It is not text, or is UTF-16 without a byte-order mark: save it as UTF-8 CSV"
            : $"It begins '{Shown(first)}'";
        throw new FormatException($"No line of {source} names the columns n, alpha and critical. {found}.");
    }

    private string? NextLine()
    {
        while (reader.ReadLine() is { } text)
        {
            line++;

            // A byte-order mark survives in text that was decoded elsewhere, and old programs end a file with Ctrl+Z.
            text = text.Trim('\uFEFF', '\u001A');
            if (text.TrimStart() is not (['#', ..] or ['`', '`', '`', ..]))
                return text;
        }

        return null;
    }

    private int Column(string name)
    {
        int index = Array.IndexOf(header, name);
        return index == Array.LastIndexOf(header, name) ? index : throw Fault(line, $"names the column '{name}' twice. Rename or remove one.");
    }

    private string[] Split(string text)
    {
        List<string> cells = [];
        StringBuilder cell = new();
        bool quoted = false;
        foreach (char letter in text)
        {
            if (letter == '"')
            {
                quoted = !quoted;
            }
            else if (quoted || !(separator == ' ' ? char.IsWhiteSpace(letter) : letter == separator))
            {
                cell.Append(letter);
            }
            else
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
            }
        }

        cells.Add(cell.ToString().Trim());
        return [.. cells.Where(value => separator != ' ' || value != "")];
    }

    private double Level(string cell)
    {
        if (cell.AsSpan().IndexOfAny('.', ',') is >= 0 and int mark)
            decimalMark ??= cell[mark];

        // Shifting the exponent gives the same double as the level written out, which dividing by 100 need not.
        return cell.EndsWith('%') ? Number(cell[..^1].TrimEnd() + "e-2", "alpha", cell) : Number(cell, "alpha");
    }

    private int Size(string cell, string column)
    {
        if (cell.Length > 4 && cell[^4] is '.' or ',' && cell[^3..].All(char.IsAsciiDigit) && cell.Length <= 7)
            throw Fault(line, $"has '{cell}' in the column '{column}', which could be in thousands or have decimals. Write sizes with digits only.");
        double size = Number(cell, column);
        return double.IsInteger(size) && Math.Abs(size) <= int.MaxValue
            ? (int)size
            : throw Fault(line, $"has '{Shown(cell)}' in the column '{column}'. A sample size must be a whole number; leave out a row for the limit.");
    }

    private double Number(string cell, string column, string? written = null)
    {
        char mark = decimalMark ?? '.';
        if (!cell.Contains(mark == '.' ? ',' : '.')
            && double.TryParse(cell.Replace(',', '.').Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return value;
        }

        throw Fault(line, cell == ""
            ? $"has nothing in the column '{column}'. Fill it in, or remove the row."
            : $"has '{Shown(written ?? cell)}' in the column '{column}'. Write a plain number, with '{mark}' before any decimals and nothing between thousands.");
    }

    private static string Shown(string text) => string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? ' ' : letter));
}
