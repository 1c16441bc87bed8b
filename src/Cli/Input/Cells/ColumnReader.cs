namespace Exacta.Cli;

/// <summary>Collects one column, row by row. A missing cell becomes NaN, and a label the index of its first appearance.</summary>
internal sealed class ColumnReader(Layout layout, ColumnRequest request, int index, ReadOptions options)
{
    private readonly List<double> values = [];
    private readonly OrderedDictionary<string, int> labels = [];
    private readonly double?[] missingNumbers = [.. options.Missing.Select(text => NumberText.Read(text, DecimalMark.Point))];

    // Cells such as 1,234, stored as if the point were decimal until the whole column has been seen.
    private readonly List<(int Index, double WithComma)> doubtful = [];
    private (int Row, string Text) firstDoubtful;
    private (int Row, string Text, DecimalMark Mark)? evidence;
    private bool hasBareHundreds;

    public string Name { get; } = layout.Names[index];

    public void Add(Row row)
    {
        string cell = row[index];
        values.Add(options.Missing.Contains(cell) ? double.NaN : request.IsLabel ? Label(cell) : row.Stored?.ElementAtOrDefault(index) ?? Number(row.Number, cell));
    }

    public Column Finish(List<string> warnings)
    {
        if (doubtful.Count > 0 && (evidence?.Mark ?? PresumedMark(warnings)) == DecimalMark.Comma)
        {
            foreach ((int at, double withComma) in doubtful)
                values[at] = withComma;
        }

        // A code such as -99 may also be written -99.00.
        bool hasCodes = !request.IsLabel && missingNumbers.Length > 0;
        return new(Name, hasCodes ? [.. values.Select(value => missingNumbers.Contains(value) ? double.NaN : value)] : [.. values], [.. labels.Keys]);
    }

    private double Label(string cell)
    {
        if (MissingValue.IsLabel(cell))
            return double.NaN;
        string label = Names.Composed(cell);
        labels.TryAdd(label, labels.Count);
        return labels[label];
    }

    private double Number(int row, string cell)
    {
        // Shifting the exponent gives the same double as the level written out, which dividing by 100 need not.
        string text = request.AllowsPercent && cell.EndsWith('%') ? cell[..^1].TrimEnd() + "e-2" : cell;
        if (options.Decimal is { } given)
            return NumberText.Read(text, given) ?? NotANumber(row, cell);

        switch (NumberText.Read(text, DecimalMark.Point), NumberText.Read(text, DecimalMark.Comma))
        {
            case ({ } withPoint, { } withComma) when withPoint != withComma:
                if (doubtful.Count == 0)
                    firstDoubtful = (row, cell);
                doubtful.Add((values.Count, withComma));
                return withPoint;
            case ({ } whole, not null):
                hasBareHundreds |= Math.Abs(whole) is >= 100 and < 1000;
                return whole;
            case ({ } withPoint, null):
                Witness(row, cell, DecimalMark.Point);
                return withPoint;
            case (null, { } withComma):
                Witness(row, cell, DecimalMark.Comma);
                return withComma;
            default:
                return NotANumber(row, cell);
        }
    }

    private void Witness(int row, string cell, DecimalMark mark)
    {
        evidence ??= (row, cell, mark);
        if (evidence.Value.Mark != mark)
            throw Fault(row, $"{Printable.Quote(cell)} has another decimal mark than {Printable.Quote(evidence.Value.Text)} in row {evidence.Value.Row}. Use one mark throughout the column.");
    }

    private double NotANumber(int row, string cell)
    {
        if (MissingValue.IsNumber(cell))
            return double.NaN;
        if (bool.TryParse(cell, out bool truth))
            return truth ? 1 : 0;

        string under = options.Decimal is { } mark && NumberText.IsNumber(cell) ? $" with {options.Prefix}decimal {Spelling.Of(mark)}" : "";
        throw Fault(row, $"{Printable.Quote(cell)} is not a finite number{under}. Correct it, leave the row out with {options.Prefix}skip-rows {row}, "
            + $"or name it with {options.Prefix}missing if it marks a missing value.");
    }

    /// <summary>The mark of a column in which every cell that has one could be read either way.</summary>
    private DecimalMark PresumedMark(List<string> warnings)
    {
        (int row, string text) = firstDoubtful;
        DecimalMark[] elsewhere = layout.MarksShown();

        // A point is decimal unless something hints at the other custom, as semicolons do.
        bool isPointUsual = layout.Separator == Separator.Comma || (layout.Separator != Separator.Semicolon && !elsewhere.Contains(DecimalMark.Comma));
        if (text.Contains('.') && isPointUsual)
        {
            if (hasBareHundreds && layout.Separator != Separator.Comma && elsewhere.Length == 0)
                warnings.Add($"The point in {Printable.Quote(text)}, in column {Printable.Quote(Name)}, is read as decimal. If it separates thousands, pass {options.Prefix}decimal comma.");
            return DecimalMark.Point;
        }

        // Outside semicolon files, a comma in another column may be part of a list or a code: too little to turn 1.234 into 1234.
        if (elsewhere is [var only] && (layout.Separator == Separator.Semicolon || text.Contains(',')))
            return only;
        throw Fault(row, $"{Printable.Quote(text)} is ambiguous: its mark may separate thousands or decimals. "
            + $"Pass {options.Prefix}decimal point to read {values[doubtful[0].Index]}, or {options.Prefix}decimal comma to read {doubtful[0].WithComma}.");
    }

    private ToolException Fault(int row, string fault) => new($"Row {row}, column {Printable.Quote(Name)} of {layout.Source}: {fault}");
}
