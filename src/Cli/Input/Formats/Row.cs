namespace Exacta.Cli;

/// <summary>One row of a file, with its cells trimmed.</summary>
/// <param name="Number">Its place from 1, counting the header and any title and empty rows, as a spreadsheet does.</param>
/// <param name="Cells">The text of each cell.</param>
/// <param name="Stored">The cells that a workbook stores as numbers, whose decimal mark is never in doubt.</param>
internal sealed record Row(int Number, string[] Cells, double?[]? Stored = null)
{
    /// <summary>Whether a quotation mark opens here and is not closed, so that no further row can be told apart.</summary>
    public bool HasOpenQuote { get; init; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Filled => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool IsEmpty => Filled == 0 && !HasOpenQuote;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Removes spaces, and the padding, stray byte-order marks and end-of-file marks that programs leave.</summary>
    public static string Trim(string cell) => cell.Trim().Trim('\0', '\u001A', '\u200B', '\uFEFF').Trim();
}
