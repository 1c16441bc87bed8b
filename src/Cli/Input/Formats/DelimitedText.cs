using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Exacta.Cli;

/// <summary>A text file, which can be split into rows by any separator.</summary>
internal sealed partial class DelimitedText
{
    // Past this length a cell is taken to be the rest of the file, swallowed by a stray quotation mark.
    private const int MaxCellLength = 1 << 20;

    private readonly InputFile file;
    private readonly Encoding encoding;

    public DelimitedText(InputFile file, ReadOptions options)
    {
        this.file = file;
        (encoding, IsEncodingAssumed) = TextEncoding.Of(file.Bytes, options);
        if (file.Bytes.Count(encoding.GetBytes("\n")) > InputFile.MaxRows)
            throw file.TooManyRows();

        string start = encoding.GetString(file.Bytes[..Math.Min(file.Bytes.Length, 4096)]);
        int controls = start.Count(letter => letter is (> '\0' and < '\t') or (> '\r' and < '\u001A'));
        if (controls > 2 + start.Length / 50 || start.Count('\0') > start.Length * 0.9)
            throw new ToolException($"The content of {file.Name} is not text or an Excel workbook. Unpack it if it is compressed, or save it as CSV or xlsx.");

        Declared = SeparatorLine().Match(start) is { Success: true } line
            ? Enum.GetValues<Separator>().First(separator => Delimiter(separator) == line.Groups[1].Value)
            : null;
    }

    public bool IsEncodingAssumed { get; }

    /// <summary>The separator named by a first line such as <c>sep=;</c>.</summary>
    public Separator? Declared { get; }

    public IEnumerable<Row> Rows(Separator separator) => (separator switch
    {
        Separator.None => Lines(line => [Unquoted(Row.Trim(line))]),
        Separator.Space => Lines(Words),
        _ => Records(separator),
    }).Skip(Declared is null ? 0 : 1);

    private static string Delimiter(Separator separator) => separator switch
    {
        Separator.Tab => "\t",
        Separator.Semicolon => ";",
        Separator.Comma => ",",
        Separator.Bar => "|",
        _ => " ",
    };

    // Columns that are lined up with runs of spaces are not CSV, whose parsers would see empty cells between them.
    private static string[] Words(string line)
    {
        List<string> cells = [];
        foreach (ValueMatch word in Word().EnumerateMatches(line))
            cells.Add(Row.Trim(Unquoted(line.Substring(word.Index, word.Length))));
        return [.. cells];
    }

    private static string Unquoted(string cell) => cell is ['"', .. var inside, '"'] && !inside.Contains('"') ? inside.Trim() : cell;

    private IEnumerable<Row> Records(Separator separator)
    {
        bool hasOpenQuote = false;
        using CsvParser parser = new(Open(), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Delimiter(separator),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = 1 << 16,
            MaxFieldSize = MaxCellLength,

            // A stray mark within a line, as in 5" disk, is just text. One that runs over a line end has swallowed rows.
            BadDataFound = bad => hasOpenQuote |= bad.Field.AsSpan().ContainsAny('\r', '\n'),
        });

        for (int number = 1; !hasOpenQuote && Next() is { } cells; number++)
            yield return new(number, cells) { HasOpenQuote = hasOpenQuote };

        string[]? Next()
        {
            try
            {
                return parser.Read() ? Array.ConvertAll(parser.Record!, Row.Trim) : null;
            }
            catch (MaxFieldSizeException)
            {
                hasOpenQuote = true;
                return [];
            }
        }
    }

    private IEnumerable<Row> Lines(Func<string, string[]> split)
    {
        using StreamReader reader = Open();
        for (int number = 1; reader.ReadLine() is { } line; number++)
            yield return new(number, split(line));
    }

    private StreamReader Open() => new(file.Open(), encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16);

    [GeneratedRegex("""^\uFEFF?"?sep=([\t;,| ])"?[\t;, ]*[\r\n]""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("""(?:"(?>[^"\\]|\\.|"")*")|[^ \t]+""")]
    private static partial Regex Word();
}
