using System.Globalization;
using System.Text.Json;

namespace Exacta.Tests;

public class LambdaTests
{
    private static readonly JsonElement Reference = Repository.Reference("inverse-power.json");

    [Fact]
    public void Two_sided_constants_match_high_precision_values() =>
        Assert.All(Reference.GetProperty("lambda_two_sided").EnumerateArray(), row => Relative.Equal(
            row.Number("lambda"),
            InversePower.Lambda((int)row.Number("q"), row.Number("alpha"), row.Number("power"), Optional(row.GetProperty("denominator_df"))),
            1e-11,
            row));

    [Fact]
    public void One_sided_constants_match_high_precision_values() =>
        Assert.All(Reference.GetProperty("lambda_one_sided").EnumerateArray(), row => Relative.Equal(
            row.Number("lambda"), InversePower.OneSidedLambda(row.Number("alpha"), row.Number("power"), Optional(row.GetProperty("df"))), 1e-11, row));

    [Theory]
    [InlineData("I")]
    [InlineData("II")]
    [InlineData("III")]
    [InlineData("IV")]
    [InlineData("V")]
    public void The_papers_tables_match_as_recomputed(string name)
    {
        JsonElement table = Reference.GetProperty("tables_recomputed").GetProperty(name);
        (double Power, double? Freedom)[] columns = table.TryGetProperty("columns_power_and_df", out JsonElement pairs)
            ? [.. pairs.EnumerateArray().Select(pair => (pair[0].GetDouble(), Optional(pair[1])))]
            : [.. table.Numbers("powers").Select(power => (power, (double?)null))];
        foreach (JsonProperty row in table.GetProperty("lambda_by_q").EnumerateObject())
        {
            int restrictions = int.Parse(row.Name, CultureInfo.InvariantCulture);
            foreach ((int column, (double power, double? freedom)) in columns.Index())
                Assert.Equal(row.Value[column].GetDouble(), InversePower.Lambda(restrictions, table.Number("alpha"), power, freedom), 5.1e-7);
        }
    }

    [Theory]
    [InlineData(1, 1e-300, 0.5, null)]
    [InlineData(1_000_000, 0.05, 0.95, null)]
    [InlineData(int.MaxValue, 0.05, 0.5, null)]
    [InlineData(3, 0.001, 0.999999, 1.0)]
    [InlineData(5, 0.9, 0.99, 1e9)]
    public void Unusual_constants_give_back_their_power(int restrictions, double alpha, double power, double? freedom)
    {
        WaldPower test = new(restrictions, alpha, freedom, oneSided: false);
        Relative.Equal(alpha, test.At(0), 1e-8);
        Relative.Equal(power, test.At(InversePower.Lambda(restrictions, alpha, power, freedom)), 1e-8);
    }

    [Fact]
    public void Powers_that_no_departure_has_are_refused()
    {
        Assert.Contains("below alpha", Assert.Throws<ArgumentOutOfRangeException>("power", () => InversePower.Lambda(2, 0.05, 0.04)).Message);
        Assert.Throws<ArgumentOutOfRangeException>("power", () => InversePower.Lambda(2, 0.05, 1));
        Assert.Throws<ArgumentOutOfRangeException>("power", () => InversePower.OneSidedLambda(0.05, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("restrictions", () => InversePower.Lambda(0, 0.05, 0.5));
        Assert.Throws<ArgumentOutOfRangeException>("alpha", () => InversePower.Lambda(1, 1e-9, 0.5, 1));
    }

    private static double? Optional(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : value.GetDouble();
}
