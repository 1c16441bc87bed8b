using System.CommandLine;

namespace Exacta.Cli;

/// <summary>The flags that settle what a file leaves in doubt.</summary>
internal sealed class FileFlags(string prefix = "--")
{
    private readonly Option<string> sheet = Flag.Text(prefix + "sheet", "NAME", "The sheet of a workbook, by name or number.");
    private readonly Option<DecimalMark?> mark = Flag.Choice<DecimalMark>(prefix + "decimal", "The decimal mark, if in doubt.");
    private readonly Option<string> encoding = Flag.Text(prefix + "encoding", "NAME", "The code page of text that is not Unicode, such as 1251. Default: 1252.");
    private readonly Option<int?> headerRow = Flag.Whole(prefix + "header-row", "N", "The row of the names, if in doubt. With 0, columns are called 1, 2 and so on.", least: 0);
    private readonly Option<bool> rowNames = Flag.Switch(prefix + "row-names", "Each row begins with a name for which the header has no cell.");
    private readonly Option<string[]> skipRows = Flag.List(prefix + "skip-rows", "2,50-60", "Rows to leave out, such as units, totals and notes.");
    private readonly Option<bool> skipEmpty = Flag.Switch(prefix + "skip-empty", "In a file of one column, an empty row is spacing, and not a missing value.");
    private readonly Option<string[]> missing = Flag.List(prefix + "missing", "A,B", "Further marks of a missing value, such as -99.");

    private readonly Option<Separator?> separator = Flag.Parsed<Separator>(
        prefix + "separator", "NAME", "What separates cells, if in doubt. One of tab, semicolon, comma, bar, space, none.", "one of tab, semicolon, comma, bar, space, none",
        text => text switch
        {
            "tab" or "\t" or "\\t" => Separator.Tab,
            "semicolon" or ";" => Separator.Semicolon,
            "comma" or "," => Separator.Comma,
            "bar" or "|" => Separator.Bar,
            "space" or " " => Separator.Space,
            "none" => Separator.None,
            _ => null,
        });

    public Option[] All => [sheet, separator, mark, encoding, headerRow, rowNames, skipRows, skipEmpty, missing];

    public ReadOptions Read(Invocation call) => new()
    {
        Prefix = prefix,
        Sheet = call.Get(sheet),
        Separator = call.Get(separator),
        Decimal = call.Get(mark),
        Encoding = call.Get(encoding),
        HeaderRow = call.Get(headerRow),
        RowNames = call.Get(rowNames),
        SkippedRows = [.. (call.Get(skipRows) ?? []).Select(ReadRange)],
        SkipEmpty = call.Get(skipEmpty),
        Missing = call.Get(missing) ?? [],
    };

    private (int First, int Last) ReadRange(string range) =>
        range.Split('-') is { Length: <= 2 } ends && int.TryParse(ends[0], out int first) && int.TryParse(ends[^1], out int last) && first >= 1 && last >= first
            ? (first, last)
            : throw new ToolException($"{skipRows.Name} has {Printable.Quote(range)}. Give rows from 1 and rising ranges, as in 2,50-60.");
}
