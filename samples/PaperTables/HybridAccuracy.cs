using Exacta;
using MathNet.Numerics.Distributions;

namespace PaperTables;

/// <summary>
/// The error of a 5% critical value, and the size of its test, inside and outside a table (Vexler and others, 2014). The
/// reference figures, and the two tables of normality from 50,000 samples a row, come from a program in NumPy.
/// </summary>
internal static partial class HybridAccuracy
{
    private const double Alpha = 0.05;

    // So many simulated statistics stand in for a law that has no closed form.
    private const int PoolSize = 1_000_000;

    private static readonly string[] Methods = ["linear table", "local fit", "Monte Carlo", "paper", "recommended"];
    private static readonly int[] Sizes = [10, 15, 20, 25, 30, 40, 50, 60];
    private static readonly double[] Alphas = [0.01, 0.025, 0.05, 0.1, 0.2];

    private static readonly CriticalValueTable OneGroup = CriticalValueTable.FromGrid(Sizes, Alphas, new[,]
    {
        { 7.416, 6.719, 6.143, 5.511, 4.808 },
        { 8.800, 7.864, 7.127, 6.346, 5.547 },
        { 9.320, 8.420, 7.642, 6.873, 6.050 },
        { 9.904, 8.920, 8.155, 7.352, 6.523 },
        { 10.435, 9.421, 8.619, 7.805, 6.932 },
        { 11.294, 10.202, 9.397, 8.529, 7.592 },
        { 11.974, 10.930, 10.067, 9.145, 8.129 },
        { 12.671, 11.501, 10.635, 9.678, 8.647 },
    }, standardError: 0.02);

    private static readonly (SampleSizes Sizes, double[] Values)[] TwoGroupRows =
    [
        ((10, 10), [12.484, 11.623, 10.864, 10.054, 9.150]),
        ((10, 20), [14.211, 13.146, 12.298, 11.397, 10.375]),
        ((10, 30), [15.181, 14.127, 13.232, 12.263, 11.222]),
        ((10, 40), [15.972, 14.852, 13.974, 12.958, 11.839]),
        ((10, 50), [16.653, 15.460, 14.508, 13.506, 12.391]),
        ((20, 20), [15.686, 14.602, 13.683, 12.682, 11.610]),
        ((20, 30), [16.674, 15.561, 14.597, 13.575, 12.422]),
        ((20, 40), [17.468, 16.255, 15.286, 14.249, 13.065]),
        ((20, 50), [18.081, 16.867, 15.857, 14.803, 13.586]),
        ((30, 30), [17.746, 16.491, 15.482, 14.418, 13.249]),
        ((30, 40), [18.496, 17.279, 16.234, 15.085, 13.860]),
        ((30, 50), [19.102, 17.788, 16.740, 15.642, 14.404]),
        ((40, 40), [19.282, 17.977, 16.927, 15.765, 14.514]),
        ((40, 50), [19.767, 18.504, 17.436, 16.305, 15.011]),
        ((50, 50), [20.488, 19.146, 18.054, 16.869, 15.525]),
    ];

    private static readonly CriticalValueTable TwoGroups = new CriticalValueTable(
        TwoGroupRows.SelectMany(row => Alphas.Zip(row.Values, (alpha, value) => new CriticalValueEntry(row.Sizes, alpha, value))),
        standardError: 0.025).Mirrored();

    private static readonly Setting ChiSquare35 = ChiSquare("chi-square 35", 35), Normality35 = Normality(35), Normality150 = Normality(150);

