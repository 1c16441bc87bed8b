using System.Globalization;
using System.Text;

namespace Exacta;

/// <summary>Makes any text fit to be drawn: on one line, within a width, and never as markup.</summary>
internal static class Wording
{
    /// <summary>A space of no width, which is put where OxyPlot would see markup and taken out before drawing.</summary>
    private const string Separator = "\u200B";

    public static string Count(int number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Percent(double share) => Report.Number(100 * share) + "%";

    public static string Decision(bool rejects, double alpha) => $"{(rejects ? "reject" : "do not reject")} at {Report.Number(alpha)}";

    /// <summary>Keeps OxyPlot from reading x_{1} and x^{2} as a subscript and a power.</summary>
    public static string Literal(string text) => text.Replace("{", Separator + "{", StringComparison.Ordinal);

    /// <summary>The text with a space for each control character, and without what XML cannot hold.</summary>
    public static string Plain(string text)
    {
        StringBuilder plain = new(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value is not (0x200B or 0xFEFF or 0xFFFE or 0xFFFF))
                plain.Append(Rune.IsControl(rune) ? " " : rune.ToString());
        }

        return plain.ToString();
    }

    /// <summary>The text, with its middle left out if it is too wide: labels of designs often differ only at the end.</summary>
    public static string Shorten(string text, double width, double size)
    {
        text = Plain(text);
        if (Typeface.Width(text, size) <= width)
            return text;
        Rune[] runes = [.. text.EnumerateRunes()];
        double half = (width - size) / 2;
        return $"{string.Concat(Leading(runes, half, size))}…{string.Concat(Leading(Enumerable.Reverse(runes), half, size).Reverse())}";
    }

    public static List<string> Wrap(string text, double width, double size, int most)
    {
        List<string> lines = [];
        string rest = Plain(text).Trim();
        while (rest.Length > 0 && lines.Count < most - 1)
        {
            int fits = Leading(rest.EnumerateRunes(), width, size).Sum(rune => rune.Utf16SequenceLength);
            int end = fits < rest.Length && rest.LastIndexOf(' ', fits) is > 0 and var space ? space : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return rest.Length > 0 ? [.. lines, Shorten(rest, width, size)] : lines;
    }

    private static IEnumerable<Rune> Leading(IEnumerable<Rune> runes, double width, double size) =>
        runes.TakeWhile(rune => (width -= size * Typeface.Room(rune)) >= 0);
}
