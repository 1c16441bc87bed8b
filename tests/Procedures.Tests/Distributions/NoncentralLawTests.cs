using System.Text.Json;
using CsCheck;
using MathNet.Numerics;

namespace Exacta.Tests;

public class NoncentralLawTests
{
    public static TheoryData<string> Files => ["inverse-power.json", "noncentral-tails.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Chi_square_tails_match_high_precision_values(string file) => Compare(file, "noncentral_chi_square", row => (
        NoncentralChiSquare.Cdf(row.Number("x"), row.Number("df"), row.Number("noncentrality")),
        NoncentralChiSquare.UpperTail(row.Number("x"), row.Number("df"), row.Number("noncentrality"))));

    [Theory]
    [MemberData(nameof(Files))]
    public void F_tails_match_high_precision_values(string file) => Compare(file, "noncentral_f", row => (
        NoncentralF.Cdf(row.Number("x"), row.Number("numerator_df"), row.Number("denominator_df"), row.Number("noncentrality")),
        NoncentralF.UpperTail(row.Number("x"), row.Number("numerator_df"), row.Number("denominator_df"), row.Number("noncentrality"))));

    [Theory]
    [MemberData(nameof(Files))]
    public void T_tails_match_high_precision_values(string file) => Compare(file, "noncentral_t", row => (
        NoncentralT.Cdf(row.Number("x"), row.Number("df"), row.Number("delta")),
        NoncentralT.UpperTail(row.Number("x"), row.Number("df"), row.Number("delta"))));

    [Theory]
    [InlineData(1e3, -30)]
    [InlineData(1e3, 30)]
    [InlineData(1e5, -20)]
    [InlineData(1e5, 0.5)]
    [InlineData(1e6, -36)]
    [InlineData(1e6, 36)]
    public void With_one_degree_of_freedom_chi_square_is_a_squared_normal(double mean, double gap)
    {
        double x = (mean + gap) * (mean + gap);
        Relative.Equal(0.5 * SpecialFunctions.Erfc(-gap / Math.Sqrt(2)), NoncentralChiSquare.Cdf(x, 1, mean * mean));
        Relative.Equal(0.5 * SpecialFunctions.Erfc(gap / Math.Sqrt(2)), NoncentralChiSquare.UpperTail(x, 1, mean * mean));
    }

    [Theory]
    [InlineData(1e6, 3, 1e7)]
    [InlineData(1e9, 5, 1e12)]
    [InlineData(1e20, 4, 1e10)]
    [InlineData(1e-30, 7, 2)]
    public void With_two_denominator_degrees_F_has_a_closed_form(double x, double numerator, double noncentrality)
    {
        double rest = 2 / (numerator * x + 2);
        double log = -numerator / 2 * SpecialFunctions.Log1p(2 / (numerator * x)) - noncentrality / 2 * rest;
        Relative.Equal(Math.Exp(log), NoncentralF.Cdf(x, numerator, 2, noncentrality));
        Relative.Equal(-SpecialFunctions.Expm1(log), NoncentralF.UpperTail(x, numerator, 2, noncentrality));
    }

    [Fact]
    public void The_square_of_t_is_F_though_they_share_no_method() =>
        Properties.ForAll(
            Gen.Select(Logarithmic(0.01, 1e4), Logarithmic(0.02, 1e9), Logarithmic(0.01, 300)),
            point =>
            {
                (double x, double freedom, double shift) = point;
                double expected = NoncentralF.UpperTail(x * x, 1, freedom, shift * shift);
                double actual = NoncentralT.UpperTail(x, freedom, shift) + NoncentralT.Cdf(-x, freedom, shift);
                Assert.InRange(actual - expected, -1e-9 * expected - 1e-300, 1e-9 * expected + 1e-300);
            });

    [Fact]
    public void The_two_tails_add_up_to_one_over_the_whole_range() =>
        Properties.ForAll(
            Gen.Select(Logarithmic(0.01, 1e10), Logarithmic(0.01, 1e10), Logarithmic(1e-9, 1e8), Gen.Double[-4, 4]),
            point =>
            {
                (double first, double second, double noncentrality, double z) = point;
                double x = Math.Pow(Math.Sqrt(first + noncentrality) + z, 2), shift = Math.Sqrt(noncentrality);
                Relative.Equal(1, NoncentralChiSquare.Cdf(x, first, noncentrality) + NoncentralChiSquare.UpperTail(x, first, noncentrality));
                Relative.Equal(1, NoncentralF.Cdf(x / first, first, second, noncentrality) + NoncentralF.UpperTail(x / first, first, second, noncentrality));
                Relative.Equal(1, NoncentralT.Cdf(shift + z, second, shift) + NoncentralT.UpperTail(shift + z, second, shift));
            });

    [Fact]
    public void Extreme_points_give_zero_or_one()
    {
        foreach (double x in new[] { double.PositiveInfinity, double.MaxValue })
        {
            Assert.Equal(1, NoncentralChiSquare.Cdf(x, 3, 1e12));
            Assert.Equal(1, NoncentralF.Cdf(x, 3, 5, 10), 1e-12);
            Assert.Equal(1, NoncentralT.Cdf(x, 5, 1e6), 1e-12);
            Assert.Equal(0, NoncentralChiSquare.Cdf(-x, 3, 2));
            Assert.Equal(0, NoncentralF.Cdf(-x, 3, 5, 2));
            Assert.Equal(0, NoncentralT.Cdf(-x, 5, 2));
        }
    }

    [Fact]
    public void Arguments_out_of_range_are_named()
    {
        Assert.Throws<ArgumentException>("x", () => NoncentralT.Cdf(double.NaN, 3, 1));
        Assert.Throws<ArgumentOutOfRangeException>("degreesOfFreedom", () => NoncentralChiSquare.Cdf(1, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("denominatorDegreesOfFreedom", () => NoncentralF.Cdf(1, 2, double.NaN, 1));
        Assert.Throws<ArgumentOutOfRangeException>("noncentrality", () => NoncentralF.UpperTail(1, 2, 3, -1));
        Assert.Throws<ArgumentOutOfRangeException>("noncentrality", () => NoncentralChiSquare.Cdf(1, 2, 2e12));
    }

    private static Gen<double> Logarithmic(double low, double high) =>
        Gen.Int[0, 1_000_000].Select(i => Math.Clamp(low * Math.Pow(high / low, i / 1e6), low, high));

    private static void Compare(string file, string law, Func<JsonElement, (double Lower, double Upper)> tails)
    {
        JsonElement[] rows = [.. Repository.Reference(file).GetProperty(law).EnumerateArray()];
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            (double lower, double upper) = tails(row);
            Relative.Equal(row.Number("cdf"), lower, 1e-11, row);
            Relative.Equal(row.Number("upper_tail"), upper, 1e-11, row);
        });
    }
}
