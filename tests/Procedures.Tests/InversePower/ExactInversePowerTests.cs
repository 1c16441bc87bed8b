using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

public class ExactInversePowerTests
{
    private static readonly JsonElement Examples = Repository.Reference("inverse-power.json").GetProperty("examples");

    [Fact]
    public void Inner_is_the_first_crossing_and_outer_the_last()
    {
        ExactInversePowerResult result = InversePower.Exact(r => Normal.CDF(0, 1, r + 1.5 * Math.Sin(2 * r) - 1.6448536269514722), limit: 8);
        foreach ((int index, JsonElement row) in Examples.GetProperty("non_monotone_power").GetProperty("rows").EnumerateArray().Index())
        {
            Relative.Equal(row.Numbers("crossings")[0], result.Crossings[index].Inner!.Value);
            Relative.Equal(row.Numbers("crossings")[^1], result.Crossings[index].Outer!.Value);
        }

        Assert.Contains("inner 0.457, outer 2.735", result.ToString());
    }

    [Fact]
    public void A_power_that_falls_again_rules_nothing_out()
    {
        int[] rejecting = [.. Enumerable.Range(1, 24).Where(x => Math.Pow(Math.Log(x / (25.0 - x)), 2) * x * (25 - x) / 25 > 3.841458820694124)];
        ExactInversePowerResult result = InversePower.Exact(logit => rejecting.Sum(x => Binomial.PMF(1 / (1 + Math.Exp(-logit)), 25, x)), limit: 8);

        foreach ((int index, JsonElement row) in Examples.GetProperty("logit_wald").GetProperty("rows").EnumerateArray().Index())
            Relative.Equal(row.Numbers("crossings")[0], result.Crossings[index].Inner!.Value);
        Assert.Null(result.RuledOutAbove);
        Assert.Contains("No size is large enough to be ruled out", result.ToString());
    }

    [Fact]
    public void A_plateau_at_the_power_sought_lies_between_outer_and_inner()
    {
        PowerCrossing half = InversePower.Exact(r => r < 1 ? 0.05 : r < 2 ? 0.5 : 1, limit: 3).Crossings[0];
        Assert.Equal(2, half.Inner!.Value, 1e-12);
        Assert.Equal(1, half.Outer!.Value, 1e-12);
    }

    [Fact]
    public void Bad_input_is_refused_and_a_scan_can_be_cancelled()
    {
        Assert.Throws<ArgumentException>("power", () => InversePower.Exact(_ => double.NaN, 1));
        Assert.Throws<ArgumentOutOfRangeException>("limit", () => InversePower.Exact(_ => 0.5, 0));
        Assert.Throws<ArgumentOutOfRangeException>("options", () => InversePower.Exact(_ => 0.5, 1, new() { Powers = [0.01] }));
        Assert.Throws<OperationCanceledException>(() => InversePower.Exact(_ => 0.5, 1, new() { CancellationToken = new(canceled: true) }));
    }
}
