using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

public class HybridBehaviourTests
{
    private static readonly CriticalValueTable Table = HybridCases.ChiSquare;
    private static readonly double[] Values = HybridCases.ChiSquareScores(400, 35);

    [Fact]
    public void A_result_is_labelled_approximate_and_shows_both_sources()
    {
        HybridResult result = Hybrid.Test(Table, 35, 51, Values);

        Assert.Equal(Guarantee.Approximate, result.Guarantee);
        Assert.Empty(result.Warnings);
        Assert.True(result.Rejects);
        Assert.Equal(1 - ChiSquared.CDF(35, 51), result.PValue, 1e-4);
        Assert.Equal(result.PValue, result.TableOnlyPValue!.Value, 1e-5);
        Assert.Equal((1 + Values.Count(value => value >= 51)) / 401.0, result.MonteCarloPValue);
        Assert.All(["approximate", "Table only", "Simulation only"], words => Assert.Contains(words, result.ToString()));
    }

    [Fact]
    public void Each_reason_for_doubt_draws_its_own_warning()
    {
        Warns("conflict", Hybrid.CriticalValue(Table, 25, Values));
        Warns("extrapolated to n = 55", Hybrid.CriticalValue(Table, 55, HybridCases.ChiSquareScores(400, 55)));
        Warns("extrapolated to alpha 0.15", Hybrid.CriticalValue(Table, 35, Values, new() { Alpha = 0.15 }));
        Warns("at least 200 values", Hybrid.CriticalValue(Table, 35, HybridCases.ChiSquareScores(100, 35)));
        Warns("discrete", Hybrid.CriticalValue(Table, 35, [.. Values.Select(value => 2 * Math.Round(value / 2))]));

        static void Warns(string words, HybridCriticalValue result)
        {
            Assert.Contains(words, Assert.Single(result.Warnings));
            Assert.Equal(words == "conflict", result.HasConflict);
            Assert.Equal(words.StartsWith("extrapolated", StringComparison.Ordinal), result.IsExtrapolated);
        }
    }

    [Theory]
    [InlineData(1e-9, 0, PosteriorMean.Asymptotic)]
    [InlineData(1e9, 0, PosteriorMean.Integral)]
    [InlineData(1, 1e6, PosteriorMean.Integral)]
    [InlineData(-1, 0, PosteriorMean.Asymptotic)]
    [InlineData(-0.01, 3, PosteriorMean.Integral)]
    public void The_answer_follows_a_change_of_units_or_of_tail(double scale, double shift, PosteriorMean posterior)
    {
        CriticalValueTable rough = HybridCases.Table("chi_square_rough");
        CriticalValueTable moved = new(rough.Entries.Select(cell => cell with { CriticalValue = scale * cell.CriticalValue + shift }), 0.6 * Math.Abs(scale));
        HybridResult expected = Hybrid.Test(rough, 35, 48, Values, new() { Posterior = posterior });

        HybridResult actual = Hybrid.Test(
            moved, 35, scale * 48 + shift, [.. Values.Select(value => scale * value + shift)],
            new() { Posterior = posterior, Tail = scale < 0 ? Tail.Lower : Tail.Upper });

        Relative.Equal(expected.CriticalValue.Value, (actual.CriticalValue.Value - shift) / scale, 1e-8);
        Relative.Equal(expected.PValue, actual.PValue, 1e-7);
        Assert.False(actual.Rejects);
    }

    [Fact]
    public void The_absolute_tail_ignores_signs()
    {
        double[] signed = [.. Values.Select((value, i) => i % 2 == 0 ? value : -value)];
        Assert.Equal(Hybrid.Test(Table, 35, 51, Values).PValue, Hybrid.Test(Table, 35, -51, signed, new() { Tail = Tail.Absolute }).PValue);
    }

    [Theory]
    [InlineData(PosteriorMean.Asymptotic)]
    [InlineData(PosteriorMean.Integral)]
    public void A_certain_prior_decides_and_an_empty_one_does_not_count(PosteriorMean posterior)
    {
        Assert.Equal(50, From(50, 0), 1e-12);
        Assert.Equal(50, From(50, 1e-200), 1e-9);
        Assert.Equal(50, From(50, 1e-10), 1e-9);
        Assert.Equal(From(0, double.PositiveInfinity), From(1000, double.PositiveInfinity), 1e-9);
        Assert.Equal(49.8, From(0, double.PositiveInfinity), 0.4);

        // The guard keeps an absurd table from mattering, however sure of itself it is.
        Assert.Equal(49.8, From(1e9, 0), 0.4);

        double From(double mean, double deviation) => Hybrid.CriticalValue(new(mean, deviation), Values, new() { Posterior = posterior }).Value;
    }

