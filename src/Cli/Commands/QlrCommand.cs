using System.CommandLine;

namespace Exacta.Cli;

internal sealed class QlrCommand : FileCommand
{
    // Huber's loss is 95% efficient at 1.345 standard deviations, and a normal law's is 1.4826 median absolute deviations.
    private const double ThresholdPerMedianResidual = 1.345 * 1.4826;

    private readonly Option<string> response = Flag.Text("--response", "C", "The column to explain.").Required();
    private readonly Option<string[]> predictors = Flag.List("--predictors", "A,B", "The columns that explain it. An intercept is added.").Required();
    private readonly Option<string[]> test = Flag.List("--test", "A=0.5,B=0", "The values of coefficients under the null hypothesis. The intercept is called intercept.").Required();
    private readonly Option<LossKind?> loss = Flag.Choice<LossKind>("--loss", "Default: least-squares.");
    private readonly Option<double?> tau = Flag.Probability("--tau", "T", "The level of a quantile or expectile. Default: 0.5.");
    private readonly Option<double?> threshold = Flag.Positive("--threshold", "C", "Where the huber loss turns linear, in units of the response. Default: 1.345 robust standard deviations.");
    private readonly Option<QlrMethod?> method = Flag.Choice<QlrMethod>("--method", "Default: robust-null-bootstrap for one restriction under least squares, otherwise null-fast-double-bootstrap.");

    public QlrCommand()
        : base("qlr", "Test regression coefficients by a quasi likelihood ratio, which allows the model to be wrong.",
            "engel.csv --response foodexp --predictors income --test income=0.5 --loss quantile --tau 0.5") =>
        DeclareWithFile(response, predictors, test, loss, tau, threshold, method);

    private enum LossKind
    {
        LeastSquares,
        Quantile,
        Expectile,
        Huber,
        Logit,
        Poisson,
    }

    protected override Outcome Run(Invocation call)
    {
        LossKind kind = call.Get(loss) ?? LossKind.LeastSquares;
        if (call.Get(tau) is not null && kind is not (LossKind.Quantile or LossKind.Expectile))
            throw new ToolException($"--tau has no meaning for the {Spelling.Of(kind)} loss. Add --loss quantile or --loss expectile, or leave it out.");
        if (call.Get(threshold) is not null && kind != LossKind.Huber)
            throw new ToolException($"--threshold has no meaning for the {Spelling.Of(kind)} loss. Add --loss huber, or leave it out.");
        (string Name, double Value)[] claims = [.. call.Get(test)!.Select(ReadClaim)];

        ColumnRequest[] requests = [new(call.Get(response)), .. call.Get(predictors)!.Select(name => new ColumnRequest(name))];
        Table table = Read(call, requests);
        Column[] columns = [.. requests.Select(request => table[request])];
        if (columns.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new ToolException($"Column {Printable.Quote(repeated)} is named twice in --response and --predictors. Name each column once.");

        Column explained = columns[0];
        if (kind == LossKind.Logit)
            table.Require(explained, value => value is >= 0 and <= 1, "does not suit the logit loss, which needs responses from 0 to 1. Recode the column, or choose another --loss.");
        if (kind == LossKind.Poisson)
            table.Require(explained, value => value >= 0, "does not suit the poisson loss, which needs responses of 0 or more. Correct it, or choose another --loss.");

        call.Wording.Say($"column {explained.Quoted}", insteadOf: "'response'");
        (string Name, double[] Values)[] design = [.. columns[1..].Select(column => (Printable.Line(column.Name), column.Values))];
        Restriction[] hypothesis = [.. claims.Select(claim => Restriction.Fix(Coefficient(claim.Name, columns[1..]), claim.Value))];
        double? huberThreshold = kind == LossKind.Huber ? call.Get(threshold) ?? UsualThreshold(explained.Values, design) : null;
        RegressionFit fit = Regression.Fit(explained.Values, design, LossOf(kind, call.Get(tau) ?? 0.5, huberThreshold));
        QlrResult result = Qlr.Test(fit, hypothesis, Simulation.Apply(call, new QlrOptions { Alpha = Simulation.Alpha(call), Method = call.Get(method), KeepSimulated = call.PlotFile is not null }));

        return new Outcome(new Report($"Regression of {explained.Quoted}"), () => Plot.NullDistribution(result))
            .Set(Json.Decision(result).WithSimulation(result.Replications, result.Seed, result.SimulationError))
            .Set("qlr", Json.Number(result.Qlr)).Set("method", Spelling.Of(result.Method)).Set("loss", Spelling.Of(kind)).Set("threshold", Json.Number(huberThreshold))
            .Set("coefficients", Json.Named(fit.Names, fit.Coefficients)).Set("standardErrors", Json.Named(fit.Names, fit.StandardErrors))
            .From(table).Show(fit, fit.Warnings).Show(result, result.Warnings);
    }

    private static (string Name, double Value) ReadClaim(string text) =>
        text.LastIndexOf('=') is > 0 and int equals && Flag.ReadNumber(text[(equals + 1)..]) is { } value
            ? (text[..equals], value)
            : throw new ToolException($"--test has {Printable.Quote(text)}. Give a name and its value, with a decimal point, as in --test A=0.5,B=0.");

    private static string Coefficient(string name, Column[] design)
    {
        string[] names = [.. design.Select(column => column.Name)];
        return Names.Find(names, name) is [var index] ? Printable.Line(names[index])
            : Names.Find(["intercept", Regression.Intercept], name).Length > 0 ? Regression.Intercept
            : throw new ToolException($"--test names {Printable.Quote(name)}, which is not among --predictors. The coefficients are 'intercept', {Printable.List(names)}.");
    }

    private static Loss LossOf(LossKind kind, double level, double? huberThreshold) => kind switch
    {
        LossKind.Quantile => Loss.Quantile(level),
        LossKind.Expectile => Loss.Expectile(level),
        LossKind.Huber => Loss.Huber(huberThreshold.GetValueOrDefault()),
        LossKind.Logit => Loss.Logit,
        LossKind.Poisson => Loss.Poisson,
        _ => Loss.LeastSquares,
    };

    private static double UsualThreshold(double[] explained, (string Name, double[] Values)[] design)
    {
        double[] sizes = [.. Regression.Fit(explained, design, Loss.Median).Residuals.Select(Math.Abs)];
        double typical = Stats.Median(sizes);

        // Rounded, so that the threshold in the report can be typed again.
        return typical > 1e-12 * sizes.Max()
            ? Flag.ReadNumber(Report.Number(ThresholdPerMedianResidual * typical)).GetValueOrDefault()
            : throw new ToolException("Most rows lie exactly on the median regression, so its residuals give no scale for the huber loss. Pass --threshold.");
    }
}
