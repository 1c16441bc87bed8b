using System.Text.Json;
using System.Text.Json.Nodes;

namespace Exacta.Cli;

/// <summary>What a command found, ready to be printed as a report or as JSON.</summary>
/// <param name="heading">What was tested, on which data.</param>
/// <param name="draw">Makes the plot, if one is asked for.</param>
internal sealed class Outcome(Report heading, Func<Plot> draw)
{
    private readonly List<object> reports = [heading];
    private readonly List<string> warnings = [];
    private readonly JsonObject json = [];

    public IEnumerable<string> Warnings => warnings.Distinct();

    public Plot Draw() => draw();

    /// <summary>Adds a result of the library, which prints itself.</summary>
    public Outcome Show(object result, IEnumerable<string> resultWarnings)
    {
        reports.Add(result);
        warnings.AddRange(resultWarnings);
        return this;
    }

    /// <summary>Adds how many rows of a file were used and dropped.</summary>
    public Outcome From(Table table, string label = "Rows", string usedKey = "rows", string droppedKey = "droppedRows")
    {
        heading.Row(label, table.DescribeRows());
        warnings.AddRange(table.Warnings);
        return Set(usedKey, table.RowNumbers.Length).Set(droppedKey, table.Dropped.Length);
    }

    public Outcome Set(string key, JsonNode? value)
    {
        json[key] = value;
        return this;
    }

    public Outcome Set(JsonObject values)
    {
        foreach ((string key, JsonNode? value) in values)
            Set(key, value?.DeepClone());
        return this;
    }

    // The library prints its warnings within its reports, but the tool's belong on standard error.
    public string ToReport() => string.Join(Environment.NewLine + Environment.NewLine, reports.Select(report =>
        string.Join(Environment.NewLine, report.ToString()!.Split(Environment.NewLine).Where(line => !line.StartsWith("  Warning: ", StringComparison.Ordinal)))));

    public string ToJson(IEnumerable<string> shownWarnings) =>
        Set("warnings", new JsonArray([.. shownWarnings.Select(warning => JsonValue.Create(warning))])).json.ToJsonString(new JsonSerializerOptions { WriteIndented = true });
}
