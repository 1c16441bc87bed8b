using Exacta;
using MathNet.Numerics.Distributions;

namespace MaximizedTests;

/// <summary>The Behrens-Fisher problem: do chicks fed meatmeal and linseed differ in mean weight?</summary>
internal static class ChickWeights
{
    public static void Run()
    {
        double[] meatmeal = Fed("meatmeal"), linseed = Fed("linseed");
        double ratio = Stats.StandardDeviation(meatmeal) / Stats.StandardDeviation(linseed);

        MaximizedResult result = BehrensFisher.Test(meatmeal, linseed, difference: 0, new() { Replications = 9999, Seed = 1, Estimate = [Share(ratio)] });
        Console.WriteLine(result);

        // The F law gives an exact 99.8% interval for the ratio.
        double Limit(double probability) => Share(ratio / Math.Sqrt(FisherSnedecor.InvCDF(meatmeal.Length - 1, linseed.Length - 1, probability)));
        FirstStage interval = new(Region.Box((Limit(0.999), Limit(0.001))), alpha: 0.002);
        Console.WriteLine(BehrensFisher.Test(meatmeal, linseed, difference: 0, new() { Replications = 9999, Seed = 1, FirstStage = interval }));

        Console.WriteLine("The difference in grams:");
        Console.WriteLine(ConfidenceSet.Invert(
            (difference, options) => BehrensFisher.Test(meatmeal, linseed, difference, options),
            range: (double.NegativeInfinity, double.PositiveInfinity),
            new() { Seed = 1, Stopping = Stopping.WhenDecided },
            estimate: Stats.Mean(meatmeal) - Stats.Mean(linseed)));
    }

    private static double Share(double ratio) => ratio / (1 + ratio);

    private static double[] Fed(string feed) =>
        [.. SampleData.Column("chickwts.csv", "weight").Zip(SampleData.Labels("chickwts.csv", "feed")).Where(chick => chick.Second == feed).Select(chick => chick.First)];
}
