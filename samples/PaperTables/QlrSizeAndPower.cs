using Exacta;
using MathNet.Numerics.Distributions;

namespace PaperTables;

/// <summary>
/// The designs of Bertail and Lavergne (2020): 200 rows, a fit on 1, x1 and a lognormal x2, and a test that x2 has no slope.
/// The expected rates come from an independent simulation in R.
/// </summary>
internal static class QlrSizeAndPower
{
    private const string Classical = "classical F";

    private static readonly Design Correct = new("C", Interaction: 0, Spread: 0);
    private static readonly Design Wrong = new("M", Interaction: 0.5, Spread: 0.5);
    private static readonly Design Power = Wrong with { Label = "M, slope 0.5", Slope = 0.5 };
    private static readonly Design Cauchy = Wrong with { Label = "M, Cauchy errors", Freedom = 1 };
    private static readonly Design Quartile = Wrong with { Label = "first quartile", Interaction = 0, Tau = 0.25, Shift = -StudentT.InvCDF(0, 1, 5, 0.25) };

    private static readonly QlrMethod[] MeanMethods =
    [
        QlrMethod.Robust, QlrMethod.NullBootstrap, QlrMethod.NullFastDoubleBootstrap, QlrMethod.RecenteredBootstrap,
        QlrMethod.RecenteredFastDoubleBootstrap, QlrMethod.RobustNullBootstrap, QlrMethod.RobustRecenteredBootstrap,
    ];

    private static readonly QlrMethod[] DoubleMethods = [QlrMethod.NullDoubleBootstrap, QlrMethod.RecenteredDoubleBootstrap];

    private static readonly QlrMethod[] MedianWarpMethods =
        [QlrMethod.Wald, QlrMethod.Robust, QlrMethod.WaldBootstrap, QlrMethod.NullBootstrap, QlrMethod.NullFastDoubleBootstrap];

    private static readonly QlrMethod[] MedianMethods = [.. MedianWarpMethods, QlrMethod.Percentile];

    public static IReadOnlyList<PaperTable> Tables { get; } =
    [
        new("qlr-least-squares", "Bertail and Lavergne (2020): size and power for least squares, 199 resamples", _ => LeastSquares(), Quick: 200, Full: 4000)
        {
            Expected =
            [
                Expected.Rate(Correct, Classical, .050, 4000), Expected.Rate(Wrong, Classical, .407, 4000), Expected.Rate(Power, Classical, .784, 2000),
                .. Rates(Correct, MeanMethods, 4000, .057, .034, .045, .069, .081, .048, .061),
                .. Rates(Wrong, MeanMethods, 4000, .079, .023, .029, .151, .148, .044, .053),
                .. Rates(Power, MeanMethods, 2000, .439, .314, .334, .563, .542, .331, .313),
            ],
        },
        new("qlr-double", "The same for the full double bootstrap, 199 by 99 resamples", _ => AsUsed("Least squares, double bootstrap", DoubleMethods, 199, median: false), Quick: 30, Full: 1000)
        {
            Expected = [.. Rates(Correct, DoubleMethods, 2000, .028, .065), .. Rates(Wrong, DoubleMethods, 3000, .013, .064), .. Rates(Power, DoubleMethods, 1000, .133, .289)],
        },
        new("qlr-median", "The same for median regression, 79 resamples", _ => AsUsed("Median regression", MedianMethods, 79, median: true), Quick: 100, Full: 2500)
        {
            Expected =
            [
                .. Rates(Correct, MedianMethods, 2000, .088, .066, .079, .008, .031, .034),
                .. Rates(Wrong, MedianMethods, 2500, .165, .121, .104, .016, .042, .050),
                .. Rates(Power, MedianMethods, 1000, .500, .517, .287, .336, .423, .434),
            ],
        },
        new("qlr-least-squares-warp", "Size for least squares at warp speed, as the paper measures it", _ => AtWarpSpeed("Least squares at warp speed", [Correct, Wrong], MeanMethods, median: false), Quick: 2000, Full: 20_000)
        {
            Expected =
            [
                .. Rates(Correct, MeanMethods, 20_000, .057, .040, .040, .054, .048, .040, .041),
                .. Rates(Wrong, MeanMethods, 20_000, .088, .052, .042, .115, .089, .020, .022),
            ],
        },
        new("qlr-median-warp", "Size for quantile regression at warp speed", _ => AtWarpSpeed("Quantile regression at warp speed", [Correct, Wrong, Cauchy, Quartile], MedianWarpMethods, median: true), Quick: 500, Full: 10_000)
        {
            Expected =
            [
                .. Rates(Correct, MedianWarpMethods, 10_000, .099, .081, .031, .013, .030),
                .. Rates(Wrong, MedianWarpMethods, 10_000, .155, .117, .035, .027, .039),
                .. Rates(Cauchy, MedianWarpMethods, 10_000, .130, .102, .038, .022, .033),
                .. Rates(Quartile, MedianWarpMethods, 10_000, .168, .114, .039, .023, .030),
            ],
        },
    ];

