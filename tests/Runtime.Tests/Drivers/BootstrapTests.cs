using System.Text.Json;
using Exacta.CompilerServices;

namespace Exacta.Tests.Drivers;

public sealed class BootstrapTests
{
    private static readonly double[] Skewed = [1, 1.2, 1.3, 1.5, 1.6, 1.9, 2.2, 2.9, 5.5, 8];

    [Fact]
    public void The_correlation_in_cars_matches_SciPy()
    {
        double[] speed = Repository.Column("cars.csv", "speed"), distance = Repository.Column("cars.csv", "dist");
        BootstrapResult result = SampleCorrelation.Definition().Bootstrap([speed, distance], new() { Replications = 99_999, Seed = 1 });
        Interval interval = result.BCa;

        // An end is right if the share of our resamples beyond it is that beyond the reference's.
        JsonElement expected = Repository.Reference("bootstrap.json").GetProperty("cars_correlation");
        void AssertEnds(string name, Interval ends)
        {
            double Below(double end) => result.Simulated.Count(value => value < end) / 99_999.0;

            // The noise of the bias correction nearly triples the variance of a BCa end.
            double trials = name == "bca" ? 33_333 : 99_999;
            Simulated.Share(Below(expected.Numbers(name)[0]), Below(ends.Low), trials, 10 * trials);
            Simulated.Share(Below(expected.Numbers(name)[1]), Below(ends.High), trials, 10 * trials);
        }

        AssertEnds("bca", interval);
        AssertEnds("percentile", result.Percentile);
        Assert.Equal(expected.Number("acceleration"), result.Acceleration, 1e-10);
        Assert.Equal(1, result.StandardError / expected.Number("standard_error"), 0.013);
        Assert.Equal(2 * result.Estimate, result.Basic.Low + result.Percentile.High, 1e-15);
        Assert.Equal(2 * result.Estimate, result.Basic.High + result.Percentile.Low, 1e-15);
        Assert.Equal(result.Simulated.Order().ElementAt(2499), result.Percentile.Low);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Groups_are_resampled_apart()
    {
        double[] other = [10, 14, 11, 30];
        BootstrapResult result = GapInMeans.Definition().Bootstrap([Skewed, other], new() { Replications = 49_999, Seed = 1 });

        double variance = Moment(Skewed, 2) + Moment(other, 2);
        Assert.Equal(1, result.StandardError / Math.Sqrt(variance), 0.013);
        Assert.Equal(0, result.Bias, Simulated.StandardErrors * Math.Sqrt(variance / 49_999));
        Assert.Equal((Moment(Skewed, 3) - Moment(other, 3)) / (6 * Math.Pow(variance, 1.5)), result.Acceleration, 1e-12);
    }

    [Fact]
    public void Rows_stay_paired_and_in_their_strata()
    {
        int[] labels = [0, 1, 0, 1, 1, 0, 1, 0, 0, 1];
        double Sum(Spans<double> samples)
        {
            for (int i = 0; i < labels.Length; i++)
                Assert.Equal(labels[i] * 100 + samples[0][i], samples[1][i], 1e-6);
            return Stats.Sum(samples[0]) / 5;
        }

        BootstrapResult result = Plain.Bootstrap(Resample.Rows, 2, Sum, labels)
            .Bootstrap([Skewed, [.. Skewed.Select((value, i) => labels[i] * 100 + value)]], new() { Replications = 19_999, Seed = 1 });

        double[][] strata = [.. Skewed.Index().GroupBy(row => labels[row.Index], row => row.Item).Select(rows => rows.ToArray())];
        double variance = strata.Sum(rows => Moment(rows, 2));
        Assert.Equal(1, result.StandardError / Math.Sqrt(variance), 0.02);
        Assert.Equal(strata.Sum(rows => Moment(rows, 3)) / (6 * Math.Pow(variance, 1.5)), result.Acceleration, 1e-12);
    }

    [Fact]
    public void A_long_sample_needs_memory_for_itself_and_the_statistics_only()
    {
        double[] values = [.. Enumerable.Range(0, 200_000).Select(i => (double)(i % 2))];
        long before = GC.GetAllocatedBytesForCurrentThread();
        BootstrapResult result = SampleMean.Definition().Bootstrap([values], new() { Seed = 1, Threads = 1 });

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16_000_000);
        Assert.Equal(1, result.StandardError / 0.001118, 0.03);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void The_grouped_jackknife_finds_the_acceleration_of_a_long_sample(int strata)
    {
        Rng rng = new(1);
        double[] values = new double[10_000];
        for (int i = 0; i < values.Length; i++)
            values[i] = Math.Exp(rng.Normal());
        int[][] labels = strata == 1 ? [] : [[.. values.Select((_, i) => i % strata)]];
        BootstrapResult result = Definitions.Bootstrap(SampleMean.Definition().Kernel, Resample.Rows, labels).Bootstrap([values], new() { Replications = 99, Seed = 1 });

        // Thinning the strata leaves a fifth of the rows of a heavy-tailed law, so only the order of size is asked of it.
        double[][] rows = [.. values.Index().GroupBy(row => row.Index % strata, row => row.Item).Select(stratum => stratum.ToArray())];
        double exact = rows.Sum(stratum => Moment(stratum, 3)) / (6 * Math.Pow(rows.Sum(stratum => Moment(stratum, 2)), 1.5));
        double groupingError = Math.Sqrt((values.Length / 2000 - 1) * Stats.Kurtosis(values)) / (2 * values.Length);
        Assert.Equal(exact, result.Acceleration, strata == 1 ? Simulated.StandardErrors * groupingError : exact / 2);
    }

    [Fact]
    public void The_jackknife_leaves_out_exactly_its_group()
    {
        double[] values = [.. Enumerable.Range(0, 11).Select(i => (double)i)];
        int[] rows = [10, 3, 8, 0, 1, 2, 9, 7, 4, 6, 5];
        JackknifeSampler sampler = new([0, 8], new(values, [0, 11]), [0], rows, 3, null);
        using BlockEvaluator evaluator = BlockEvaluator.Create(SampleMean.Definition().Kernel, sampler.Bounds, 1, default);

        for (int group = 0; group < 4; group++)
            Assert.Equal(values.Except(rows.Concat(rows).Skip(3 * group).Take(3).Select(row => values[row])), evaluator.Draw(sampler, group).Order());
    }

    [Fact]
    public void A_constant_sample_gives_a_named_degenerate_result()
    {
        BootstrapResult result = SampleMean.Definition().Bootstrap([[.. Enumerable.Repeat(4.2, 9)]]);

        Assert.Equal((true, 0.0, result.BCa.Low), (result.IsDegenerate, result.StandardError, result.BCa.High));
        Assert.Equal(4.2, result.BCa.Low, 1e-14);
        Assert.Contains("single point", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_jackknife_with_no_variation_gives_a_stated_fallback()
    {
        BootstrapResult result = SampleMedian.Definition().Bootstrap([[1, 2, 5, 5, 5, 8, 9]], new() { Seed = 1 });

        Assert.Equal((0.0, new Interval(2, 8)), (result.Acceleration, result.BCa));
        Assert.Contains("corrects for bias only", Assert.Single(result.Warnings));
        Assert.DoesNotContain("NaN", result.ToString());
    }

    [Fact]
    public void Resamples_that_all_fall_on_one_side_give_the_percentile_interval()
    {
        BootstrapResult result = Plain.Bootstrap(Resample.Rows, 1, samples => samples[0].ToArray().DistinctBy(Math.Floor).Count())
            .Bootstrap([[.. Enumerable.Range(0, 30).Select(i => (double)i)]], new() { Replications = 999, Seed = 1 });

        Assert.Equal(result.Percentile, result.BCa);
        Assert.Contains("one side", Assert.Single(result.Warnings));
    }

    [Fact]
    public void An_undefined_resample_is_an_error_unless_it_may_widen_the_intervals()
    {
        double[][] data = [[1, 2, 3], [1, 3, 2]];
        BootstrapResult result = SampleCorrelation.Definition().Bootstrap(data, new() { Seed = 1, UndefinedDraws = UndefinedDraws.CountAsExtreme });

        Assert.Throws<InvalidOperationException>(() => SampleCorrelation.Definition().Bootstrap(data));
        Simulated.Share(3 / 27.0, result.UndefinedCount / 9999.0, 9999);
        Assert.Equal(new(double.NegativeInfinity, double.PositiveInfinity), result.Percentile);
        Assert.True(double.IsFinite(result.StandardError));
    }

    /// <summary>The second or third cumulant of the mean of a resample.</summary>
    private static double Moment(double[] values, int order)
    {
        double mean = values.Average();
        return values.Sum(value => Math.Pow((value - mean) / values.Length, order));
    }
}
