using System.Text.RegularExpressions;

namespace Exacta.Cli;

/// <summary>Makes text from files and arguments safe to print: a terminal shows its control codes, and obeys none.</summary>
internal static partial class Printable
{
    private const int MaxQuoted = 60;
    private const int MaxListed = 50;

    public static string Line(string text) => Control().Replace(text, code => $"\\u{(int)code.Value[0]:X4}");

    /// <summary>Keeps the line ends, for the tool's own reports.</summary>
    public static string Lines(string text) => string.Join(Environment.NewLine, text.Split(Environment.NewLine).Select(Line));

    public static string Quote(string text) => $"'{Line(text.Length > MaxQuoted ? text[..MaxQuoted] + "..." : text)}'";

    public static string List(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MaxListed).Select(Quote)) + (names.Count > MaxListed ? $" and {names.Count - MaxListed} more" : "");

    // The second group reorders or breaks the text around it.
    [GeneratedRegex(@"[\p{Cc}]|[\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069]")]
    private static partial Regex Control();
}