    [Fact]
    public void The_papers_bandwidth_gives_a_number_or_a_reason_in_any_units()
    {
        HybridOptions paper = new() { Rules = HybridRules.Paper };
        HybridCriticalValue large = Hybrid.CriticalValue(new(5e7, 1e5), [.. Values.Select(value => 1e6 * value)], paper);
        Assert.Equal(5e7, large.Value, 1e-6);
        Assert.Equal(1e6 * (Values[379] + Values[380]) / 2, large.SimulationOnly, 1e-6);

        ArgumentException error = Assert.Throws<ArgumentException>(() =>
            Hybrid.CriticalValue(new(0.05, 0.001), [.. Values.Select(value => value / 1000)], paper with { Posterior = PosteriorMean.Integral }));
        Assert.Contains("bandwidth", error.Message);
    }

    [Fact]
    public void Kernel_derivatives_estimate_those_of_the_smoothed_normal_law()
    {
        const int Count = 20_000;
        LocalDensity estimate = new SmoothedSample(HybridCases.Scores(Count, u => Normal.InvCDF(0, 1, u)), HybridRules.Paper).DensityAndDerivatives(1.3);

        // Smoothing a normal law only widens it, so each estimate has a closed form.
        foreach ((int order, double actual) in new[] { estimate.Value, estimate.First, estimate.Second, estimate.Third }.Index())
        {
            double spread = double.Hypot(1, Math.Pow(4.0 / ((2 * order + 3) * Count), 1.0 / (2 * order + 5))), z = 1.3 / spread;
            double[] hermite = [1, -z, z * z - 1, 3 * z - z * z * z];
            Relative.Equal(hermite[order] * Normal.PDF(0, 1, z) / Math.Pow(spread, order + 1), actual, 1e-3);
        }
    }

    [Fact]
    public void Jitter_on_both_sides_holds_the_level_of_a_discrete_statistic()
    {
        const int Runs = 500;
        double[] binomial = [.. Enumerable.Range(0, 21).Select(k => Binomial.CDF(0.5, 20, k))];
        double[] simulated = HybridCases.Scores(400, u => binomial.Count(below => below < u));
        CriticalValueTable vague = new([new(20, 0.05, 14)]);

        // The noise reaches only the values next to the critical one. Without it the size would be 0.0207 or 0.0577.
        double size = 1 - binomial[15], variance = 0;
        foreach (int observed in new[] { 13, 14, 15 })
        {
            HybridOptions options = new() { Jitter = 0.1, PriorStandardDeviation = double.PositiveInfinity };
            double share = Enumerable.Range(0, Runs).Average(run => Hybrid.Test(vague, 20, observed, simulated, options with { Seed = observed * Runs + run }).Rejects ? 1 : 0);
            double chance = Binomial.PMF(0.5, 20, observed);
            (size, variance) = (size + chance * share, variance + chance * chance * share * (1 - share) / Runs);
        }

        Assert.Equal(0.05, size, Simulated.StandardErrors * Math.Sqrt(variance));
    }

    [Fact]
    public void The_callers_values_are_left_in_their_order()
    {
        double[] falling = [.. Values.Reverse()];
        Assert.Equal(Hybrid.CriticalValue(Table, 35, Values).Value, Hybrid.CriticalValue(Table, 35, falling).Value);
        Assert.Equal(Values.Reverse(), falling);
    }

    [Fact]
    public void Bad_input_names_the_argument()
    {
        Assert.Throws<ArgumentException>("simulated", () => Hybrid.CriticalValue(Table, 35, []));
        Assert.Throws<ArgumentException>("simulated", () => Hybrid.CriticalValue(Table, 35, [1, double.NaN, 2]));
        Assert.Throws<ArgumentException>("simulated", () => Hybrid.CriticalValue(Table, 35, [4, 4, 4]));
        Assert.Throws<ArgumentException>("statistic", () => Hybrid.Test(Table, 35, double.NaN, Values));
        Assert.Throws<ArgumentException>("sizes", () => Hybrid.CriticalValue(Table, (35, 35), Values));
        Assert.Throws<ArgumentException>("table", () => Hybrid.CriticalValue(Table, 35, Values, new() { Tail = Tail.Lower }));
        Assert.Throws<ArgumentException>("options", () => Hybrid.CriticalValue(Table, 35, Values, new() { Tail = Tail.Both }));
        Assert.Throws<ArgumentOutOfRangeException>("options", () => Hybrid.CriticalValue(Table, 35, Values, new() { Alpha = 5 }));
        Assert.Throws<ArgumentOutOfRangeException>("options", () => Hybrid.CriticalValue(Table, 35, Values, new() { Jitter = -1 }));
        Assert.Throws<ArgumentOutOfRangeException>("prior", () => Hybrid.CriticalValue(new(50, -1), Values));
    }
}
