using System.Globalization;
using System.Numerics;

namespace Exacta.Tests.Drivers;

/// <summary>Decimal data stand for their exact values, whatever rounding does to the statistic.</summary>
public sealed class TieTests
{
    [Theory]
    [InlineData("0.7 0.5 0.5 0.8", "0.5 0.1 0.3 0.5", Tail.Upper, 6, 70)]
    [InlineData("0.8 0.5 0.4", "0.3 0.6 0.8", Tail.Upper, 12, 20)]
    [InlineData("0.8 0.5 0.4", "0.3 0.6 0.8", Tail.Lower, 12, 20)]
    [InlineData("10000.3 10000.5 10000.3 10000.7 10000.4", "10000.1 10000.3 10000.4 10000.2", Tail.Upper, 10, 126)]
    [InlineData("4e-16 5e-16 6e-16", "1e-16 2e-16 3e-16", Tail.Upper, 1, 20)]
    [InlineData("4 6 7", "1 4 5", Tail.Upper, 3, 20)]
    [InlineData("4 6 7", "1 4 5", Tail.Lower, 19, 20)]
    [InlineData("1 2 12", "0 1 2 3 3 4", Tail.Upper, 23, 84)]
    [InlineData("1 2 12", "0 1 2 3 3 4", Tail.Lower, 67, 84)]
    [InlineData("1 2 12", "0 1 2 3 3 4", Tail.Both, 46, 84)]
    [InlineData("1 2 12", "0 1 2 3 3 4", Tail.Absolute, 28, 84)]
    [InlineData("5 5 5", "5 5 5", Tail.Upper, 20, 20)]
    [InlineData("5 5 5", "5 5 5", Tail.Lower, 20, 20)]
    [InlineData("5 5 5", "5 5 5", Tail.Both, 20, 20)]
    public void The_difference_in_means_has_its_exact_p_value(string a, string b, Tail tail, int extreme, int splits)
    {
        TestResult result = MeanDifference.Test(Parse(a), Parse(b), new() { Tail = tail });

        Assert.Equal(((double)extreme / splits, splits, true, 0.0), (result.PValue, result.Replications, result.IsEnumerated, result.SimulationError));
    }

    [Theory]
    [InlineData(Tail.Lower, 14)]
    [InlineData(Tail.Both, 28)]
    [InlineData(Tail.Absolute, 26)]
    public void The_rank_sum_with_ties_has_its_exact_p_value(Tail tail, int extreme) =>
        Assert.Equal(extreme / 462.0, RankSum.Test([1, 2, 2, 3, 3], [2, 3, 4, 4, 5, 5], new() { Tail = tail }).PValue);

    [Fact]
    public void A_sample_does_not_differ_from_itself() =>
        Assert.Equal(1, RankSum.Test([1, 2, 2, 3, 3], [1, 2, 2, 3, 3], new() { Tail = Tail.Both }).PValue);

    [Fact]
    public void The_Smirnov_distance_with_ties_has_its_exact_p_value()
    {
        TestResult result = Smirnov.Test([1, 1, 2, 2, 3], [2, 3, 3, 4, 4, 4]);

        Assert.Equal(19 / 30.0, result.Statistic, 1e-15);
        Assert.Equal(37 / 462.0, result.PValue);
    }

    [Fact]
    public void Ties_agree_with_integer_arithmetic_at_any_location_and_scale()
    {
        // With the pooled data fixed, each of these rises with the sum of the first sample.
        TestDefinition[] tests = [MeanDifference.Definition(), Plain.Permutation(Shuffle.Groups, 2, PooledT), Plain.Permutation(Shuffle.Groups, 2, samples => Stats.Sum(samples[0]))];
        for (int trial = 0; trial < 1500; trial++)
        {
            Rng rng = new(7, trial);
            int first = 2 + rng.Next(4), count = first + 2 + rng.Next(4), exponent = rng.Next(80) - 40, levels = 3 + rng.Next(8);
            long offset = (rng.Next(3) - 1) * (long)Math.Pow(10, rng.Next(11));
            int[] digits = new int[count];
            for (int i = 0; i < count; i++)
                digits[i] = i < 3 ? (trial + i) % levels : rng.Next(levels);
            double[] values = [.. digits.Select(digit => double.Parse(FormattableString.Invariant($"{offset + digit}e{exponent}"), CultureInfo.InvariantCulture))];
            int[] sums = [.. Enumerable.Range(0, 1 << count).Where(set => BitOperations.PopCount((uint)set) == first).Select(set => digits.Where((_, i) => (set >> i & 1) == 1).Sum())];
            int observed = digits[..first].Sum();

            TestResult result = tests[trial % 3].Test([values[..first], values[first..]], new() { Tail = Tail.Upper });
            Assert.Equal((trial, sums.Count(sum => sum >= observed) / (double)sums.Length, sums.Count(sum => sum == observed) - 1), (trial, result.PValue, result.TieCount));
        }

        static double PooledT(CompilerServices.Spans<double> samples)
        {
            Span<double> a = samples[0], b = samples[1];
            return (Stats.Mean(a) - Stats.Mean(b)) / Math.Sqrt((a.Length - 1) * Stats.Variance(a) + (b.Length - 1) * Stats.Variance(b));
        }
    }

