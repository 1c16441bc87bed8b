// Does the log US unemployment rate of Nelson and Plosser (1982), 1909-1970, have a unit root?
using Exacta;

double[] series = [.. SampleData.Column("nelson-plosser.csv", "unemployment_rate").Select(rate => Math.Log(rate))];
double[] changes = [.. series.Skip(1).Zip(series, (next, last) => next - last)];

double phi = Stats.Autocorrelation(changes, lag: 1);
MaximizedResult result = UnitRoot.Test(series, new() { Replications = 9999, Seed = 1, Estimate = [phi] });
Console.WriteLine(result);
