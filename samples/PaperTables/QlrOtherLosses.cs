using Exacta;

namespace PaperTables;

/// <summary>
/// The size of the QLR tests for the losses that Bertail and Lavergne (2020) do not simulate. Each response depends on a normal x2
/// only through its absolute value, so the model is wrong and, by symmetry, the best slope on x2 is zero.
/// </summary>
internal static class QlrOtherLosses
{
    private static readonly Dictionary<string, (Loss Loss, Response Draw)> Designs = new()
    {
        ["expectile 0.75"] = (Loss.Expectile(0.75), Continuous),
        ["Huber 1.345"] = (Loss.Huber(1.345), Continuous),
        ["logit"] = (Loss.Logit, (x1, size, ref rng) => rng.Logistic() < x1 / 2 + size - 1 ? 1 : 0),
        ["Poisson"] = (Loss.Poisson, (x1, size, ref rng) => rng.Poisson((1 + size) * rng.LogNormal(x1 / 4, 0.5))),
        ["median, whole numbers"] = (Loss.Median, (x1, size, ref rng) => Math.Round(Continuous(x1, size, ref rng))),
    };

    private static readonly QlrMethod[] Methods =
        [QlrMethod.NullFastDoubleBootstrap, QlrMethod.NullBootstrap, QlrMethod.RobustNullBootstrap, QlrMethod.Robust, QlrMethod.Wald];

    private delegate double Response(double x1, double size, ref Rng rng);

    public static PaperTable Table { get; } = new("qlr-other-losses", "Size of the QLR tests for the other losses under a wrong model, 499 resamples", Build, Quick: 20, Full: 2000);

    private static double Continuous(double x1, double size, ref Rng rng) => x1 / 2 + size + (1 + size / 2) * rng.StudentT(5);

    private static Study Build(bool full) => Methods.Aggregate(
        Study.Create("Other losses, 200 rows", [.. Designs.Keys], (string design, ref Rng rng) => Fit(design, ref rng)),
        (study, method) => study.Test(method.ToString(), (fit, trial) =>
            Qlr.Test(fit, [("x2", 0)], new() { Method = method, Replications = 499, Seed = trial.Seed, Threads = 1, CancellationToken = trial.CancellationToken })));

    private static RegressionFit Fit(string design, ref Rng rng)
    {
        double[] x1 = new double[200], x2 = new double[200], y = new double[200];
        for (int i = 0; i < y.Length; i++)
        {
            (x1[i], x2[i]) = (rng.Normal(), rng.Normal());
            y[i] = Designs[design].Draw(x1[i], Math.Abs(x2[i]), ref rng);
        }

        return Regression.Fit(y, [("x1", x1), ("x2", x2)], Designs[design].Loss);
    }
}
