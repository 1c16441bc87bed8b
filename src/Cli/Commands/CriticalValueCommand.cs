using System.CommandLine;

namespace Exacta.Cli;

internal sealed class CriticalValueCommand : ToolCommand
{
    private readonly Option<string> table = Flag.Text(
        "--table", "FILE", "Critical values, in the columns n, alpha and critical, and perhaps m and se. Flags for reading it begin with --table-, as in --table-sheet.").Required();

    private readonly Option<double?> tableError = Flag.Number("--table-error", "SE", "The error in each tabulated value. Default: the column se, or 0.", "zero or a positive number", value => value >= 0);
    private readonly Option<string> simulated = Flag.Text("--simulated", "FILE", "Statistics simulated under the null hypothesis: one column under a header.").Required();
    private readonly Option<string> column = Flag.Text("--column", "C", "Which column of --simulated, if it has several.");
    private readonly Option<SampleSizes?> size = Flag.Parsed<SampleSizes>("--size", "N", "The sample size of the simulation, or N,M for two samples.", "a whole number from 1 up, or two as in 25,35", ReadSizes).Required();
    private readonly Option<double?> alpha = Flag.Probability("--alpha", "A", "The level.").Required();
    private readonly Option<Tail?> tail = Flag.Choice("--tail", "The tail that the table describes. Default: upper.", Tail.Upper, Tail.Lower, Tail.Absolute);
    private readonly Option<double?> priorError = Flag.Positive("--prior-error", "SD", "How far to trust the table at this size. A table of under four sizes needs it.");
    private readonly Option<double?> observed = Flag.Number("--observed", "T", "An observed statistic, to be given a p-value.", "a number, such as 2.5", _ => true);
    private readonly FileFlags simulatedFlags = new(), tableFlags = new("--table-");

    public CriticalValueCommand()
        : base("critical-value", "Combine a table of critical values with a short simulation.", "--table table.csv --simulated draws.csv --size 35 --alpha 0.05")
    {
        foreach (Option flag in tableFlags.All)
            flag.Hidden = true;
        Declare([table, tableError, simulated, column, size, alpha, tail, priorError, observed], [.. simulatedFlags.All, .. tableFlags.All]);
    }

    protected override Outcome Run(Invocation call)
    {
        (Table tableRows, CriticalValueTable criticalValues) = ReadTable(call);
        ColumnRequest request = new(call.Get(column));
        Table simulatedRows = call.Read(call.Get(simulated), simulatedFlags, request);
        Column draws = simulatedRows[request];

        call.Wording.Say($"column {draws.Quoted}", insteadOf: "'simulated'");
        call.Wording.Say("--prior-error", insteadOf: nameof(HybridOptions.PriorStandardDeviation));
        foreach (Tail each in Enum.GetValues<Tail>())
            call.Wording.Say($"--tail {Spelling.Of(each)}", insteadOf: $"Tail.{each}");

        SampleSizes sizes = call.Get(size)!.Value;
        HybridOptions options = new() { Alpha = call.Get(alpha)!.Value, Tail = call.Get(tail), PriorStandardDeviation = call.Get(priorError) };
        HybridResult? test = call.Get(observed) is { } statistic ? Hybrid.Test(criticalValues, sizes, statistic, draws.Values, options) : null;
        HybridCriticalValue critical = test?.CriticalValue ?? Hybrid.CriticalValue(criticalValues, sizes, draws.Values, options);

        return new Outcome(new Report($"Critical value of {draws.Quoted}"), () => test is null ? Plot.NullDistribution(critical) : Plot.NullDistribution(test))
            .Set("criticalValue", Json.Number(critical.Value)).Set("standardError", Json.Number(critical.StandardError))
            .Set("tableOnly", Json.Number(critical.TableOnly)).Set("simulationOnly", Json.Number(critical.SimulationOnly)).Set("tableWeight", Json.Number(critical.TableWeight))
            .Set("hasConflict", critical.HasConflict).Set("isExtrapolated", critical.IsExtrapolated)
            .Set("alpha", critical.Alpha).Set("tail", Spelling.Of(critical.Tail)).Set("guarantee", Spelling.Of(critical.Guarantee))
            .Set(test is null ? [] : Json.Decision(test))
            .From(tableRows, "Table rows", "tableRows", "droppedTableRows").From(simulatedRows, "Simulated rows")
            .Show((object?)test ?? critical, test?.Warnings ?? critical.Warnings);
    }

    private static SampleSizes? ReadSizes(string text) => Array.ConvertAll(text.Split(','), part => int.TryParse(part, out int value) && part[0] != '0' ? value : 0) switch
    {
        [> 0 and var n] => new SampleSizes(n),
        [> 0 and var n, > 0 and var m] => new SampleSizes(n, m),
        _ => (SampleSizes?)null,
    };

    private (Table Rows, CriticalValueTable Table) ReadTable(Invocation call)
    {
        ColumnRequest n = new("n"), m = new("m") { IsOptional = true }, level = new("alpha") { AllowsPercent = true }, critical = new("critical"), error = new("se") { IsOptional = true };
        Table rows = call.Read(call.Get(table), tableFlags, n, m, level, critical, error);
        foreach (Column sizes in new[] { rows[n], rows.Optional(m) }.OfType<Column>())
            rows.Require(sizes, value => double.IsInteger(value) && value is >= 1 and <= int.MaxValue, "is not a sample size. Use a whole number from 1 up.");

        IEnumerable<CriticalValueEntry> entries = rows[n].Values.Select((first, i) => new CriticalValueEntry(
            new SampleSizes((int)first, (int?)rows.Optional(m)?.Values[i]), rows[level].Values[i], rows[critical].Values[i], rows.Optional(error)?.Values[i] ?? 0));
        return (rows, new(entries, call.Get(tableError), (index, fault) => new ToolException($"Row {rows.RowNumbers[index]} of {rows.Source} {fault}")));
    }
}
