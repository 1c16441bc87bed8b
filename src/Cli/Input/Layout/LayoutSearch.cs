namespace Exacta.Cli;

/// <summary>Chooses the sheet of a workbook, or the separator of a text file, under which the columns asked for appear.</summary>
internal sealed class LayoutSearch(string source, IReadOnlyList<ColumnRequest> requests, ReadOptions options)
{
    public Layout In(Workbook workbook)
    {
        string[] sheets = workbook.Sheets;
        if (options.Sheet is { } name)
        {
            return Names.Find(sheets, name) is [var index, ..] ? Sheet(index)
                : int.TryParse(name, out int place) && place >= 1 && place <= sheets.Length ? Sheet(place - 1)
                : throw new ToolException($"There is no sheet {Printable.Quote(name)} in {source}. Its sheets are {Printable.List(sheets)}.");
        }

        Layout[] layouts = [.. Enumerable.Range(0, sheets.Length).Select(Sheet)];
        int[] filled = [.. Enumerable.Range(0, sheets.Length).Where(i => !layouts[i].IsEmpty)], matching = [.. filled.Where(i => layouts[i].HasWantedNames)];
        if (matching.Length == 1 || filled.Length <= 1)
            return layouts[matching.Concat(filled).FirstOrDefault()];

        string contents = string.Join("; ", (matching.Length > 0 ? matching : filled).Take(10)
            .Select(i => $"{Printable.Quote(sheets[i])} has {Printable.List([.. layouts[i].Names.Where(column => column.Length > 0)])}"));
        string cause = matching.Length > 0 || requests[0].Name is null ? $"Several sheets of {source} could hold the data" : $"No sheet of {source} has every column asked for";
        throw new ToolException($"{cause}: {contents}. Choose one with {options.Prefix}sheet.");

        Layout Sheet(int index) =>
            new(sheets.Length == 1 ? source : $"sheet {Printable.Quote(sheets[index])} of {source}", workbook.Rows(index), null, requests, options);
    }

    public Layout In(DelimitedText text)
    {
        if (options.Sheet is not null)
            throw new ToolException($"{options.Prefix}sheet applies to a workbook, but {source} is text. Leave it out.");

        Layout layout = (options.Separator ?? text.Declared) is { } known ? Split(known) : Best([.. Enum.GetValues<Separator>().Select(Split)]);
        layout.IsEncodingAssumed = text.IsEncodingAssumed;
        return layout;

        Layout Split(Separator separator) => new(source, text.Rows(separator), separator, requests, options);
    }

    private Layout Best(Layout[] layouts)
    {
        Layout whole = layouts[(int)Separator.None];
        Layout[] split = [.. layouts.Where(layout => layout.IsSplit)];
        if (options.HeaderRow == 0)
            return Headless(split.FirstOrDefault(), whole);

        // Names contain spaces far more often than the other separators, so spaces must also fit the rows.
        // Where no layout has the names, the likeliest one serves to tell the user what the file does have.
        return split.FirstOrDefault(layout => layout.HasWantedNames && layout.IsRegular)
            ?? split.FirstOrDefault(layout => layout.HasWantedNames && layout.Separator != Separator.Space)
            ?? (whole.HasWantedNames ? null : split.FirstOrDefault(layout => layout.IsRegular))
            ?? split.FirstOrDefault(layout => layout.HasWantedNames && layout.Width > 1)
            ?? layouts.FirstOrDefault(layout => layout is { Names: [], Width: > 1 } && !whole.HasWantedNames && !MostlyNumbers(whole))
            ?? OneColumn(layouts.FirstOrDefault(layout => layout.HasRowNames), whole);
    }

    /// <summary>Under a header of one name, the line <c>1,5</c> is either one and a half or the value 5 in row 1.</summary>
    private Layout OneColumn(Layout? rowNamed, Layout whole)
    {
        if (rowNamed is null || (!options.RowNames && MostlyNumbers(whole) && (options.Decimal is not null || !rowNamed.CountsFromOne())))
            return whole;
        return options.RowNames || !MostlyNumbers(whole) ? rowNamed : throw Ambiguous(rowNamed, whole, "a row name and a value");
    }

    private Layout Headless(Layout? split, Layout whole) =>
        split is null ? whole : MostlyNumbers(whole) ? throw Ambiguous(split, whole, "several cells") : split;

    private static bool MostlyNumbers(Layout whole) => 2 * whole.Body.Count(row => NumberText.IsNumber(row[0])) > whole.Body.Length;

    private ToolException Ambiguous(Layout split, Layout whole, string otherwise) =>
        new($"Row {whole.Body[0].Number} of {source} is ambiguous: {Printable.Quote(whole.Body[0][0])} may be one number, or {otherwise}. "
            + $"Pass {options.Prefix}separator none for the first, or {options.Prefix}separator {Spelling.Of(split.Separator!.Value)} for the second.");
}
