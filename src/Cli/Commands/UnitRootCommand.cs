using System.CommandLine;

namespace Exacta.Cli;

internal sealed class UnitRootCommand : SeriesCommand
{
    private readonly Option<bool> trend = Flag.Switch("--trend", "Include a linear trend beside the constant.");
    private readonly Option<int?> lags = Flag.Whole("--lags", "K", "The number of lagged changes. Default: 1.", least: 0);
    private readonly Option<Tail?> tail = Flag.Choice<Tail>("--tail", "Default: lower, against stationarity; upper is against an explosive root.");
    private readonly Option<bool> noCertify = Flag.Switch("--no-certify", "Report the largest p-value found, without the work of proving it the largest.");

    public UnitRootCommand()
        : base("unit-root", "Test a time series for a unit root, by the maximized augmented Dickey-Fuller test.", "nelson-plosser.csv --column real_gnp --log --trend --lags 1", "999") =>
        DeclareWithFile([.. SeriesFlags, trend, lags, tail, noCertify]);

    protected override Outcome Run(Invocation call)
    {
        (Table table, Column series) = ReadSeries(call);
        (int lagCount, bool hasTrend) = (call.Get(lags) ?? 1, call.Get(trend));
        call.Wording.Say("--lags is", insteadOf: "lags is");
        MaximizedResult result = StandardTests.DickeyFuller(series.Values, lagCount, hasTrend, Simulation.ForTest(call, call.Get(tail)) with { Certify = !call.Get(noCertify) });

        string title = $"Unit root in {series.Quoted}";
        Report heading = new Report(title).Row("Regression", $"constant{(hasTrend ? ", trend" : "")} and {lagCount} lagged {(lagCount == 1 ? "change" : "changes")}");
        return new Outcome(heading, () => lagCount == 0 ? Plot.NullDistribution(result, new() { Title = title }) : Plot.PValueProfile(result, null, new() { Title = title }))
            .Set(Json.Of(result)).Set("lags", lagCount).Set("trend", hasTrend)
            .Set("isCertified", result.IsCertified).Set("upperBound", result.UpperBound).Set("isDecisionSettled", result.IsDecisionSettled)
            .Set("localPValue", Json.Number(result.LocalPValue)).Set("maximizer", Json.Array(result.Maximizer.Select(value => Json.Number(value))))
            .From(table).Show(result, result.Warnings);
    }
}
