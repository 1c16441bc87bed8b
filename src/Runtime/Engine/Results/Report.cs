using System.Globalization;
using System.Text;

namespace Exacta;

/// <summary>The one layout in which results print: a title, aligned rows, then warnings. It is the same in every culture.</summary>
internal sealed class Report(string title)
{
    private readonly List<(string Label, string Text)> rows = [];
    private readonly List<string> notes = [];

    /// <summary>A number to four significant digits, but with all its whole digits up to a billion.</summary>
    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is >= 1000 and < 1e9 ? "F0" : "G4", CultureInfo.InvariantCulture);

    public static string Describe(Guarantee guarantee) => guarantee switch
    {
        Guarantee.Exact => "exact",
        Guarantee.LevelExact => "level-exact",
        Guarantee.Asymptotic => "asymptotic",
        _ => "approximate",
    };

    public static string Decision(bool rejects, double alpha) => $"{(rejects ? "reject" : "do not reject")} at {Number(alpha)}";

    /// <summary>Adds the row of the seed, if there is one.</summary>
    public Report Seed(long? seed) => seed is { } value ? Row("Seed", value.ToString(CultureInfo.InvariantCulture)) : this;

    public Report Row(string label, double value) => Row(label, Number(value));

    public Report Row(string label, string text)
    {
        rows.Add((label, text));
        return this;
    }

    /// <summary>Adds a sentence below the rows.</summary>
    public Report Note(string sentence)
    {
        notes.Add(sentence);
        return this;
    }

    public Report Warnings(IEnumerable<string> warnings)
    {
        notes.AddRange(warnings.Select(warning => "Warning: " + warning));
        return this;
    }

    public override string ToString()
    {
        int width = rows.Count == 0 ? 0 : rows.Max(row => row.Label.Length);
        StringBuilder text = new(title);
        foreach ((string label, string value) in rows)
            text.AppendLine().Append("  ").Append(label.PadRight(width + 2)).Append(value);
        foreach (string note in notes)
            text.AppendLine().Append("  ").Append(note);
        return text.ToString();
    }
}
