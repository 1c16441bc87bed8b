using Exacta;

namespace PaperTables;

/// <summary>
/// The design of El Bantli and Hallin (2001): Y(t) = 0.5 Y(t-1) - 0.2 Y(t-2) + theta Y(t-3) + e(t), from zeros, testing theta = 0.
/// The expected figures are from an independent simulation in R, since the paper's own table cannot be reproduced.
/// </summary>
internal static class RankScoreTables
{
    private static readonly double[] Thetas = [0, 0.1, 0.2, 0.3, 0.4];

    // Rejections in a thousand, for each theta.
    private static readonly (Errors Errors, string Test, double Level, int[] Rates)[] Powers =
    [
        (Errors.Normal, "K+", 0.05, [24, 129, 395, 706, 921]),
        (Errors.Normal, "K+", 0.01, [4, 29, 150, 433, 735]),
        (Errors.Normal, "K", 0.05, [31, 68, 268, 588, 853]),
        (Errors.Normal, "K", 0.01, [4, 16, 98, 326, 637]),
        (Errors.Normal, "LM", 0.05, [51, 135, 442, 787, 960]),
        (Errors.Normal, "LM", 0.01, [10, 38, 217, 573, 863]),
        (Errors.Normal, "z", 0.05, [37, 208, 569, 865, 979]),
        (Errors.Laplace, "K+", 0.05, [30, 197, 574, 876, 974]),
        (Errors.Laplace, "K+", 0.01, [5, 63, 313, 663, 896]),
        (Errors.Laplace, "K", 0.05, [32, 122, 449, 790, 949]),
        (Errors.Laplace, "K", 0.01, [5, 36, 224, 561, 835]),
        (Errors.Laplace, "LM", 0.05, [48, 118, 424, 780, 956]),
        (Errors.Laplace, "LM", 0.01, [8, 33, 199, 562, 863]),
        (Errors.Laplace, "z", 0.05, [38, 197, 554, 861, 979]),
        (Errors.Logistic, "K+", 0.05, [24, 158, 440, 764, 941]),
        (Errors.Logistic, "K+", 0.01, [4, 39, 188, 495, 806]),
        (Errors.Logistic, "K", 0.05, [29, 84, 317, 650, 891]),
        (Errors.Logistic, "K", 0.01, [4, 21, 121, 388, 725]),
        (Errors.Logistic, "LM", 0.05, [47, 129, 426, 784, 957]),
        (Errors.Logistic, "LM", 0.01, [8, 36, 204, 563, 871]),
        (Errors.Logistic, "z", 0.05, [37, 212, 553, 867, 978]),
    ];

    private static readonly string[] SizeTests = ["K+", "K-", "K", "K+ shifted", "K- shifted", "K shifted"];

    // Rejections in a thousand at 5%, for each of those tests.
    private static readonly (Design Design, int Replications, int[] Rates)[] Sizes =
    [
        (new(Errors.Normal, 25, 0), 5000, [10, 28, 14, 21, 57, 33]),
        (new(Errors.Normal, 50, 0), 5000, [18, 36, 23, 34, 55, 41]),
        (new(Errors.Normal, 100, 0), 10_000, [24, 43, 31, 34, 56, 44]),
        (new(Errors.Normal, 400, 0), 2000, [35, 48, 41, 39, 54, 46]),
        (new(Errors.Cauchy, 100, 0), 5000, [20, 24, 18, 31, 36, 26]),
    ];

    private enum Errors
    {
        Normal,
        Laplace,
        Logistic,
        Cauchy,
    }

    public static PaperTable Power { get; } = new("rank-score-power", "El Bantli and Hallin (2001): power of the asymptotic tests of AR order", PowerStudy, Quick: 1000, Full: 20_000)
    {
        Alphas = [0.05, 0.01],
        Expected =
        [
            .. Powers.SelectMany(row => Thetas.Zip(row.Rates, (theta, rate) =>
                Expected.Rate(new Design(row.Errors, 100, theta), row.Test, rate / 1000.0, theta == 0 ? 10_000 : 5000, row.Level))),
        ],
    };

    public static PaperTable Size { get; } = new("rank-score-size", "Size of the asymptotic tests of AR order, with and without the shift", SizeStudy, Quick: 2000, Full: 20_000)
    {
        Expected = [.. Sizes.SelectMany(row => SizeTests.Zip(row.Rates, (test, rate) => Expected.Rate(row.Design, test, rate / 1000.0, row.Replications)))],
    };

    public static PaperTable MonteCarlo { get; } = new("rank-score-monte-carlo", "Tests of AR order: Monte Carlo p-values beside asymptotic ones", MonteCarloStudy, Quick: 100, Full: 4000);

