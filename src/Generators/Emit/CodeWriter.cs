using System.Text;

namespace Exacta.Compiler;

/// <summary>Writes indented C#, with the same line ends on every machine.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int indent;

    /// <summary>Writes one line, or several.</summary>
    public CodeWriter Line(string lines = "")
    {
        foreach (string line in lines.Split('\n'))
            text.Append(' ', line.Length == 0 ? 0 : 4 * indent).Append(line.TrimEnd('\r')).Append('\n');
        return this;
    }

    /// <summary>Writes a header, if there is one, and what <paramref name="inside"/> writes, in braces.</summary>
    public CodeWriter Block(string? header, Action inside, string after = "")
    {
        if (header is not null)
            Line(header);
        Line("{");
        indent++;
        inside();
        indent--;
        return Line("}" + after);
    }

    /// <summary>The text, without its last line end.</summary>
    public override string ToString() => text.ToString().TrimEnd('\n');
}
