using System.Text.Json;
using Exacta.CompilerServices;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests.Drivers;

public sealed class PermutationTests
{
    private static readonly JsonElement Reference = Repository.Reference("monte-carlo-tests.json");

    [Fact]
    public void Darwins_plants_match_the_enumerated_reference()
    {
        double[] differences = Repository.Column("darwin.csv", "difference");
        TestResult all = PairedDifference.Test(differences, new() { Replications = 39_999 }), some = PairedDifference.Test(differences, new() { Seed = 1 });

        JsonElement expected = Reference.GetProperty("darwin_sign_flip");
        Assert.Equal((expected.Number("upper_count") / expected.Number("arrangements"), 32_768, true, false), (all.PValue, all.Replications, all.IsEnumerated, some.IsEnumerated));
        Simulated.Share(all.PValue, some.PValue, 9999);
    }

    [Fact]
    public void Chick_weights_match_the_exact_references()
    {
        double[] linseed = Where("chickwts.csv", "weight", "feed", "linseed"), soybean = Where("chickwts.csv", "weight", "feed", "soybean");
        TestResult all = MeanDifference.Test(linseed, soybean, new() { Replications = 9_999_999, Tail = Tail.Lower });

        JsonElement expected = Reference.GetProperty("chickwts_linseed_vs_soybean");
        Assert.Equal(9_657_700, all.Replications);
        Assert.Equal(expected.Number("mean_difference_p"), all.PValue, 1e-12);
        Simulated.Share(expected.Number("rank_sum_p"), RankSum.Test(linseed, soybean, new() { Replications = 99_999, Seed = 1 }).PValue, 99_999);
    }

    [Fact]
    public void Tooth_growth_matches_the_reference_within_doses()
    {
        static double[] Of(string column, string supplement) => Where("tooth-growth.csv", column, "supplement", supplement);
        double[] juice = Of("length", "OJ"), acid = Of("length", "VC"), juiceDoses = Of("dose", "OJ"), acidDoses = Of("dose", "VC");
        TestResult result = WithinDose.Test(juice, acid, [.. juiceDoses, .. acidDoses], new() { Replications = 999_999, Seed = 1 });

        Simulated.Share(Reference.GetProperty("tooth_growth_within_dose").Number("p"), result.PValue, 999_999, 1e7);
    }

    [Fact]
    public void A_simulated_p_value_is_never_zero() =>
        Assert.Equal(0.001, MeanDifference.Test(Range(101, 30), Range(1, 30), new() { Replications = 999, Tail = Tail.Upper }).PValue);

    [Fact]
    public void More_arrangements_than_a_long_can_count_are_sampled()
    {
        static double[] Ones(int count) => [.. Enumerable.Range(0, 34).Select(i => i < count ? 1.0 : 0)];
        TestResult groups = MeanDifference.Test(Ones(21), Ones(13), new() { Replications = 99_999, Tail = Tail.Upper, Seed = 1 });
        TestResult signs = PairedDifference.Test([.. Enumerable.Range(0, 64).Select(i => i < 38 ? 1.0 : -1)], new() { Replications = 99_999, Seed = 1 });

        Simulated.Share(0.0444242188, groups.PValue, 99_999);
        Simulated.Share(1 - Binomial.CDF(0.5, 64, 37), signs.PValue, 99_999);
    }

    [Fact]
    public void Random_splits_are_the_same_on_any_threads_and_near_the_enumeration()
    {
        double[] a = [5, 7, 8, 6, 9, 4], b = [3, 5, 2, 6, 4, 1];
        PermutationDefinition test = MeanDifference.Definition();
        ShuffleSampler sampler = new(test.Read([a, b]), Arrangements.AcrossSamples(Strata.OfRows([], 12), [0, 6, 12])) { Key = StreamKey.From(1) };
        double PValue(int threads)
        {
            using Simulation simulation = new(test.Kernel, sampler, new TestOptions { Threads = threads }.Resolve(1));
            PValueRule rule = new(new(3, 1e-9), Tail.Upper, new(), 1);
            return rule.PValue(simulation.Count(sampler, rule, 0, 99_999));
        }

        Assert.Equal(16 / 924.0, Assert.Single(new[] { 1, 2, 8, 1, 2, 8 }.Select(PValue).Distinct()), 0.0017);
        Assert.Equal(16 / 924.0, MeanDifference.Test(a, b, new() { Replications = 99_999, Tail = Tail.Upper }).PValue);
    }

