using System.Text.Json;
using MathNet.Numerics.LinearAlgebra;

namespace Exacta.Tests;

public class EstimatedInversePowerTests
{
    private static readonly JsonElement Examples = Repository.Reference("inverse-power.json").GetProperty("examples");
    private static readonly double[,] Correlated = { { 4, 1.2 }, { 1.2, 1 } };

    [Theory]
    [InlineData("lillard_aigner", "standard_error")]
    [InlineData("ashenfelter_johnson", "standard_error_inferred")]
    public void The_papers_single_restrictions_match(string example, string error) =>
        Assert.All(Examples.GetProperty(example).EnumerateArray(), row =>
        {
            InversePowerResult result = InversePower.FromStandardError(row.Number(error));
            Relative.Equal(row.Number("deviation"), row.Number("power") == 0.5 ? result.MissedBelow : result.RuledOutAbove);
        });

    [Fact]
    public void Barros_lag_coefficients_match_in_every_direction()
    {
        JsonElement example = Examples.GetProperty("barro");
        CompareDirections(example, InversePower.FromCovariance(Square(example, "precision_matrix").Inverse().ToArray()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nonlinear_restrictions_match_with_either_jacobian(bool analytic)
    {
        JsonElement example = Examples.GetProperty("nonlinear");
        InversePowerResult result = InversePower.Nonlinear(
            example.Numbers("estimate"),
            Square(example, "covariance").ToArray(),
            p => [p[0] * p[1] - 1, p[1] / (1 - p[2]) - 1],
            analytic ? p => new[,] { { p[1], p[0], 0 }, { 0, 1 / (1 - p[2]), p[1] / Math.Pow(1 - p[2], 2) } } : null);

        Relative.Equal(example.Number("wald"), result.Wald!.Value);
        Relative.Equal(example.Number("p_value"), result.PValue!.Value);
        CompareDirections(example, result);
    }

    [Fact]
    public void A_numerical_derivative_survives_a_pole_within_one_standard_error()
    {
        InversePowerResult result = InversePower.Nonlinear([0.001], new[,] { { 1.0 } }, p => [1 / p[0]]);
        Relative.Equal(1e6, result.StandardErrors[0], 1e-7);
    }

    [Fact]
    public void A_linear_restriction_has_the_variance_of_its_contrast()
    {
        InversePowerResult result = InversePower.Linear([3, 1], Correlated, new double[,] { { 1, -1 } }, [0.5]);
        Assert.Equal([1.5], result.Estimate);
        Relative.Equal(3.60481748424109 * Math.Sqrt(4 + 1 - 2 * 1.2), result.RuledOutAbove);
    }

    [Fact]
    public void The_approximate_function_uses_the_variance_under_the_null() =>
        Assert.All(Examples.GetProperty("durbin_watson_intercept_and_trend").EnumerateArray(), row =>
        {
            InversePowerResult result = InversePower.Approximate(
                [0], rho => new[,] { { (1 - rho[0] * rho[0]) / row.Number("n") } }, rho => rho, options: new() { Tail = Tail.Upper });
            Relative.Equal(row.Number("approximate_rho"), result.LowestPower.At(row.Number("power")).Length);
        });

    [Fact]
    public void The_ellipse_is_the_contour_of_power()
    {
        InversePowerResult result = InversePower.FromCovariance(Correlated, options: new() { DegreesOfFreedom = 12 });
        IReadOnlyList<(double X, double Y)> ellipse = result.Ellipse(0.8);

        Assert.All(ellipse, point => Relative.Equal(0.8, result.PowerAt(point.X, point.Y)));
        Assert.Equal(ellipse[0], ellipse[^1]);
        Relative.Equal(result.HalfWidth(0, 0.8), ellipse.Max(point => point.X));
        Assert.True(result.HalfWidth(0, 0.8) > result.Along(1, 0).At(0.8).Length);
        Relative.Equal(0.05, result.PowerAt(0, 0));
    }

    [Fact]
    public void Units_do_not_decide_whether_a_covariance_is_positive_definite()
    {
        InversePowerResult plain = InversePower.FromCovariance(Correlated);
        InversePowerResult scaled = InversePower.FromCovariance(new[,] { { 4e24, 1.2 }, { 1.2, 1e-24 } });
        Relative.Equal(plain.PowerAt(1, 2), scaled.PowerAt(1e12, 2e-12));
        Relative.Equal(1e-12 * plain.Along(0, 1).Missed.Length, scaled.MissedBelow);
    }

    [Fact]
    public void The_report_says_what_is_missed_and_what_is_ruled_out()
    {
        string report = InversePower.FromStandardError(0.26, estimate: 0.1).ToString();
        Assert.Contains("Departures below 0.5096 would more likely be missed than found.", report);
        Assert.Contains("Those above 0.9373 are ruled out, with error probability 0.05.", report);
    }

    [Fact]
    public void Nothing_is_ruled_out_by_a_test_that_rejects()
    {
        InversePowerResult result = InversePower.FromStandardError(0.26, estimate: 1);
        Assert.Contains("rejects", Assert.Single(result.Warnings));
        Assert.DoesNotContain("are ruled out", result.ToString());
    }

    [Fact]
    public void A_lower_tailed_test_looks_downward()
    {
        InversePowerResult result = InversePower.FromStandardError(2, 1, new() { Tail = Tail.Lower });
        Relative.Equal(-2 * 1.64485362695147, result.LowestPower.Missed.Vector[0]);
        Assert.Null(result.Estimated);
        Assert.Throws<ArgumentException>("direction", () => result.Along(1));
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        InversePowerResult result = InversePower.FromCovariance(Correlated);
        Refused("covariance", "not positive definite", () => InversePower.FromCovariance(new double[,] { { 1, 2 }, { 2, 1 } }));
        Refused("covariance", "not positive definite", () => InversePower.FromCovariance(new double[,] { { 1, 1 }, { 1, 1 } }));
        Refused("covariance", "not positive definite", () => InversePower.Linear([0, 0], new[,] { { 1, 1.5 }, { 1.5, 1 } }, new double[,] { { 1, 0 } }));
        Refused("covariance", "not symmetric", () => InversePower.FromCovariance(new[,] { { 1, 0.5 }, { 0, 1 } }));
        Refused("restrictions", "follows from", () => InversePower.Linear([0, 0], Correlated, new double[,] { { 1, 1 }, { 2, 2 } }));
        Refused("nullPoint", "not zero", () => InversePower.Approximate([1, 1], _ => Correlated, p => p));
        Refused("direction", "zero", () => result.Along(0, 0));
        Refused("departure", "3 components", () => result.PowerAt(1, 2, 3));
        Refused("power", "below alpha", () => result.LowestPower.At(0.01));
        Refused("options", "no sides", () => InversePower.FromCovariance(Correlated, options: new() { Tail = Tail.Upper }));
    }

    private static void Refused(string name, string cause, Func<object> call)
    {
        ArgumentException error = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(name, error.ParamName);
        Assert.Contains(cause, error.Message);
    }

    private static Matrix<double> Square(JsonElement example, string name) => Matrix<double>.Build.DenseOfRows(
        example.GetProperty(name).EnumerateArray().Select(row => row.EnumerateArray().Select(cell => cell.GetDouble())));

    private static void CompareDirections(JsonElement example, InversePowerResult result) =>
        Assert.All(example.GetProperty("rows").EnumerateArray(), row =>
        {
            PowerDirection direction = row.GetProperty("direction").GetString() switch
            {
                "lowest_power" => result.LowestPower,
                "highest_power" => result.HighestPower,
                "estimated" => result.Estimated!,
                _ => result.Along([.. row.Numbers("unit_vector").Select(component => 7 * component)]),
            };
            Departure departure = direction.At(row.Number("power"));
            Assert.Equal(row.Numbers("deviation"), departure.Vector, (a, b) => Math.Abs(a - b) < 1e-9);
            Relative.Equal(row.Number("length"), departure.Length);
            Assert.Equal(row.Number("sum"), departure.Sum, 1e-9);
        });
}
