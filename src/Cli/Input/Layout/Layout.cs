namespace Exacta.Cli;

/// <summary>One way to read a sheet or a text file as a table: where its header stands, and what its columns are called.</summary>
internal sealed class Layout
{
    /// <summary>How many rows are looked at to find the header and the customs of a file.</summary>
    private const int PreviewRows = 200;

    private readonly ReadOptions options;
    private readonly IEnumerable<Row> rows;
    private readonly string[] header;

    public Layout(string source, IEnumerable<Row> rows, Separator? separator, IReadOnlyList<ColumnRequest> requests, ReadOptions options)
    {
        (Source, Separator, this.options) = (source, separator, options);
        this.rows = rows.Where(row => !options.Skips(row.Number));
        Row[] preview = [.. this.rows.Where(row => !row.IsEmpty && row.Number >= (options.HeaderRow ?? 0)).Take(PreviewRows)];
        IsEmpty = preview.Length == 0;

        string[] wanted = [.. requests.Where(request => !request.IsOptional).Select(request => request.Name).OfType<string>()];
        Row? found = options.HeaderRow is { } given ? preview.FirstOrDefault(row => row.Number == given) : HeaderSearch.Named(preview, wanted) ?? HeaderSearch.AboveNumbers(preview);
        HeaderRow = options.HeaderRow ?? found?.Number ?? 0;
        HasTitle = preview.Any(row => row.Number == HeaderRow - 1);
        Body = [.. preview.Where(row => row.Number > HeaderRow)];
        Width = HeaderSearch.UsualWidth(Body);

        header = options.HeaderRow == 0 ? [.. Enumerable.Range(1, Width).Select(place => $"{place}")] : found?.Cells ?? [];
        if (separator == Cli.Separator.Space && header is ["#", .. var commented] && commented.Length == Width)
            header = commented;
        HasRowNames = options.RowNames ? Width > header.Length : LooksRowNamed();
        Names = HasRowNames ? ["", .. header] : header;
        HasWantedNames = wanted.Length > 0 && wanted.All(name => Cli.Names.Find(Names, name).Length > 0);
    }

    /// <summary>What messages call the file or sheet.</summary>
    public string Source { get; }

    /// <summary>Null for a workbook.</summary>
    public Separator? Separator { get; }

    public bool IsEncodingAssumed { get; set; }

    public bool IsEmpty { get; }

    public int HeaderRow { get; }

    /// <summary>Whether the search passed over text directly above the header.</summary>
    public bool HasTitle { get; }

    /// <summary>A name for each cell of a row; empty for a column that has none.</summary>
    public string[] Names { get; }

    /// <summary>The first rows below the header, without the empty ones.</summary>
    public Row[] Body { get; }

    /// <summary>The number of cells that most of those rows have.</summary>
    public int Width { get; }

    /// <summary>Whether each row begins with a name for which the header has no cell, as R writes them.</summary>
    public bool HasRowNames { get; }

    public bool HasWantedNames { get; }

    public bool HasOneColumn => Names.Count(name => name.Length > 0) == 1 && !HasRowNames && Body.All(row => row.Cells.Count(cell => cell.Length > 0) <= 1);

    /// <summary>Whether the separator splits the header into several names.</summary>
    public bool IsSplit => header.Length > 1;

    /// <summary>Whether the rows have as many cells as the header, or one more.</summary>
    public bool IsRegular => Body.Length == 0 || Width - header.Length is 0 or 1;

    public IEnumerable<Row> RowsBelowHeader() => rows.Where(row => row.Number > HeaderRow);

    /// <summary>Whether the first cells are 1, 2, 3 and so on.</summary>
    public bool CountsFromOne() => Body.Select((row, i) => row[0] == $"{i + 1}").All(counts => counts);

    /// <summary>The decimal marks that the first rows show beyond doubt, in any column.</summary>
    public DecimalMark[] MarksShown() =>
        [.. Body.SelectMany(row => row.Cells.Where((_, i) => row.Stored?[i] is null)).Select(NumberText.MarkShownBy).OfType<DecimalMark>().Distinct()];

    /// <summary>The place of a column; null only if it is optional and absent.</summary>
    public int? IndexOf(ColumnRequest request)
    {
        string prefix = options.Prefix;
        string[] named = [.. Names.Where(name => name.Length > 0)];
        if (IsEmpty && options.HeaderRow is null or 0)
            throw new ToolException($"There is nothing in {Source}. Check that the data were saved.");
        if (named.Length == 0)
            throw new ToolException($"No row of names was found above the data in {Source}. Give its number with {prefix}header-row, or pass {prefix}header-row 0 to call the columns 1, 2 and so on.");
        if (request.Name is null)
        {
            int[] candidates = [.. Enumerable.Range(0, Names.Length).Where(i => Names[i].Length > 0 && (named.Length == 1 || Body.Any(row => NumberText.IsNumber(row[i]))))];
            return candidates is [var only] ? only : throw new ToolException($"There are several columns in {Source}: {Printable.List(named)}. Choose one with --column.");
        }

        return Cli.Names.Find(Names, request.Name) switch
        {
            [var index] => index,
            [] when request.IsOptional => null,
            [] => throw new ToolException($"There is no column {Printable.Quote(request.Name)} in {Source}. Its columns are {Printable.List(named)}.{EncodingAdvice()}"),
            var several => throw new ToolException(
                $"Columns {string.Join(" and ", several.Select(index => index + 1))} of {Source} all match {Printable.Quote(request.Name)}. Rename one, or give the exact letter case if that differs."),
        };
    }

    private string EncodingAdvice() => IsEncodingAssumed ? $" The text is not UTF-8 and was read as Windows-1252; if the names look wrong, pass {options.Prefix}encoding." : "";

    private bool LooksRowNamed()
    {
        if (Separator is null || header.Length == 0 || Width != header.Length + 1 || !Body.Any(row => row.Filled == Width))
            return false;

        string[] firsts = [.. Body.Select(row => row[0])];
        if (firsts.Distinct().Count() < firsts.Length)
            return false;

        // A comma within a number, left unquoted, also gives every row one cell too many. R's own row numbers rise from 1.
        bool couldBeSplitNumbers = Separator == Cli.Separator.Comma && firsts.All(first => int.TryParse(first, out _));
        return !couldBeSplitNumbers || header.Length == 1 || CountsFromOne();
    }
}
