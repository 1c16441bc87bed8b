namespace Exacta.Cli;

/// <summary>The columns that a command asked for, without the rows in which any of them is missing.</summary>
internal sealed class Table
{
    private readonly Dictionary<ColumnRequest, Column> columns;

    public Table(string source, Dictionary<ColumnRequest, Column> read, List<int> rowNumbers, IReadOnlyList<string> warnings)
    {
        (Source, Warnings) = (source, warnings);
        bool[] isMissing = new bool[rowNumbers.Count];
        foreach (Column column in read.Values)
        {
            for (int i = 0; i < isMissing.Length; i++)
                isMissing[i] |= double.IsNaN(column.Values[i]);
        }

        RowNumbers = [.. rowNumbers.Where((_, i) => !isMissing[i])];
        Dropped = [.. rowNumbers.Where((_, i) => isMissing[i])];
        if (RowNumbers.Length == 0)
            throw new ToolException($"No row of {source} has a value in {(read.Count > 1 ? "each of " : "")}{Printable.List([.. read.Values.Select(column => column.Name)])}. Check the file and the names.");
        columns = read.ToDictionary(entry => entry.Key, entry => entry.Value with { Values = [.. entry.Value.Values.Where((_, i) => !isMissing[i])] });
    }

    public string Source { get; }

    /// <summary>Where in the file each kept row stands.</summary>
    public int[] RowNumbers { get; }

    /// <summary>Where in the file each row with a missing cell stands.</summary>
    public int[] Dropped { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Column this[ColumnRequest request] => columns[request];

    public Column? Optional(ColumnRequest request) => columns.GetValueOrDefault(request);

    /// <summary>Refuses the first value that a procedure cannot take, by its row and column.</summary>
    public void Require(Column column, Predicate<double> isValid, string fault)
    {
        if (Array.FindIndex(column.Values, value => !isValid(value)) is >= 0 and int index)
            throw new ToolException($"Row {RowNumbers[index]}, column {column.Quoted} of {Source}: {column.Values[index]} {fault}");
    }

    public string DescribeRows()
    {
        string places = string.Join(", ", Dropped.Take(5)) + (Dropped.Length > 5 ? ", ..." : "");
        return Dropped.Length == 0 ? $"{RowNumbers.Length}"
            : $"{RowNumbers.Length} used, {Dropped.Length} dropped for missing values ({(Dropped.Length == 1 ? "row" : "rows")} {places})";
    }
}
