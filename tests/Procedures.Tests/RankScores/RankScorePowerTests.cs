using System.Text.Json;

namespace Exacta.Tests;

public class RankScorePowerTests
{
    private static readonly Dictionary<string, (InnovationLaw Stated, InnovationLaw Tabulated)> Laws = new()
    {
        ["normal"] = (InnovationLaw.Normal, InnovationLaw.FromDensity(x => Math.Exp(-Math.Pow((x - 0.003) / 0.001, 2)))),
        ["laplace"] = (InnovationLaw.Laplace, InnovationLaw.FromDensity(x => 7 * Math.Exp(-Math.Abs(x) / 5000))),
        ["logistic"] = (InnovationLaw.Logistic, InnovationLaw.FromDensity(x => Math.Exp(-x) / Math.Pow(1 + Math.Exp(-x), 2))),
    };

    [Fact]
    public void Efficiencies_match_the_reference_for_stated_laws_and_for_their_densities()
    {
        foreach (JsonElement entry in Repository.Reference("rank-score-ks.json").GetProperty("local_efficiency").EnumerateArray())
        {
            foreach ((string name, (InnovationLaw stated, InnovationLaw tabulated)) in Laws)
            {
                foreach ((InnovationLaw law, double tolerance) in new[] { (stated, 1e-10), (tabulated, 2e-4) })
                {
                    RankScoreEfficiency efficiency = RankScorePower.Efficiency(law, entry.Number("level"));
                    Assert.Equal(entry.GetProperty(name).Number("power_slope"), efficiency.PowerSlope, tolerance);
                    Assert.Equal(entry.GetProperty(name).Number("versus_gaussian_test"), efficiency.VersusGaussian, tolerance);
                    Assert.Equal(entry.GetProperty(name).Number("versus_best_test_for_density"), efficiency.VersusBest, tolerance);
                    Assert.Equal(entry.Number("upper_bound"), efficiency.UpperBound, tolerance);
                }
            }
        }
    }

    [Theory]
    [InlineData("normal", 0.216, 0.534, 0.833)]
    [InlineData("laplace", 0.344, 0.818, 0.988)]
    [InlineData("logistic", 0.245, 0.609, 0.894)]
    public void Limiting_power_matches_an_independent_integration(string name, double one, double two, double three)
    {
        (InnovationLaw law, InnovationLaw tabulated) = Laws[name];
        double Power(double drift) => RankScorePower.Local(law, drift, tail: Tail.Upper);
        Assert.Equal([one, two, three], [Power(1), Power(2), Power(3)], (a, b) => Math.Abs(a - b) < 6e-4);
        Assert.Equal(RankScorePower.Efficiency(law).PowerSlope, (Power(0.01) - Power(-0.01)) / 0.02, 2e-5);
        Assert.Equal(Power(2), RankScorePower.Local(tabulated, -2, tail: Tail.Lower), 1e-5);
    }

    [Theory]
    [InlineData(Tail.Upper, 0.01)]
    [InlineData(Tail.Both, 0.05)]
    [InlineData(Tail.Both, 0.5)]
    public void Power_runs_from_the_level_to_one(Tail tail, double alpha)
    {
        Assert.Equal(alpha, RankScorePower.Local(InnovationLaw.Normal, 0, alpha, tail), 2e-5);
        Assert.Equal(1, RankScorePower.Local(InnovationLaw.Normal, 1e9, alpha, tail));
        Assert.Equal(tail == Tail.Upper ? 0 : 1, RankScorePower.Local(InnovationLaw.Normal, -1e9, alpha, tail));
    }

    [Fact]
    public void Skewed_and_heavy_tailed_densities_have_their_known_information()
    {
        // Gamma with shape 5: variance 5, information 1/3. Student with 5 degrees of freedom: 5/3 and 6/8.
        Assert.Equal(5.0 / 3, InnovationLaw.FromDensity(x => Math.Exp(4 * Math.Log(x) - x)).Information, 1e-4);
        Assert.Equal(1.25, InnovationLaw.FromDensity(x => Math.Pow(1 + x * x / 5, -3)).Information, 1e-4);
    }

    [Fact]
    public void Densities_outside_the_theory_are_refused()
    {
        Refused("no finite variance", x => 1 / (1 + x * x));
        Refused("jumps", x => x > 0 ? Math.Exp(-x) : 0);
        Refused("no mass", _ => 0);
        Refused("zero or more", x => x);

        static void Refused(string cause, Func<double, double> density) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => InnovationLaw.FromDensity(density)).Message);
    }
}