    // For each method in turn: the root mean square error of the critical value, and the mean size.
    private static readonly (Design Design, (double Error, double Size)[] Figures)[] Rows =
    [
        (new(ChiSquare35, 200), [(.037, .0504), (.000, .0500), (1.647, .0496), (.135, .0510), (.411, .0503)]),
        (new(ChiSquare35, 1000), [(.037, .0504), (.000, .0500), (.699, .0499), (.109, .0510), (.138, .0500)]),
        (new(ChiSquare35, 10_000), [(.037, .0504), (.000, .0500), (.222, .0500), (.095, .0508), (.043, .0500)]),
        (new(ChiSquare("chi-square 100", 100), 1000), [(1.058, .0437), (.029, .0502), (1.108, .0500), (3.185, .0738), (.236, .0502)]),
        (new(ChiSquare("chi-square 35, wrong table", 35, misprint: 10), 1000), [(11.83, .0036), (11.85, .0036), (.699, .0498), (11.07, .0044), (.728, .0482)]),
        (new(Normality35, 200), [(.073, .0530), (.057, .0523), (.385, .0498), (.078, .0532), (.114, .0525)]),
        (new(Normality35, 1000), [(.073, .0530), (.057, .0523), (.168, .0499), (.075, .0531), (.065, .0522)]),
        (new(Normality(6), 1000), [(.331, .0326), (.277, .0349), (.109, .0499), (.409, .0295), (.102, .0481)]),
        (new(Normality150, 1000), [(2.013, .0132), (.290, .0596), (.223, .0500), (7.662, .8089), (.210, .0498)]),
        (new(Normality((25, 35)), 1000), [(.063, .0521), (.001, .0499), (.204, .0499), (.024, .0508), (.043, .0500)]),
        (new(Normality((15, 90)), 1000), [(.260, .0426), (.507, .0679), (.225, .0500), (2.694, .2169), (.193, .0514)]),
    ];

    public static PaperTable Table { get; } = new("hybrid", "Vexler and others (2014): hybrid critical values inside and outside a table", Build, Quick: 1000, Full: 10_000)
    {
        Expected = [.. Rows.SelectMany(row => ExpectedOf(row.Design, row.Figures))],
    };

    public static PaperTable Sequential { get; } = new("hybrid-sequential", "Vexler and others (2014): the size of the sequential hybrid p-value", BuildSequential, Quick: 300, Full: 10_000)
    {
        Expected = [Expected.Mean(new Stop(0, null), "size", 0.0504, 0.0002), Expected.Mean(new Stop(1.5, null), "size", 0.0645, 0.0002)],
    };

    private static Study BuildSequential(bool full)
    {
        // True p-values are drawn below this, and larger ones are taken never to reject.
        const double Reach = 0.15;
        Stop[] designs = [new(0, null), new(1.5, null), new(1.5, 1000), new(1.5, 4000)];
        return Study.Create(
                "Sequential hybrid p-value, chi-square 35",
                designs,
                (Stop _, ref Rng rng) => ChiSquared.InvCDF(35, 1 - Reach * rng.Uniform()),
                label: stop => $"table {stop.TooLow} too low, {(stop.Replications is null ? "risk 0.01" : $"t = {stop.Replications}")}")
            .Measures(["size", "replications"], (statistic, trial) =>
            {
                CriticalValueTable table = new(ChiSquare35.Table.Entries.Select(cell => cell with { CriticalValue = cell.CriticalValue - trial.Design.TooLow }));
                HybridOptions options = new() { TargetRisk = 0.01, Replications = trial.Design.Replications, Seed = trial.Seed, Threads = 1 };
                HybridResult result = Hybrid.Test(table, SumOfSquares.Definition(), [[Math.Sqrt(statistic), .. new double[34]]], options);
                return [result.PValue <= Alpha ? Reach : 0, result.CriticalValue.Replications];
            });
    }

    private static Study Build(bool full) => Study.Create(
            "Hybrid critical values",
            Rows.Select(row => row.Design).Where(design => full || design.Setting == ChiSquare35 || design.Setting == Normality150).ToArray(),
            Simulate,
            label: design => $"{design.Setting.Name}, t = {design.Count}")
        .Measures([.. Methods.SelectMany(method => new[] { $"{method} error", $"{method} size" })], (simulated, trial) =>
        {
            Setting setting = trial.Design.Setting;
            double[] critical =
            [
                setting.Linear,
                setting.Prior.Mean,
                simulated[(int)Math.Ceiling((simulated.Length + 1) * (1 - Alpha)) - 1],
                Hybrid.CriticalValue(setting.PapersPrior, simulated, new() { Rules = HybridRules.Paper }).Value,
                Hybrid.CriticalValue(setting.Prior, simulated).Value,
            ];
            return [.. critical.SelectMany(value => new[] { value - setting.Law.Value.Critical, setting.Law.Value.UpperTail(value) })];
        });

    private static double[] Simulate(Design design, ref Rng rng)
    {
        double[] simulated = new double[design.Count];
        for (int i = 0; i < simulated.Length; i++)
            simulated[i] = design.Setting.Law.Value.Draw(0, ref rng);
        Array.Sort(simulated);
        return simulated;
    }

