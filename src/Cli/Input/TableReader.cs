using System.Text;

namespace Exacta.Cli;

/// <summary>The one way in which the tool reads a file: find its format and layout, then collect the columns asked for.</summary>
internal static class TableReader
{
    static TableReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Table Read(InputFile file, IReadOnlyList<ColumnRequest> requests, ReadOptions options)
    {
        LayoutSearch search = new(file.Name, requests, options);
        if (Workbook.Holds(file.Bytes))
        {
            using Workbook workbook = new(file);
            return Collect(file, search.In(workbook), requests, options);
        }

        return Collect(file, search.In(new DelimitedText(file, options)), requests, options);
    }

    private static Table Collect(InputFile file, Layout layout, IReadOnlyList<ColumnRequest> requests, ReadOptions options)
    {
        Dictionary<ColumnRequest, ColumnReader> readers = [];
        foreach (ColumnRequest request in requests)
        {
            if (layout.IndexOf(request) is { } index)
                readers[request] = new(layout, request, index, options);
        }

        DataRows rows = new(layout, options);
        List<int> numbers = [];
        foreach (Row row in rows.Read())
        {
            if (row.Number > InputFile.MaxRows)
                throw file.TooManyRows();
            numbers.Add(row.Number);
            foreach (ColumnReader reader in readers.Values)
                reader.Add(row);
        }

        if (numbers.Count == 0)
            throw new ToolException($"There are no rows below the header of {layout.Source}. Check that the data were saved.");

        List<string> warnings = [.. rows.Warnings()];
        Dictionary<ColumnRequest, Column> columns = readers.ToDictionary(entry => entry.Key, entry => entry.Value.Finish(warnings));
        foreach ((_, Column series) in columns.Where(entry => entry.Key.IsSeries))
            RefuseGap(series, numbers, layout, options);
        return new(layout.Source, columns, numbers, [.. warnings, .. Suspicions(columns, numbers, layout, options)]);
    }

    private static IEnumerable<string> Suspicions(Dictionary<ColumnRequest, Column> columns, List<int> numbers, Layout layout, ReadOptions options)
    {
        string prefix = options.Prefix;
        foreach ((ColumnRequest request, Column column) in columns)
        {
            if (layout.IsEncodingAssumed && column.Labels.FirstOrDefault(label => !Ascii.IsValid(label)) is { } label)
                yield return $"The text of {layout.Source} is not UTF-8, so {Printable.Quote(label)} was read as Windows-1252. If that looks wrong, pass {prefix}encoding.";
            if (request.Name is null && layout.HasTitle)
                yield return $"{column.Quoted}, in row {layout.HeaderRow} of {layout.Source}, was taken as the header and the text above it as a title. If it is a spoilt value, correct it.";
            if (request.IsSeries && options.SkippedRows.Any(range => range.First > numbers[0] && range.Last < numbers[^1]))
                yield return $"{prefix}skip-rows leaves out rows inside the time series. If they stand for periods, the values on either side are wrongly taken as consecutive.";
            if (EndsWithItsSum(column))
                yield return $"Row {numbers[^1]} of column {column.Quoted} is the sum of the rows above it. If it is a total, leave it out with {prefix}skip-rows {numbers[^1]}.";
        }
    }

    private static void RefuseGap(Column series, List<int> numbers, Layout layout, ReadOptions options)
    {
        int first = Array.FindIndex(series.Values, double.IsFinite), last = Array.FindLastIndex(series.Values, double.IsFinite);
        if (first < 0 || Array.FindIndex(series.Values, first, last - first, double.IsNaN) is not (>= 0 and int gap))
            return;

        string spacing = layout.HasOneColumn && !options.SkipEmpty ? $" If empty rows are only spacing, pass {options.Prefix}skip-empty." : "";
        throw new ToolException($"Row {numbers[gap]}, column {series.Quoted} of {layout.Source}: the value is missing, which leaves a gap inside the time series. "
            + $"Fill it in, or keep one unbroken stretch, as with {options.Prefix}skip-rows {numbers[gap]}-{numbers[^1]}.{spacing}");
    }

    // Among a few small whole numbers it would happen by chance.
    private static bool EndsWithItsSum(Column column) =>
        column is { Labels: [], Values: [_, _, _, _, _, .., not (0 or 1) and var last] values } && Math.Abs(values.Sum() - 2 * last) <= 1e-9 * Math.Abs(last);
}
