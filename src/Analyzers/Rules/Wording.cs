using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers;

/// <summary>Spells the parts of messages, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestExcerpt = 40;

    public static string Number(double value, int digits = 6) => (value == 0 ? 0 : value).ToString("G" + digits, CultureInfo.InvariantCulture);

    /// <summary>Two different numbers, with as few digits as tell them apart.</summary>
    public static (string First, string Second) Apart(double first, double second)
    {
        int digits = 3;
        while (digits < 17 && Number(first, digits) == Number(second, digits))
            digits++;
        return (Number(first, digits), Number(second, digits));
    }

    public static string Names(IEnumerable<string> names) => string.Join(" and ", names.Select(name => $"'{name}'"));

    public static string Excerpt(SyntaxNode syntax)
    {
        string line = syntax.ToString().Split('\r', '\n')[0];
        return line.Length > LongestExcerpt ? line.Substring(0, LongestExcerpt) + "..." : line;
    }
}
