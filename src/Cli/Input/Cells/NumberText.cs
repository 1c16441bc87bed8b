using System.Globalization;

namespace Exacta.Cli;

/// <summary>Reads a cell as a number, under either decimal mark.</summary>
internal static class NumberText
{
    // Spaces of four widths, and the Swiss apostrophe.
    private const string NeutralGroupMarks = " \u00A0\u2009\u202F'\u2019";

    private const int MaxLength = 400;

    /// <summary>The finite number that a cell spells under a decimal mark, or null.</summary>
    public static double? Read(ReadOnlySpan<char> cell, DecimalMark mark)
    {
        if (cell.Length is 0 or > MaxLength)
            return null;

        (char point, char group) = mark == DecimalMark.Point ? ('.', ',') : (',', '.');
        Span<char> plain = stackalloc char[cell.Length];
        int length = 0, start = cell[0] is '-' or '+' or '\u2212' ? 1 : 0;
        int end = cell.IndexOfAny(point, 'e', 'E') is >= 0 and int found ? found : cell.Length;
        if (!IsGrouped(cell[start..end], group))
            return null;

        for (int i = 0; i < cell.Length; i++)
        {
            if (i >= end && cell[i] == group)
                return null;
            if (i < start || i >= end || char.IsAsciiDigit(cell[i]))
                plain[length++] = cell[i] == point ? '.' : cell[i] == '\u2212' ? '-' : cell[i];
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }

    public static bool IsNumber(string cell) => Read(cell, DecimalMark.Point) is not null || Read(cell, DecimalMark.Comma) is not null;

    /// <summary>The only mark under which a cell is a number; null if it is one under both or neither.</summary>
    public static DecimalMark? MarkShownBy(string cell) => (Read(cell, DecimalMark.Point), Read(cell, DecimalMark.Comma)) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => null,
    };

    // Bare digits, or groups of three under one mark. In India the groups before the last have two: 12,34,567.
    private static bool IsGrouped(ReadOnlySpan<char> whole, char group)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
            return true;

        char mark = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || (mark != group && !NeutralGroupMarks.Contains(mark)))
            return false;

        ReadOnlySpan<char> rest = whole[(first + 1)..];
        int size = 0;
        foreach (Range range in rest.Split(mark))
        {
            size = rest[range].Length;
            if (!(size == 3 || (size == 2 && mark == ',')) || rest[range].ContainsAnyExceptInRange('0', '9'))
                return false;
        }

        return size == 3;
    }
}