    [Theory]
    [InlineData(Shuffle.Groups, new[] { 2, 4 }, new int[0], 15)]
    [InlineData(Shuffle.Groups, new[] { 2, 2, 2 }, new int[0], 90)]
    [InlineData(Shuffle.Groups, new[] { 1, 3, 2 }, new int[0], 60)]
    [InlineData(Shuffle.Groups, new[] { 2, 3, 3 }, new[] { 5, 6, 6, 5, 5, 7, 6, 5 }, 72)]
    [InlineData(Shuffle.Pairings, new[] { 5, 5 }, new int[0], 120)]
    [InlineData(Shuffle.Pairings, new[] { 6, 6 }, new[] { 1, 0, 1, 0, 2, 1 }, 12)]
    [InlineData(Shuffle.Signs, new[] { 6 }, new int[0], 64)]
    public void Each_arrangement_is_enumerated_once_and_drawn_equally_often(Shuffle shuffle, int[] sizes, int[] labels, int count)
    {
        // Value i is 8^i, so this statistic spells out where each value went.
        double Code(Spans<double> samples)
        {
            double code = 0;
            for (int sample = 0, row = 0; sample < sizes.Length; sample++)
            {
                for (int i = 0; i < sizes[sample]; i++, row++)
                {
                    int origin = (int)Math.Round(Math.Log(Math.Abs(samples[sample][i]), 8));
                    Assert.True(labels.Length == 0 || labels[origin % labels.Length] == labels[row % labels.Length]);
                    code += Math.Round(samples[sample][i]) * (1 + (shuffle == Shuffle.Groups ? sample : i));
                }
            }

            return code;
        }

        double[][] data = [.. sizes.Select((size, sample) => Range(sizes[..sample].Sum(), size).Select(i => Math.Pow(8, i)).ToArray())];
        PermutationDefinition test = Plain.Permutation(shuffle, sizes.Length, Code, labels.Length == 0 ? [] : [labels]);
        IReadOnlyList<double> all = test.Test(data, new() { Replications = count, KeepSimulated = true, TieTolerance = 0 }).NullDistribution!.Values;
        double[] drawn = [.. Enumerable.Range(0, 200).SelectMany(seed =>
            test.Test(data, new() { Replications = count - 1, Seed = seed, KeepSimulated = true, TieTolerance = 0 }).NullDistribution!.Values)];

        Assert.Equal((count, count), (all.Count, all.Distinct().Count()));
        Assert.Equal(all.Order(), drawn.Distinct().Order());
        double expected = (double)drawn.Length / count, chiSquare = drawn.CountBy(code => code).Sum(cell => Math.Pow(cell.Value - expected, 2) / expected);
        Assert.InRange(ChiSquared.CDF(count - 1, chiSquare), 3e-5, 1 - 3e-5);
    }

    [Theory]
    [InlineData(50, 50)]
    [InlineData(300, 900)]
    [InlineData(40_000, 30_000)]
    public void Long_samples_are_relabelled_uniformly(int first, int second)
    {
        TestOptions options = new() { Replications = first > 1000 ? 399 : 19_999, Seed = 1, KeepSimulated = true };
        double[] values = [.. MeanDifference.Test(Range(0, first), Range(first, second), options).NullDistribution!.Values];

        double count = first + second, variance = count * (count + 1) / 12 * (1.0 / first + 1.0 / second);
        Assert.Equal(0, Stats.Mean(values), Simulated.StandardErrors * Math.Sqrt(variance / values.Length));
        Assert.Equal(1, Stats.Variance(values) / variance, Simulated.StandardErrors * Math.Sqrt(2.0 / values.Length));
    }

    [Fact]
    public void Strata_may_be_given_for_each_sample()
    {
        static double Sum(Spans<double> samples) => Stats.Sum(samples[0]);
        double[][] data = [[3, 14, 25], [1, 2, 11, 22]];

        // Each stratum's largest value is in the first sample, in one of 3 x 2 x 2 arrangements.
        Assert.Equal(1 / 12.0, Plain.Permutation(Shuffle.Groups, 2, Sum, [7, 8, 9], [7, 7, 8, 9]).Test(data).PValue);
        Assert.Contains("can never reject", Plain.Permutation(Shuffle.Groups, 2, Sum, [1, 1, 1], [2, 2, 2, 2]).Test(data).ToString());
    }

    [Fact]
    public void A_perfect_correlation_is_one_pairing_among_all() =>
        Assert.Equal(1 / 720.0, Association.Test([1, 2, 3, 4, 5, 6], [0.1, 0.2, 0.4, 0.8, 1.6, 3.2]).PValue);

    [Theory]
    [InlineData(new[] { 1.0, 5, 2, 8 }, new[] { 3.0, 4, 9, 7 })]
    [InlineData(new[] { 1.0, 1, 1, 1 }, new[] { 2.0, 2, 2, 2 })]
    public void Relabelling_refuses_a_statistic_that_reads_the_order(double[] a, double[] b)
    {
        PermutationDefinition paired = Plain.Permutation(Shuffle.Groups, 2, samples => Stats.Covariance(samples[0], samples[1]));

        Assert.Contains("depends on the order within a sample", Assert.Throws<InvalidOperationException>(() => paired.Test([a, b])).Message);
    }

    [Fact]
    public void Rounding_that_depends_on_the_order_is_not_refused()
    {
        // Whether 0.2 is above the mean of 0.1, 0.2 and 0.3 depends on the order of the sum.
        static double AboveMean(Spans<double> samples)
        {
            double mean = Stats.Mean(samples[0]);
            return samples[0].ToArray().Count(value => value > mean);
        }

        Assert.Equal(20, Plain.Permutation(Shuffle.Groups, 2, AboveMean).Test([[0.1, 0.2, 0.3], [0.4, 0.5, 0.6]]).Replications);
    }

    private static double[] Range(int start, int count) => [.. Enumerable.Range(start, count).Select(i => (double)i)];

    private static double[] Where(string file, string column, string factor, string level) =>
        [.. Repository.Column(file, column).Zip(Repository.Labels(file, factor)).Where(row => row.Second == level).Select(row => row.First)];
}
