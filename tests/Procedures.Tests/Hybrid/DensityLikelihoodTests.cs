using System.Text.Json;

namespace Exacta.Tests;

public class DensityLikelihoodTests
{
    private static readonly JsonElement Reference = HybridCases.Reference.GetProperty("density_based_el");
    private static readonly double[] Horsebean = Sample("chick_weight_horsebean"), Linseed = Sample("chick_weight_linseed");
    private static readonly TestOptions Quick = new() { Replications = 999, Seed = 1 };

    [Fact]
    public void Normality_statistics_match_as_written_and_on_lanes() => Assert.All(Reference.GetProperty("normality").EnumerateArray(), row =>
    {
        double[] sample = Sample(row.GetProperty("sample").GetString()!);
        Relative.Equal(row.Number("log_statistic"), DensityLikelihoodNormality.LogRatio(sample, row.Number("delta")));
        Relative.Equal(row.Number("log_statistic"), DensityLikelihoodNormality.Test(sample, row.Number("delta"), Quick).Statistic);
    });

    [Fact]
    public void Joint_normality_matches_as_two_samples_or_as_groups()
    {
        TestResult pair = DensityLikelihoodJointNormality.Test(Horsebean, Linseed, options: Quick);
        TestResult groups = DensityLikelihoodGroupNormality.Test([.. Horsebean, .. Linseed], [10, 12], options: Quick);

        Relative.Equal(Reference.GetProperty("joint_normality_horsebean_linseed").Number("log_statistic"), pair.Statistic);
        Assert.Equal((pair.Statistic, pair.PValue), (groups.Statistic, groups.PValue));
    }

    [Fact]
    public void The_two_sample_statistic_matches() => Relative.Equal(
        Reference.GetProperty("equal_distributions_horsebean_linseed").Number("log_statistic"),
        DensityLikelihoodTwoSample.Test(Horsebean, Linseed, options: Quick).Statistic);

    [Fact]
    public void Tied_values_count_as_pooled_values_at_or_below()
    {
        // Pooled counts are (3, 3, 5) and (3, 5, 6). Windows of 1 give the spacings (1, 2, 2) and (2, 3, 1), the zero raised to 1,
        // and windows of 2 give (2, 2, 2) and (3, 3, 3). Each term is 4 window / spacing.
        double expected = Math.Log(Math.Min(64.0 / 4, 512.0 / 8)) + Math.Log(Math.Min(64.0 / 6, 512.0 / 27));
        Relative.Equal(expected, DensityLikelihoodTwoSample.LogRatio([1, 1, 2], [1, 2, 3]));
    }

    [Fact]
    public void Every_test_runs_on_lanes()
    {
        TestDefinition[] tests =
        [
            DensityLikelihoodNormality.Definition(), DensityLikelihoodJointNormality.Definition(),
            DensityLikelihoodGroupNormality.Definition([5, 5]), DensityLikelihoodTwoSample.Definition(),
        ];
        Assert.All(tests, test => Assert.True(test.Kernel.ComputesOnLanes, test.Name));
    }

    [Fact]
    public void Samples_too_small_and_sizes_that_do_not_add_up_are_refused()
    {
        Assert.Contains("at least 3", Assert.Throws<ArgumentException>(() => DensityLikelihoodNormality.Test([1, 2])).Message);
        Assert.Throws<ArgumentOutOfRangeException>("delta", () => DensityLikelihoodNormality.Test(Linseed, delta: 1));
        Assert.Throws<ArgumentOutOfRangeException>("delta", () => DensityLikelihoodTwoSample.Test(Horsebean, Linseed, delta: 0.5));
        Assert.Throws<ArgumentException>("groupSizes", () => DensityLikelihoodGroupNormality.Test(Linseed, [5, 5]));
        Assert.Throws<ArgumentException>("groupSizes", () => DensityLikelihoodGroupNormality.Test(Linseed, [7, 7]));
        Assert.Contains("NaN", Assert.Throws<ArgumentException>(() => DensityLikelihoodNormality.Test([4, 4, 4, 4])).Message);
    }

    private static double[] Sample(string name) => Reference.GetProperty("samples").Numbers(name);
}
