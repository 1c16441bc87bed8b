// The order of two classic series, by rank scores (El Bantli and Hallin, 2001).
using Exacta;

double[] lynx = SampleData.Column("lynx.csv", "log10_trappings");
double[] lakeHuron = SampleData.Column("lake-huron.csv", "level");

Console.WriteLine("Lynx trappings, 1821 to 1934. Upward, the search stops at the first gap; downward, it finds a lag near the cycle's length.");
OrderIdentification found = Autoregression.IdentifyOrder(lynx, options: new() { Seed = 1 });
Console.WriteLine(found);
Console.WriteLine(Autoregression.IdentifyOrder(lynx, maxOrder: 12, new() { Direction = OrderDirection.Downward, Seed = 1 }));

Console.WriteLine();
Console.WriteLine("Lake Huron, 1875 to 1972. The Gaussian test wants a second lag, and the rank scores are less sure.");
Console.WriteLine(Autoregression.IdentifyOrder(lakeHuron, options: new() { Seed = 1 }));
RankScoreResult second = Autoregression.TestOrder(lakeHuron, order: 2, new() { Tail = Tail.Lower, Seed = 1 });
Console.WriteLine(second);

Console.WriteLine();
Console.WriteLine("The same lag, at the least favourable stationary model with normal errors.");
RankScoreResult maximized = Autoregression.TestOrder(lakeHuron, order: 2, new()
{
    Tail = Tail.Lower,
    Method = RankScoreMethod.MaximizedMonteCarlo,
    Innovations = InnovationLaw.Normal,
    Search = Search.Grid(21),
    Seed = 1,
});
Console.WriteLine(maximized);

Console.WriteLine();
Console.WriteLine("The lynx's autoregression quantiles: intercept, lag 1, lag 2.");
RankScorePath path = Autoregression.Quantiles(lynx, order: 2);
foreach (double level in new[] { 0.1, 0.5, 0.9 })
    Console.WriteLine($"{level}: {string.Join(", ", path.Coefficients(level).Select(value => Math.Round(value, 3)))}");

Console.WriteLine();
InnovationLaw student = InnovationLaw.FromDensity(x => Math.Pow(1 + x * x / 5, -3));
Console.WriteLine(RankScorePower.Efficiency(student));
double power = RankScorePower.Local(student, drift: 0.2 * Math.Sqrt(100), tail: Tail.Upper);
Console.WriteLine(FormattableString.Invariant($"Limiting power against a coefficient of 0.2 with 100 rows: {power:F3}"));
