// Draws one picture of each kind, as SVG and PNG, into the folder given or else a temporary one.
using Exacta;

string folder = args.Length > 0 ? Directory.CreateDirectory(args[0]).FullName : Directory.CreateTempSubdirectory("exacta-plots-").FullName;

double[] speeds = SampleData.Column("michelson.csv", "speed");
TestResult normality = StandardTests.AndersonDarling(speeds, new() { Seed = 1, KeepSimulated = true });
Plot plot = Plot.NullDistribution(normality, new() { XLabel = "Anderson-Darling statistic" });
plot.Save(Path.Combine(folder, "normality.svg"));
plot.Save(Path.Combine(folder, "normality.png"));

// A discrete statistic, and a bootstrap.
double[] differences = SampleData.Column("darwin.csv", "difference");
Save("signed-ranks", Plot.NullDistribution(StandardTests.SignedRanks(differences, new double[differences.Length], new() { Seed = 1, KeepSimulated = true })));
Save("bootstrap", Plot.Bootstrap(Spread.Definition().Bootstrap([speeds], new() { Seed = 1 }), new() { XLabel = "Standard deviation (km/s)" }));

// The test of the UnitRoot sample.
double[] series = [.. SampleData.Column("nelson-plosser.csv", "unemployment_rate").Select(rate => Math.Log(rate))];
double phi = Stats.Autocorrelation([.. series.Skip(1).Zip(series, (next, last) => next - last)], lag: 1);
MaximizedResult unitRoot = UnitRoot.Test(series, new() { Replications = 9999, Seed = 1, Estimate = [phi] });
Save("unit-root", Plot.PValueProfile(unitRoot, options: new() { Title = "Does US unemployment have a unit root?", XLabel = "phi, the autocorrelation of the changes", Height = 400 }));

double[] lynx = SampleData.Column("lynx.csv", "log10_trappings");
Save("rank-scores", Plot.RankScores(Autoregression.TestOrder(lynx, 2, new() { Seed = 1 })));
Save("order", Plot.RankScores(Autoregression.IdentifyOrder(lynx, options: new() { Seed = 1 })));

// A table that has no row for 20 values, joined with a short simulation at that size.
var density = DensityLikelihoodNormality.Definition();
CriticalValueTable table = CriticalValueTable.Simulate(density, [10, 15, 25, 30, 40], new() { Replications = 999, Seed = 2 });
Save("hybrid", Plot.NullDistribution(Hybrid.CriticalValue(table, 20, density, new() { Replications = 199, Seed = 1 })));

RegressionFit engel = Regression.Fit(SampleData.Column("engel.csv", "foodexp"), [("income", SampleData.Column("engel.csv", "income"))], Loss.Median);
Save("qlr", Plot.NullDistribution(Qlr.Test(engel, [("income", 0.5)], new() { Seed = 1, Replications = 999, KeepSimulated = true })));
Save("qlr-interval", Plot.PValueCurve(Qlr.ConfidenceInterval(engel, "income", new() { Seed = 1, Replications = 199 })));

ConfidenceSet gain = ConfidenceSet.Invert(
    (value, options) => StandardTests.PairedSigns(differences, [.. differences.Select(_ => value)], options), (-30, 70), new() { Seed = 1 });
Save("confidence-set", Plot.PValueCurve(gain, new() { XLabel = "Gain in height from cross-fertilization (eighths of an inch)" }));

RegressionFit births = Regression.Fit(Births("bwt"), [("age", Births("age")), ("lwt", Births("lwt")), ("smoke", Births("smoke"))]);
Save("inverse-power", Plot.PowerCurve(births.InversePower("age")));
Save("ellipses", Plot.PowerEllipses(births.InversePower([("age", 0), ("lwt", 0)])));
Save("lambda", Plot.PowerCurve(restrictions: 3, alpha: 0.05, power: 0.8));

Groups[] designs = [.. from size in Groups.Sizes from shift in Groups.Shifts select new Groups(size, shift)];
StudyResult study = Study.Create("skewed groups", designs, (Groups design, ref Rng rng) => design.Draw(ref rng))
    .WithNull(design => design with { Shift = 0 })
    .Test("means", (groups, trial) => StandardTests.MeanDifference(groups[0], groups[1], Quick(trial.Seed)))
    .Test("rank sum", (groups, trial) => StandardTests.RankSum(groups[0], groups[1], Quick(trial.Seed)))
    .Test("Kolmogorov-Smirnov", (groups, trial) => StandardTests.TwoSampleKolmogorovSmirnov(groups[0], groups[1], Quick(trial.Seed)))
    .Run(new() { Replications = 500, Seed = 1 });
Save("size", Plot.Size(study));
Save("size-error", Plot.SizeError(study));
Save("power", Plot.Power(study, new StudyPlotOptions { SizeCorrected = true }));
Plot curves = Plot.Power<Groups>(study, design => design.Shift, design => $"{design.Size} in each group", new() { XLabel = "Shift" });
Save("power-curves", curves);

Console.WriteLine($"The pictures are in {folder}");

void Save(string name, Plot picture)
{
    picture.Save(Path.Combine(folder, name + ".svg"));
    picture.Save(Path.Combine(folder, name + ".png"));
    Console.WriteLine($"{name}: {picture.Caption}");
}

static double[] Births(string column) => SampleData.Column("birthwt.csv", column);

static TestOptions Quick(long seed) => new() { Replications = 199, Seed = seed, Threads = 1 };