    [Fact]
    public void A_statistic_that_spans_many_orders_of_magnitude_has_no_false_ties()
    {
        MonteCarloDefinition product = Plain.MonteCarlo((ref rng, _) => rng.Uniform(), samples => samples[0].ToArray().Aggregate((x, y) => x * y));
        TestResult result = product.Test([[.. Enumerable.Repeat(Math.Exp(-1.1), 400)]], new() { Tail = Tail.Lower, Seed = 1 });

        // Minus the logarithm of the product is a gamma variable.
        Assert.Equal(0, result.TieCount);
        Simulated.Share(MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(400, 440), result.PValue, 9999);
    }

    [Fact]
    public void A_discrete_likelihood_ties_only_with_equal_counts()
    {
        static double Flip(ref Rng rng, double unused) => rng.Uniform() < 0.3 ? 1 : 0;
        double[][] data = [[.. Enumerable.Range(0, 300).Select(i => i < 106 ? 1.0 : 0)]];
        TestOptions options = new() { Replications = 1_999, Seed = 1 };
        TestResult counted = Plain.MonteCarlo(Flip, samples => Stats.Sum(samples[0])).Test(data, options);
        TestResult likelihood = Plain.MonteCarlo(Flip, samples => samples[0].ToArray().Aggregate(1.0, (product, value) => product * (value > 0.5 ? 0.3 : 0.7)))
            .Test(data, options with { Tail = Tail.Lower });

        Assert.Equal((counted.PValue, counted.TieCount), (likelihood.PValue, likelihood.TieCount));
        Assert.NotEqual(0, counted.TieCount);
    }

    [Fact]
    public void A_statistic_that_blows_up_where_ties_part_keeps_a_small_tolerance()
    {
        static double Spacings(CompilerServices.Spans<double> samples)
        {
            double[] sorted = [.. samples[0].ToArray().Order()];
            return sorted.Zip(sorted.Skip(1), (low, high) => high > low ? Math.Log(high - low) : 0).Sum();
        }

        TestResult result = Plain.MonteCarlo((ref rng, _) => rng.Uniform(), Spacings).Test([[0.1, 0.1, 0.4, 0.4, 0.4, 0.9]], new() { Replications = 99 });
        Assert.InRange(result.TieTolerance, 1e-16, 1e-7);
    }

    [Fact]
    public void The_tolerance_ignores_the_seed_and_the_replications_and_can_be_replaced()
    {
        double[] a = [.. Enumerable.Range(0, 8).Select(i => Math.Sin(i))], b = [.. a.Select(Math.Exp)];
        double Tolerance(int replications, int seed) => MeanDifference.Test(a, b, new() { Replications = replications, Seed = seed }).TieTolerance;

        Assert.Equal(Tolerance(39, 1), Tolerance(19_999, 2));
        Assert.Equal(1, MeanDifference.Test(a, b, new() { TieTolerance = 100 }).PValue);
    }

    [Fact]
    public void The_report_shows_both_p_values_and_names_the_two_sided_rule()
    {
        TestResult result = MeanDifference.Test([1, 2, 12], [0, 1, 2, 3, 3, 4], new() { Seed = 1 });

        Assert.Contains("0.5476 (twice the smaller tail)", result.ToString());
        Assert.Contains($"p = 0.5476 if conservative, {Report.Number(result.RandomizedPValue!.Value)} if randomized", result.ToString());
        Assert.Contains("no power", MeanDifference.Test([5, 5, 5, 5], [5, 5, 5, 5]).ToString());
    }

    private static double[] Parse(string numbers) => [.. numbers.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
}