    private static Study<Design, RegressionFit> LeastSquares() => AsUsed("Least squares", MeanMethods, 199, median: false).Test(Classical, (fit, _) =>
    {
        double ratio = Qlr.Test(fit, [("x2", 0)], new() { Method = QlrMethod.Robust }).Qlr / (2 * fit.TotalLoss / fit.DegreesOfFreedom);
        return 1 - FisherSnedecor.CDF(1, fit.DegreesOfFreedom, ratio);
    });

    /// <summary>Each sample gets its own whole bootstrap, as it would from a user.</summary>
    private static Study<Design, RegressionFit> AsUsed(string name, QlrMethod[] methods, int resamples, bool median) => methods.Aggregate(
        Create(name, [Correct, Wrong, Power], median).WithNull(design => design == Power ? Wrong : design),
        (study, method) => study.Test(method.ToString(), (fit, trial) => Run(fit, trial, method, resamples)));

    /// <summary>Each sample gets one resample, and all are pooled for the critical value.</summary>
    private static Study<Design, RegressionFit> AtWarpSpeed(string name, Design[] designs, QlrMethod[] methods, bool median) => methods.Aggregate(
        Create(name, designs, median),
        (study, method) => method is QlrMethod.Wald or QlrMethod.Robust
            ? study.Test(method.ToString(), (fit, trial) => Run(fit, trial, method, 1))
            : study.WarpSpeedTest(method.ToString(), (fit, trial) =>
            {
                QlrResult result = Run(fit, trial, method, 1);
                return new(result.Statistic, result.Simulated[0], result.SecondLevel is [double second] ? second : null);
            }));

    private static QlrResult Run(RegressionFit fit, StudyTrial<Design> trial, QlrMethod method, int resamples) => Qlr.Test(fit, [("x2", 0)], new()
    {
        Method = method,
        Replications = resamples,
        InnerReplications = 99,
        KeepSimulated = true,
        Seed = trial.Seed,
        Threads = 1,
        CancellationToken = trial.CancellationToken,
    });

    private static Study<Design, RegressionFit> Create(string name, Design[] designs, bool median) => Study.Create(name, designs, (Design design, ref Rng rng) =>
    {
        double[] x1 = new double[200], x2 = new double[200], y = new double[200];
        for (int i = 0; i < y.Length; i++)
        {
            x1[i] = rng.Normal();
            x2[i] = (rng.LogNormal() - Math.Sqrt(Math.E)) / Math.Sqrt(Math.E * (Math.E - 1));
            double error = (1 + design.Spread * Math.Abs(x2[i])) * (rng.StudentT(design.Freedom) + design.Shift);
            y[i] = design.Slope * x2[i] + design.Interaction * x1[i] * x2[i] + error;
        }

        return Regression.Fit(y, [("x1", x1), ("x2", x2)], median ? Loss.Quantile(design.Tau) : Loss.LeastSquares);
    }, label: design => design.Label);

    private static IEnumerable<Expected> Rates(Design design, QlrMethod[] methods, int samples, params double[] rates) =>
        methods.Zip(rates, (method, rate) => Expected.Rate(design, method.ToString(), rate, samples));

    /// <summary>The fit leaves out the interaction, and the errors, from Student's law, spread as x2 grows.</summary>
    private sealed record Design(string Label, double Interaction, double Spread, double Slope = 0, double Freedom = 5, double Tau = 0.5, double Shift = 0);
}
