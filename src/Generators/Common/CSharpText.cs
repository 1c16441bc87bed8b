using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Exacta.Compiler;

/// <summary>Spells names and values as C#, the same in every culture.</summary>
internal static class CSharpText
{
    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None ? "@" + name : name;

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(double value)
    {
        if (double.IsNaN(value))
            return "double.NaN";
        if (double.IsInfinity(value))
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        if (value == 0)
            return BitConverter.DoubleToInt64Bits(value) == 0 ? "0.0" : "-0.0";

        // "R" does not always round-trip on .NET Framework, where Visual Studio runs the compiler.
        string text = value.ToString("G15", CultureInfo.InvariantCulture);
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) || parsed != value)
            text = value.ToString("G17", CultureInfo.InvariantCulture);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    /// <summary>The default value of a parameter that has one.</summary>
    public static string DefaultValue(IParameterSymbol parameter) => parameter.ExplicitDefaultValue switch
    {
        null => "default!",
        double number => Literal(number),
        float number => $"(float)({Literal(number)})",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        string text => Literal(text),
        char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
        bool truth => Literal(truth),
        var whole => (parameter.Type.SpecialType == SpecialType.None ? $"({parameter.Type.Qualified()})" : "") + $"({Convert.ToString(whole, CultureInfo.InvariantCulture)})",
    };

    /// <summary>Text that stays text inside a comment or an XML doc: one line, with no markup.</summary>
    public static string Comment(string text) =>
        string.Concat(text.Select(c => c switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            _ => char.IsControl(c) || SyntaxFacts.IsNewLine(c) ? " " : c.ToString(),
        }));
}
