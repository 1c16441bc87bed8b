using System.CommandLine;
using System.Text.Json.Nodes;

namespace Exacta.Cli;

internal sealed class ArOrderCommand : SeriesCommand
{
    private readonly Option<int?> order = Flag.Whole("--order", "P", "Test lag P in an autoregression of order P. Default: test one lag after another, and choose an order.", 1, 99);
    private readonly Option<int?> maxOrder = Flag.Whole("--max-order", "P", "The greatest order to choose. Default: 10 log10 n, but at most n / 5.", 1, 99);
    private readonly Option<Tail?> tail = Flag.Choice<Tail>("--tail", "With upper, the alternative is a positive coefficient. Default: both.");
    private readonly Option<RankScoreMethod?> method = Flag.Choice(
        "--method", "Where p-values come from. Default: monte-carlo for up to 1000 values or with --replications.", RankScoreMethod.MonteCarlo, RankScoreMethod.Asymptotic);

    public ArOrderCommand()
        : base("ar-order", "Find the order of an autoregression, or test one lag, by rank scores.", "lake-huron.csv --column level --order 2", "999") =>
        DeclareWithFile([.. SeriesFlags, order, maxOrder, tail, method]);

    protected override Outcome Run(Invocation call)
    {
        if (call.Get(order) is not null && call.Get(maxOrder) is not null)
            throw new ToolException("--order tests one lag, and --max-order limits a search through several. Give only one of them.");

        (Table table, Column series) = ReadSeries(call);
        AutoregressionOptions options = Simulation.Apply(call, new AutoregressionOptions { Alpha = Simulation.Alpha(call), Tail = call.Get(tail) ?? Tail.Both, Method = call.Get(method) });
        Report heading = new($"Autoregression of {series.Quoted}");
        if (call.Get(order) is { } lag)
        {
            RankScoreResult result = Autoregression.TestOrder(series.Values, lag, options);
            return new Outcome(heading, () => Plot.RankScores(result)).Set(ToJson(result)).Set("order", lag).From(table).Show(result, result.Warnings);
        }

        OrderIdentification found = Autoregression.IdentifyOrder(series.Values, call.Get(maxOrder), options);
        return new Outcome(heading, () => Plot.RankScores(found))
            .Set("order", found.Order).Set(ToJson(found.Steps[^1])).Set("steps", Json.Array(found.Steps.Select(ToJson))).From(table).Show(found, found.Warnings);
    }

    private static JsonObject ToJson(RankScoreResult step)
    {
        JsonObject json = Json.Decision(step).WithSimulation(step.Replications, step.Seed, step.Simulation?.SimulationError ?? 0);
        (json["lag"], json["tail"], json["method"]) = (step.Order, Spelling.Of(step.Tail), Spelling.Of(step.Method));
        (json["asymptoticPValue"], json["criticalValue"]) = (Json.Number(step.AsymptoticPValue), Json.Number(step.CriticalValue));
        return json;
    }
}
