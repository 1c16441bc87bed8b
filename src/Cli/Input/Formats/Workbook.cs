using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace Exacta.Cli;

/// <summary>An Excel workbook, xlsx or the older xls.</summary>
internal sealed class Workbook : IDisposable
{
    public const long MaxUnpackedBytes = 2_000_000_000;

    private readonly InputFile file;
    private readonly IExcelDataReader reader;

    public Workbook(InputFile file)
    {
        this.file = file;
        if (IsZip(file.Bytes) && Guarded(UnpackedSize) > MaxUnpackedBytes)
            throw new ToolException($"Unpacked, {file.Name} has more than {MaxUnpackedBytes / 1_000_000_000} GB, which is the limit. Save only the sheet and columns that you need.");

        reader = Guarded(() => ExcelReaderFactory.CreateReader(file.Open()));
        List<string> sheets = [];
        for (bool more = reader.ResultsCount > 0; more; more = Guarded(reader.NextResult))
            sheets.Add(reader.Name);
        Sheets = sheets.Count > 0 ? [.. sheets] : throw Unreadable();
    }

    public string[] Sheets { get; }

    public static bool Holds(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The rows of one sheet. Only one enumeration may be under way at a time.</summary>
    public IEnumerable<Row> Rows(int sheet)
    {
        reader.Reset();
        for (int i = 0; i < sheet; i++)
            reader.NextResult();

        Func<bool> read = reader.Read;
        for (int number = 1; Guarded(read); number++)
        {
            string[] cells = new string[reader.FieldCount];
            double?[] stored = new double?[cells.Length];
            for (int i = 0; i < cells.Length; i++)
            {
                object? value = reader.GetValue(i);
                stored[i] = value switch { double real => real, int whole => whole, _ => null };
                cells[i] = value is DateTime date
                    ? date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
                    : Row.Trim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            }

            yield return new(number, cells, stored);
        }
    }

    public void Dispose() => reader.Dispose();

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private double UnpackedSize()
    {
        using ZipArchive archive = new(file.Open());
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    // A damaged workbook can fail in the zip, XML or cell layer, each with exceptions of its own.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw Unreadable();
        }
    }

    private ToolException Unreadable() =>
        new($"The content of {file.Name} cannot be read as an Excel workbook: it is damaged, has a password, or is another kind of archive. Save it as xlsx or CSV.");
}
