using System.Globalization;

namespace Exacta;

public sealed partial class CriticalValueTable
{
    /// <summary>Reads a text file with the columns <c>n</c>, <c>alpha</c> and <c>critical</c>, and optionally <c>m</c> and <c>se</c>.</summary>
    /// <param name="path">The file. Its cells are separated by commas, semicolons, tabs, bars or spaces.</param>
    /// <param name="standardError">The error in every critical value. It replaces the column <c>se</c>.</param>
    /// <exception cref="FormatException">The file is not such a table; the message names the line.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static CriticalValueTable Load(string path, double? standardError = null)
    {
        using StreamReader reader = new(path);
        return Read(reader, standardError, $"'{path}'");
    }

    /// <summary>Reads a table from text, in the form that <see cref="Load"/> takes.</summary>
    /// <param name="reader">The text. It is left open.</param>
    /// <param name="standardError">The error in every critical value. It replaces the column <c>se</c>.</param>
    /// <exception cref="FormatException">The text is not such a table; the message names the line.</exception>
    public static CriticalValueTable Read(TextReader reader, double? standardError = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Read(reader, standardError, "the table");
    }

    /// <summary>Writes the table as comma-separated text with every digit. An existing file is replaced only once the new one is complete.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string unfinished = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            using (StreamWriter writer = new(unfinished))
                Write(writer);
            File.Move(unfinished, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(unfinished))
                File.Delete(unfinished);
        }
    }

    /// <summary>Writes the text that <see cref="Save"/> does. The column <c>se</c> appears only if some cell has an error.</summary>
    /// <param name="writer">Where to write. It is left open.</param>
    public void Write(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        bool hasErrors = Entries.Any(cell => cell.StandardError > 0);
        writer.Write($"n,{(HasTwoSizes ? "m," : "")}alpha,critical{(hasErrors ? ",se" : "")}\n");
        foreach ((SampleSizes sizes, double alpha, double critical, double error) in Entries)
        {
            double[] cells = [.. sizes.ToArray(), alpha, critical, .. hasErrors ? [error] : Array.Empty<double>()];
            writer.Write(string.Join(',', cells.Select(cell => cell.ToString(CultureInfo.InvariantCulture))) + "\n");
        }
    }

    private static CriticalValueTable Read(TextReader reader, double? standardError, string source)
    {
        TableText text = new(reader, source);
        List<(int Line, CriticalValueEntry Entry)> rows = [.. text.Rows().Take(MaxEntries + 1)];
        if (rows.Count == 0)
            throw new FormatException($"There are no rows below the header in {source}. Add a row for each size and level.");
        return new(rows.Select(row => row.Entry), standardError, (index, fault) => text.Fault(rows[index].Line, fault));
    }
}
