using System.CommandLine;

namespace Exacta.Cli;

/// <summary>A command on one time series.</summary>
internal abstract class SeriesCommand(string name, string description, string example, string defaultReplications) : FileCommand(name, description, example, defaultReplications)
{
    private readonly Option<string> column = Flag.Text("--column", "C", "The series, oldest value first.").Required();
    private readonly Option<bool> log = Flag.Switch("--log", "Take the natural logarithm of the series.");

    protected Option[] SeriesFlags => [column, log];

    /// <summary>The series, under the name that the report gives it.</summary>
    protected (Table Table, Column Series) ReadSeries(Invocation call)
    {
        ColumnRequest request = new(call.Get(column)) { IsSeries = true };
        Table table = Read(call, request);
        Column series = table[request];
        call.Wording.Say($"column {series.Quoted}", insteadOf: "'series'");
        if (!call.Get(log))
            return (table, series);

        table.Require(series, value => value > 0, "has no logarithm. Leave out --log, or correct the value.");

        // The library's logarithm is the same to the last bit on every system, so a seed still fixes the result.
        return (table, series with { Name = $"log({series.Name})", Values = [.. series.Values.Select(value => CompilerServices.ScalarMath.Log(value))] });
    }
}
