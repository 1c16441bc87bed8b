namespace Exacta.Cli;

/// <summary>The rows below a header that hold data. It refuses those whose cells may have slipped into the wrong column.</summary>
internal sealed class DataRows(Layout layout, ReadOptions options)
{
    // How near the end a row of totals can stand, with means and notes below it.
    private const int SummaryDepth = 5;

    private static readonly HashSet<string> SummaryWords = new(
        ["total", "totals", "grand total", "sum", "mean", "average", "summe", "gesamt", "totale", "totaal", "somme"], StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, (int Count, int Row, int Place)> summaries = new(StringComparer.OrdinalIgnoreCase);
    private readonly int named = Array.FindLastIndex(layout.Names, name => name.Length > 0) + 1;
    private (int Count, int First) shortRows, comments;

    public IEnumerable<Row> Read()
    {
        // In a file of one column, an empty row between two values is how a missing one is saved.
        bool emptyIsMissing = layout.HasOneColumn && !options.SkipEmpty;
        List<int> empty = [];
        int place = 0;
        foreach (Row row in layout.RowsBelowHeader())
        {
            if (row.IsEmpty)
            {
                if (emptyIsMissing && place > 0)
                    empty.Add(row.Number);
            }
            else if (row[0] is "#" or ['#', ' ', ..] or "```")
            {
                Count(ref comments, row);
            }
            else
            {
                CheckShape(row);
                NoteSummary(row, place++);
                foreach (int number in empty)
                    yield return new(number, []);
                empty.Clear();
                yield return row;
            }
        }

        // A word that recurs is the name of a group.
        foreach ((string word, (int count, int number, int at)) in summaries)
        {
            if (count == 1 && at >= place - SummaryDepth)
                throw Fault(number, $"begins with {Printable.Quote(word)}, like a summary of the rows above it. Leave it out with {options.Prefix}skip-rows {number}, or reword that cell if the row is data.");
        }
    }

    /// <summary>What was noticed once every row has been read.</summary>
    public IEnumerable<string> Warnings()
    {
        if (shortRows.Count > 0)
            yield return $"Rows of {layout.Source} with fewer cells than the header: {shortRows.Count}, from row {shortRows.First}. Their last cells were taken as empty.";
        if (comments.Count > 0)
            yield return $"Rows of {layout.Source} passed over as comments: {comments.Count}, from row {comments.First}.";
    }

    private static void Count(ref (int Count, int First) tally, Row row) => tally = (tally.Count + 1, tally.Count == 0 ? row.Number : tally.First);

    private void CheckShape(Row row)
    {
        if (row.HasOpenQuote)
            throw Fault(row.Number, "opens a quotation mark that is not closed where the cell ends. Close or remove it.");
        if (layout.Separator is null)
            return;

        int cells = row.Cells.Length;
        if (row.Filled > layout.Names.Length || (cells > layout.Width && row.Filled > named && cells > layout.Names.Length))
        {
            throw Fault(row.Number, $"has {cells} cells, but the header has {named}. Put quotation marks around a cell that contains the separator, "
                + $"or pass {options.Prefix}row-names if each row begins with its name, or {options.Prefix}separator if that is not '{Spelling.Of(layout.Separator.Value)}'.");
        }

        if (cells < named && layout.Separator == Separator.Space)
            throw Fault(row.Number, $"has {cells} of {named} cells, and spaces cannot show which is missing. Write NA there, or leave the row out with {options.Prefix}skip-rows {row.Number}.");
        if (cells < named)
            Count(ref shortRows, row);
    }

    private void NoteSummary(Row row, int place)
    {
        string word = Array.Find(row.Cells, cell => cell.Length > 0)!.TrimEnd(':');
        if (char.IsLetter(word.FirstOrDefault()) && SummaryWords.Contains(word))
            summaries[word] = (summaries.GetValueOrDefault(word).Count + 1, row.Number, place);
    }

    private ToolException Fault(int row, string fault) => new($"Row {row} of {layout.Source} {fault}");
}