    private static IEnumerable<Expected> ExpectedOf(Design design, (double Error, double Size)[] figures)
    {
        // Both programs take a pool as the truth. Its quantile errs as Monte Carlo's does, scaled to the pool's size.
        double poolShare = design.Setting.IsPooled ? 2.0 / PoolSize : 0, truthError = figures[2].Error * Math.Sqrt(design.Count * poolShare);
        foreach ((string method, (double error, double size)) in Methods.Zip(figures))
        {
            double relative = method == "recommended" ? 0.05 : 0.01;
            yield return Expected.RootMeanSquare(design, $"{method} error", error, double.Hypot(relative * error + 0.0003, truthError));
            yield return Expected.Mean(design, $"{method} size", size, double.Hypot(0.00015, Math.Sqrt(size * (1 - size) * poolShare)));
        }
    }

    /// <summary>A chi-square law and its printed table, whose rows may hold the values for more degrees of freedom than they say.</summary>
    private static Setting ChiSquare(string name, int freedom, int misprint = 0) => new(
        name,
        new(Sizes.SelectMany(n => Alphas.Select(alpha => new CriticalValueEntry(n, alpha, Math.Round(ChiSquared.InvCDF(n + misprint, 1 - alpha), 2))))),
        freedom,
        IsPooled: false,
        new(() => new((int _, ref Rng rng) => rng.ChiSquare(freedom), value => NoncentralChiSquare.UpperTail(value, freedom, 0), ChiSquared.InvCDF(freedom, 1 - Alpha))));

    private static Setting Normality(SampleSizes sizes) => new($"normality, {sizes}", sizes.M is null ? OneGroup : TwoGroups, sizes, IsPooled: true, new(() =>
    {
        TestOptions options = new() { Replications = PoolSize, Seed = 2014 };
        NullDistribution law = sizes.M is { } m
            ? DensityLikelihoodJointNormality.Definition().SimulateNull([sizes.N, m], options)
            : DensityLikelihoodNormality.Definition().SimulateNull([sizes.N], options);
        double[] pool = [.. law.Values];
        Array.Sort(pool);
        return new((int _, ref Rng rng) => pool[rng.Next(PoolSize)], value => 1 - (double)Place(value) / PoolSize, law.CriticalValue(Alpha));

        int Place(double value) => Array.BinarySearch(pool, value) is var index && index < 0 ? ~index : index + 1;
    }));

    /// <summary>The line through the two tabulated points around a size, or through the last two.</summary>
    private static double Interpolate(IEnumerable<(int Size, double Value)> tabulated, int size)
    {
        (int Size, double Value)[] points = [.. tabulated];
        int above = Math.Clamp(points.Count(point => point.Size < size), 1, points.Length - 1);
        ((int lowSize, double low), (int highSize, double high)) = (points[above - 1], points[above]);
        return low + (high - low) * (size - lowSize) / (highSize - lowSize);
    }

    [MonteCarloTest(Tail.Upper)]
    private static partial class SumOfSquares
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = rng.Normal();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> x)
        {
            double sum = 0;
            foreach (double value in x)
                sum += value * value;
            return sum;
        }
    }

    private sealed record Stop(double TooLow, int? Replications);

    private sealed record NullLaw(DataGenerator<int, double> Draw, Func<double, double> UpperTail, double Critical);

    private sealed record Design(Setting Setting, int Count);

    private sealed record Setting(string Name, CriticalValueTable Table, SampleSizes Sizes, bool IsPooled, Lazy<NullLaw> Law)
    {
        public CriticalValuePrior Prior { get; } = Table.Prior(Sizes, Alpha);

        public CriticalValuePrior PapersPrior { get; } = Table.Prior(Sizes, Alpha, HybridRules.Paper);

        public double Linear { get; } = Interpolate(
            Table.Entries.Where(cell => cell.Alpha == Alpha).GroupBy(cell => cell.Sizes.N).Select(row =>
                (row.Key, Sizes.M is { } m ? Interpolate(row.Select(cell => (cell.Sizes.M!.Value, cell.CriticalValue)), m) : row.Single().CriticalValue)),
            Sizes.N);
    }
}
