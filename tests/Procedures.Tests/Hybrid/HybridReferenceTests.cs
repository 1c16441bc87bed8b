using System.Text.Json;

namespace Exacta.Tests;

public class HybridReferenceTests
{
    public static MatrixTheoryData<int, HybridRules> Cases => new([0, 1, 2, 3, 4, 5], [HybridRules.Paper, HybridRules.Recommended]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_step_matches(int index, HybridRules rules)
    {
        JsonElement expected = Case(index).GetProperty(rules == HybridRules.Paper ? "paper" : "recommended");
        HybridOptions unguarded = new() { Rules = rules, ConflictThreshold = rules == HybridRules.Paper ? 2 : double.PositiveInfinity };
        HybridCriticalValue result = Run(index, unguarded);

        Matches("prior_mean", result.TableOnly);
        Matches("prior_sd", result.TableStandardError);
        Matches("bandwidth", result.Bandwidth);
        Matches("smoothed_quantile", result.SimulationOnly);
        Matches("variance_of_smoothed_quantile", Math.Pow(result.SimulationStandardError, 2));
        Matches("posterior_mean_asymptotic", result.Value);
        Matches("posterior_mean_integral", Run(index, unguarded with { Posterior = PosteriorMean.Integral }).Value);
        foreach (JsonElement point in expected.GetProperty("log_el_ratio").EnumerateArray())
        {
            bool isZero = point.GetProperty("value").ValueKind == JsonValueKind.Null;
            Relative.Equal(isZero ? double.NegativeInfinity : point.Number("value"), result.LogLikelihood(point.Number("q")), 1e-8);
        }

        if (rules == HybridRules.Recommended)
        {
            Matches("conflict_z", result.Conflict);
            Matches("guarded_posterior_mean_asymptotic", Run(index, new()).Value);
            Matches("guarded_posterior_mean_integral", Run(index, new() { Posterior = PosteriorMean.Integral }).Value);
        }

        void Matches(string name, double actual) => Relative.Equal(expected.Number(name), actual, 1e-8, name);
    }

    [Fact]
    public void P_values_match_inside_and_outside_the_tabulated_levels()
    {
        foreach (int index in Enumerable.Range(0, 5))
        {
            foreach (JsonElement row in Case(index).GetProperty("recommended").GetProperty("p_values").EnumerateArray())
                Relative.Equal(row.Number("p"), Hybrid.Test(TableOf(index), SizesOf(index), row.Number("observed"), Values(index)).PValue, 1e-8, row);
        }
    }

    [Fact]
    public void Both_risks_match() => Assert.All(HybridCases.Reference.GetProperty("risk").EnumerateArray(), row =>
    {
        double[] f = row.Numbers("density_and_three_derivatives");
        (double count, double alpha, double deviation) = (row.Number("t"), row.Number("alpha"), row.Number("prior_sd"));
        Relative.Equal(row.Number("rms_risk"), SizeRisk.RootMeanSquare(count, alpha, f[0], deviation));
        Relative.Equal(
            row.Number("mean_risk_corrected"),
            SizeRisk.Mean(count, alpha, row.Number("h"), new(f[0], f[1], f[2], f[3]), deviation, row.Number("prior_mean_minus_quantile")));
    });

    private static JsonElement Case(int index) => HybridCases.Reference.GetProperty("cases")[index];

    private static CriticalValueTable TableOf(int index) => HybridCases.Table(Case(index).GetProperty("table").GetString()!);

    private static SampleSizes SizesOf(int index) =>
        Case(index).Numbers("target_sizes") is var sizes && sizes.Length == 1 ? new((int)sizes[0]) : new((int)sizes[0], (int)sizes[1]);

    private static double[] Values(int index) => index switch
    {
        0 => Case(0).Numbers("simulated_values"),
        1 => HybridCases.Scores(205, u => 35 + 4.8 * Math.Log(u / (1 - u))),
        2 => HybridCases.Scores(205, u => 29 + 4.8 * Math.Log(u / (1 - u))),
        3 => HybridCases.Scores(500, u => 80 + 7 * Math.Log(u / (1 - u))),
        4 => HybridCases.Scores(1000, u => Math.Log(375 / u)),
        _ => HybridCases.Scores(200, u => -Math.Log(u)),
    };

    private static HybridCriticalValue Run(int index, HybridOptions options)
    {
        options = options with { Alpha = Case(index).Number("alpha") };
        return index == 5
            ? Hybrid.CriticalValue(new CriticalValuePrior(3.2, 0.3), Values(index), options)
            : Hybrid.CriticalValue(TableOf(index), SizesOf(index), Values(index), options);
    }
}