    public static PaperTable Maximized { get; } = new("rank-score-maximized", "Tests of AR order: the maximized p-value beside the local one", MaximizedStudy, Quick: 20, Full: 1000);

    private static Study PowerStudy(bool full) =>
        Over("Power of rank-score tests", [.. Powers.Select(row => row.Errors).Distinct().SelectMany(errors => Thetas.Select(theta => new Design(errors, 100, theta)))])
            .Tests(["K+", "K", "LM", "z"], (series, trial) =>
            {
                RankScoreResult result = Autoregression.TestOrder(series, 3, Options(trial, RankScoreMethod.Asymptotic));
                double lm = result.Gaussian.PValue;
                return [result.Upper.AsymptoticPValue, result.PValue, lm, result.Gaussian.SignedRoot > 0 ? lm / 2 : 1 - lm / 2];
            });

    private static Study SizeStudy(bool full) =>
        Over("Size of rank-score tests", [.. Sizes.Select(row => row.Design)])
            .Tests(SizeTests, (series, trial) =>
            {
                RankScoreResult result = Autoregression.TestOrder(series, 3, Options(trial, RankScoreMethod.Asymptotic));
                double[] PValues(int? shiftedFor) =>
                [
                    BrownianBridge.PValue(result.Upper.Value, Tail.Upper, shiftedFor),
                    BrownianBridge.PValue(result.Lower.Value, Tail.Lower, shiftedFor),
                    BrownianBridge.PValue(result.TwoSided.Value, Tail.Both, shiftedFor),
                ];
                return [.. PValues(null), .. PValues(result.Observations)];
            });

    private static Study MonteCarloStudy(bool full)
    {
        Design[] nulls = [new(Errors.Normal, 25, 0), new(Errors.Normal, 100, 0), new(Errors.Laplace, 100, 0), new(Errors.Cauchy, 100, 0)];
        Study<Design, double[]> study = Over("Monte Carlo rank-score tests", [.. nulls, .. nulls.Select(design => design with { Theta = 0.2 })]);
        foreach ((string name, Tail tail) in new[] { ("K+", Tail.Upper), ("K", Tail.Both) })
        {
            study = study.Tests([name, name + " shifted", name + " Monte Carlo"], (series, trial) =>
            {
                RankScoreResult result = Autoregression.TestOrder(series, 3, Simulating(trial, RankScoreMethod.MonteCarlo) with { Tail = tail });
                return [result.AsymptoticPValue, BrownianBridge.PValue(result.Statistic, tail, result.Observations), result.PValue];
            });
        }

        return study;
    }

    private static Study MaximizedStudy(bool full) =>
        Over("Maximized rank-score tests", [new(Errors.Normal, 100, 0), new(Errors.Normal, 100, 0.2)])
            .Test("K+ Monte Carlo", (series, trial) => Autoregression.TestOrder(series, 3, Simulating(trial, RankScoreMethod.MonteCarlo) with { Tail = Tail.Upper }))
            .Test("K+ maximized", (series, trial) => Autoregression.TestOrder(series, 3, Simulating(trial, RankScoreMethod.MaximizedMonteCarlo) with
            {
                Tail = Tail.Upper,
                Innovations = InnovationLaw.Normal,
                Search = Search.Grid(5),
            }));

    // Stopping early leaves every decision at 5% as it would have been.
    private static AutoregressionOptions Simulating(StudyTrial<Design> trial, RankScoreMethod method) =>
        Options(trial, method) with { Replications = 199, Stopping = Stopping.WhenDecided };

    private static AutoregressionOptions Options(StudyTrial<Design> trial, RankScoreMethod method) =>
        new() { Method = method, Seed = trial.Seed, Threads = 1, CancellationToken = trial.CancellationToken };

    private static Study<Design, double[]> Over(string name, Design[] designs) =>
        Study.Create(name, designs, Simulate, label: design => FormattableString.Invariant($"{design.Errors}, n = {design.Rows}, theta = {design.Theta}"));

    private static double[] Simulate(Design design, ref Rng rng)
    {
        double[] y = new double[design.Rows + 3];
        for (int t = 3; t < y.Length; t++)
        {
            y[t] = 0.5 * y[t - 1] - 0.2 * y[t - 2] + design.Theta * y[t - 3] + design.Errors switch
            {
                Errors.Normal => rng.Normal(),
                Errors.Laplace => rng.Laplace(),
                Errors.Logistic => rng.Logistic(),
                _ => rng.Cauchy(),
            };
        }

        return y;
    }

    private sealed record Design(Errors Errors, int Rows, double Theta);
}
