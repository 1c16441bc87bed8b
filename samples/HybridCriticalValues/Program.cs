// Hybrid critical values (Vexler and others, 2014): a table and a short simulation, each checking the other.
using Exacta;

// The logarithms of the last 35 years of lynx trappings, taken as independent for the sake of the example. Are they normal?
double[] trappings = SampleData.Column("lynx.csv", "log10_trappings")[^35..];
string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());

// The costly part is done once, and saved.
MonteCarloDefinition normality = DensityLikelihoodNormality.Definition();
CriticalValueTable.Simulate(normality, [10, 15, 20, 25, 30, 40, 50, 60], new() { Seed = 1 }).Save(path);

// From then on, a size that the table lacks takes a few hundred replications.
CriticalValueTable table = CriticalValueTable.Load(path);
HybridResult result = Hybrid.Test(table, normality, [trappings], new() { Seed = 1 });
Console.WriteLine(result);

File.Delete(path);
Console.WriteLine($"\n{table}\n");

// Far outside the table, the recommended rules turn to the simulation. The paper's do not.
foreach (HybridRules rules in new[] { HybridRules.Recommended, HybridRules.Paper })
    Console.WriteLine($"{Hybrid.CriticalValue(table, 150, normality, new() { Rules = rules, Replications = 1000, Seed = 1 })}\n");

// A printed table, and statistics that were simulated elsewhere: here, chi-square with 35 degrees of freedom.
Rng rng = new(seed: 1);
double[] simulated = [.. Enumerable.Range(0, 500).Select(_ => rng.ChiSquare(35))];

CriticalValueTable printed = CriticalValueTable.FromGrid(
    sizes: [20, 30, 40, 50],
    alphas: [0.01, 0.05, 0.1],
    new[,] { { 37.57, 31.41, 28.41 }, { 50.89, 43.77, 40.26 }, { 63.69, 55.76, 51.81 }, { 76.15, 67.50, 63.17 } },
    standardError: 0.003);
HybridCriticalValue critical = Hybrid.CriticalValue(printed, 35, simulated);
Console.WriteLine($"{critical}\n");

// The density-based tests need no table: as annotated tests, they are exact.
string[] feeds = SampleData.Labels("chickwts.csv", "feed");
double[] weights = SampleData.Column("chickwts.csv", "weight");
double[] horsebean = [.. weights.Where((_, i) => feeds[i] == "horsebean")], linseed = [.. weights.Where((_, i) => feeds[i] == "linseed")];

Console.WriteLine(DensityLikelihoodJointNormality.Test(horsebean, linseed, options: new() { Seed = 1 }));
Console.WriteLine(DensityLikelihoodTwoSample.Test(horsebean, linseed, options: new() { Seed = 1 }));
