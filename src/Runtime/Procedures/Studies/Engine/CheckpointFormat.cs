using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Exacta;

/// <summary>Which run a checkpoint belongs to.</summary>
internal sealed record CheckpointHeader(string Study, long Seed, int Replications, string[] Designs, string[] Columns);

/// <summary>
/// The checkpoint as text. Its lines are the title with the version; a JSON header; JSON blocks, whose rows are little-endian
/// doubles in Base64; and the SHA-256 of the lines before. The sum leaves out encoding, blank lines and the white space around
/// a line, which copying between systems may change.
/// </summary>
internal static class CheckpointFormat
{
    private const int Version = 1;
    private const string Title = "Exacta study checkpoint, version ";
    private const string SumLabel = "sha256 ";
    private const int ValuesPerLine = 6_000;

    public static void Write(Stream file, StudyLedger ledger, long seed)
    {
        (ItemRange[] ranges, StudyFailure[] failures) = ledger.Snapshot();
        using IncrementalHash sum = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer);

        Line(Encoding.UTF8.GetBytes(Title + Version));
        JsonLine(() => WriteHeader(json, ledger, seed, failures));
        int rowsPerLine = Math.Max(1, ValuesPerLine / ledger.Layout.Width);
        foreach (ItemRange range in ranges)
        {
            for (int first = range.First; first < range.End; first += rowsPerLine)
                JsonLine(() => WriteBlock(json, ledger, first, Math.Min(rowsPerLine, range.End - first)));
        }

        Line(Encoding.UTF8.GetBytes(SumLabel + Convert.ToHexStringLower(sum.GetHashAndReset())));

        void JsonLine(Action writeMembers)
        {
            json.WriteStartObject();
            writeMembers();
            json.WriteEndObject();
            json.Flush();
            Line(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
            json.Reset();
        }

        void Line(ReadOnlySpan<byte> text)
        {
            sum.AppendData(text);
            sum.AppendData("\n"u8);
            file.Write(text);
            file.WriteByte((byte)'\n');
        }
    }

    /// <summary>Checks the whole file, lets <paramref name="accept"/> refuse its header, fills the ledger and gives the seed.</summary>
    public static long Read(Stream file, string path, StudyLedger ledger, Action<CheckpointHeader> accept)
    {
        Verify(file, path);
        long seed = 0;
        try
        {
            bool atHeader = true;
            foreach (string line in Lines(file).Skip(1).SkipLast(1))
            {
                using JsonDocument document = JsonDocument.Parse(line);
                if (atHeader)
                    seed = ReadHeader(document.RootElement, ledger, accept);
                else if (!ledger.TryAdd(ReadBlock(document.RootElement)))
                    throw Damaged(path, "a block is repeated or lies outside the study");
                atHeader = false;
            }

            return atHeader ? throw Damaged(path, "it has no header") : seed;
        }
        catch (Exception exception) when (exception is JsonException or FormatException or KeyNotFoundException or InvalidOperationException)
        {
            throw Damaged(path, "a line is not in the format of its version", exception);
        }
    }

    private static void Verify(Stream file, string path)
    {
        // Only the start is read at first, since a large file of another kind may have no line ends.
        using StreamReader reader = new(file, leaveOpen: true);
        char[] start = new char[256];
        string title = new string(start, 0, reader.ReadBlock(start)).TrimStart().Split('\r', '\n')[0].TrimEnd();
        if (!title.StartsWith(Title, StringComparison.Ordinal) || !int.TryParse(title.AsSpan(Title.Length), NumberStyles.None, CultureInfo.InvariantCulture, out int version) || version < 1)
            throw new CheckpointException(path, CheckpointProblem.Damaged, $"is damaged or is no checkpoint: it does not begin with '{Title}{Version}'. Name another file, or restore this one from a copy.");
        if (version > Version)
            throw new CheckpointException(path, CheckpointProblem.LaterVersion, $"has format version {version}, and this release of Exacta reads up to version {Version}. Update Exacta, or name another file.");

        using IncrementalHash sum = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        string? last = null;
        foreach (string line in Lines(file))
        {
            if (last is not null)
                sum.AppendData(Encoding.UTF8.GetBytes(last + "\n"));
            last = line;
        }

        if (last != SumLabel + Convert.ToHexStringLower(sum.GetHashAndReset()))
            throw Damaged(path, last?.StartsWith(SumLabel, StringComparison.Ordinal) == true ? "its checksum does not match" : "it does not end with its checksum");
    }

    private static IEnumerable<string> Lines(Stream file)
    {
        file.Position = 0;
        using StreamReader reader = new(file, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
                yield return line.Trim();
        }
    }

    private static CheckpointException Damaged(string path, string how, Exception? cause = null) =>
        new(path, CheckpointProblem.Damaged, $"is damaged: {how}. Restore it from a copy, or delete it to start again.", cause);

    private static void WriteHeader(Utf8JsonWriter json, StudyLedger ledger, long seed, StudyFailure[] failures)
    {
        json.WriteString("study", ledger.Layout.Name);
        json.WriteNumber("seed", seed);
        json.WriteNumber("replications", ledger.Replications);
        WriteArray("designs", ledger.Layout.Labels, json.WriteStringValue);
        WriteArray("columns", ledger.Layout.Columns, json.WriteStringValue);
        WriteArray("failures", failures, failure =>
        {
            json.WriteStartObject();
            json.WriteNumber("design", failure.Design);
            json.WriteNumber("cell", failure.Cell);
            json.WriteNumber("replication", failure.Replication);
            json.WriteString("message", failure.Message);
            json.WriteEndObject();
        });

        void WriteArray<T>(string name, IEnumerable<T> items, Action<T> write)
        {
            json.WriteStartArray(name);
            foreach (T item in items)
                write(item);
            json.WriteEndArray();
        }
    }

    private static long ReadHeader(JsonElement json, StudyLedger ledger, Action<CheckpointHeader> accept)
    {
        CheckpointHeader header = new(Text(json.GetProperty("study")), json.GetProperty("seed").GetInt64(), Whole(json, "replications"), Texts("designs"), Texts("columns"));
        accept(header);
        ledger.AddFailures([.. json.GetProperty("failures").EnumerateArray().Select(
            failure => new StudyFailure(Whole(failure, "design"), Whole(failure, "cell"), Whole(failure, "replication"), Text(failure.GetProperty("message"))))]);
        return header.Seed;

        string[] Texts(string name) => [.. json.GetProperty(name).EnumerateArray().Select(Text)];
        static string Text(JsonElement element) => element.GetString() ?? "";
    }

    private static void WriteBlock(Utf8JsonWriter json, StudyLedger ledger, int first, int count)
    {
        ReadOnlySpan<double> rows = ledger.Rows(first, count);
        byte[] bytes = new byte[rows.Length * sizeof(double)];
        for (int i = 0; i < rows.Length; i++)
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(i * sizeof(double)), rows[i]);
        json.WriteNumber("first", first);
        json.WriteNumber("count", count);
        json.WriteBase64String("rows", bytes);
    }

    private static StudyBlock ReadBlock(JsonElement json)
    {
        byte[] bytes = json.GetProperty("rows").GetBytesFromBase64();
        double[] rows = new double[bytes.Length / sizeof(double)];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(i * sizeof(double)));
        return new(Whole(json, "first"), Whole(json, "count"), rows, []);
    }

    private static int Whole(JsonElement json, string name) => json.GetProperty(name).GetInt32();
}
