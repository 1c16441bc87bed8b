namespace Exacta.Cli;

/// <summary>The bytes of a file or of standard input. They are held in memory because a pipe can be read only once.</summary>
internal sealed class InputFile
{
    public const int MaxBytes = 500_000_000;
    public const int MaxRows = 10_000_000;

    private readonly ArraySegment<byte> bytes;

    private InputFile(string name, Stream stream)
    {
        Name = name;
        if (stream.CanSeek && stream.Length > MaxBytes)
            throw TooLarge();

        MemoryStream copy = new(stream.CanSeek ? (int)stream.Length : 0);
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and int count)
        {
            if (copy.Length + count > MaxBytes)
                throw TooLarge();
            copy.Write(buffer, 0, count);
        }

        bytes = new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    public ReadOnlySpan<byte> Bytes => bytes;

    public static InputFile FromStandardInput(Stream input) => new("standard input", input);

    public static InputFile FromPath(string path)
    {
        string name = $"'{Printable.Line(path)}'";
        if (Directory.Exists(path))
            throw new ToolException($"{name} is a folder. Name a file.");
        if (!File.Exists(path))
            throw new ToolException($"There is no file {name}. Check its name and folder.");

        // A spreadsheet program may still have the file open for writing.
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return new(name, stream);
    }

    public Stream Open() => new MemoryStream(bytes.Array!, 0, bytes.Count, writable: false);

    public ToolException TooManyRows() => new($"There are more than {MaxRows:N0} rows in {Name}, which is the limit. Save a part of it.");

    private ToolException TooLarge() => new($"There are more than {MaxBytes / 1_000_000} MB in {Name}, which is the limit. Save only the columns and rows that you need.");
}
