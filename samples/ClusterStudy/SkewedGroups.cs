using Exacta;
using MathNet.Numerics.Distributions;

namespace ClusterStudy;

/// <summary>Does Welch's test hold its level when a small skewed group meets a larger one, and what does a permutation test cost?</summary>
internal static class SkewedGroups
{
    public static Study<Design, double[][]> Build()
    {
        Design[] designs = [new(N: 10, Shift: 1), new(N: 30, Shift: 1)];
        var study = Study.Create("Skewed groups", designs, Generate)
            .WithNull(design => design with { Shift = 0 })
            .Test("Welch", (groups, trial) => WelchPValue(groups[0], groups[1]))
            .Test("permutation", MeanDifference.Definition(), new() { Replications = 199 });
        return study;
    }

    public static void Tour()
    {
        Study<Design, double[][]> study = Build();

        StudyResult result = study.Run(new() { Replications = 4_000, Seed = 1 });
        Console.WriteLine(result);

        StudyCell cell = result[new Design(10, 1), "Welch"];
        Console.WriteLine($"\nWelch at 2.5%: power {cell.RejectionRate(0.025)}, size-corrected {cell.SizeCorrectedPower(0.025)}\n");

        Console.WriteLine(study.FindSampleSize("permutation", n => new Design(n, Shift: 1), power: 0.8, new() { Replications = 2_000, Seed = 1 }));
        Console.WriteLine();

        Console.WriteLine(Study.OfSize(Dispersion.Definition(), sizes: [20]).Run(new() { Replications = 4_000, Seed = 1 }));
    }

    private static double[][] Generate(Design design, ref Rng rng)
    {
        double[] treated = new double[design.N], control = new double[4 * design.N];
        foreach (ref double value in treated.AsSpan())
            value = rng.LogNormal() + design.Shift;
        foreach (ref double value in control.AsSpan())
            value = rng.LogNormal();
        return [treated, control];
    }

    private static double WelchPValue(double[] a, double[] b)
    {
        double first = Stats.Variance(a) / a.Length, second = Stats.Variance(b) / b.Length, variance = first + second;
        double freedom = variance * variance / (first * first / (a.Length - 1) + second * second / (b.Length - 1));
        return 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt(variance));
    }
}

internal sealed record Design(int N, double Shift);

[PermutationTest(Shuffle.Groups, Tail.Both)]
internal static partial class MeanDifference
{
    [Statistic]
    private static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Stats.Mean(a) - Stats.Mean(b);
}

/// <summary>Are waiting times more spread out than exponential ones of any mean?</summary>
[MonteCarloTest(Tail.Upper)]
internal static partial class Dispersion
{
    [Simulator]
    private static void Simulate(Span<double> waits, ref Rng rng, [Nuisance] double mean = 1)
    {
        for (int i = 0; i < waits.Length; i++)
            waits[i] = mean * rng.Exponential();
    }

    [Statistic]
    private static double Variation(ReadOnlySpan<double> waits) => Stats.StandardDeviation(waits) / Stats.Mean(waits);
}
