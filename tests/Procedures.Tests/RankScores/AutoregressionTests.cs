using System.Text.Json;
using CsCheck;

namespace Exacta.Tests;

public class AutoregressionTests
{
    private static readonly JsonElement Reference = Repository.Reference("rank-score-ks.json");
    private static readonly AutoregressionOptions Asymptotic = new() { Method = RankScoreMethod.Asymptotic, Seed = 1 };

    [Theory]
    [InlineData("lake_huron", 5)]
    [InlineData("lynx", 6)]
    public void Statistics_and_processes_match_the_reference(string name, int cases)
    {
        double[] series = name == "lynx" ? Series.Lynx : Series.LakeHuron;
        JsonElement[] entries = [.. Reference.GetProperty(name).GetProperty("cases").EnumerateObject().Select(entry => entry.Value)];
        Assert.Equal(cases, entries.Length);
        foreach (JsonElement entry in entries)
        {
            int order = (int)entry.Number("order");
            RankScoreResult result = Autoregression.TestOrder(series, order, Asymptotic);
            Assert.Equal(entry.Number("n"), result.Observations);
            foreach ((string key, RankScoreStatistic actual) in new[] { ("K_plus", result.Upper), ("K_minus", result.Lower), ("K_two_sided", result.TwoSided) })
            {
                Assert.Equal(entry.GetProperty(key).Number("value"), actual.Value, 1e-10);
                Assert.Equal(1, actual.AsymptoticPValue / entry.GetProperty(key).Number("p"), 1e-8);
                Assert.Equal(actual.Range.Low, actual.Range.High);
            }

            Assert.Equal(entry.GetProperty("gaussian_lm").Number("signed_root"), result.Gaussian.SignedRoot, 1e-10);
            Assert.Equal(1, result.Gaussian.PValue / entry.GetProperty("gaussian_lm").Number("p"), 1e-8);

            RankScorePath path = Autoregression.Quantiles(series.AsSpan(1), order - 1);
            Assert.Equal(!entry.GetProperty("path_is_unique").GetBoolean(), path.HasTies);
            foreach ((int i, double level) in entry.Numbers("alphas").Index())
            {
                Assert.Equal(entry.Numbers("check_loss_minimum")[i], path.Loss(level), 1e-9);
                Assert.InRange(At(result, level), entry.Numbers("process_lowest")[i] - 1e-10, entry.Numbers("process_highest")[i] + 1e-10);
            }

            if (!path.HasTies)
            {
                Assert.Equal(entry.Number("interior_breakpoints"), result.Taus.Count - 2);
                Assert.Equal(entry.Number("alpha_of_K_two_sided"), result.Taus.Zip(result.Process).MaxBy(point => Math.Abs(point.Second)).First, 1e-10);
            }
        }
    }

    [Fact]
    public void Limiting_laws_match_the_reference()
    {
        JsonElement laws = Reference.GetProperty("limit_laws");
        foreach ((Tail tail, string key) in new[] { (Tail.Upper, "one_sided"), (Tail.Both, "two_sided") })
        {
            Assert.Equal(laws.Numbers(key + "_tail"), laws.Numbers("x").Select(x => BrownianBridge.PValue(x, tail)), Close(1e-14));
            Assert.Equal(laws.Numbers(key + "_critical"), laws.Numbers("levels").Select(alpha => BrownianBridge.CriticalValue(alpha, tail)), Close(1e-12));
            Assert.Equal(1, BrownianBridge.PValue(0, tail));
        }
    }

    [Fact]
    public void The_shift_moves_the_p_value_and_the_limit_but_not_the_statistic()
    {
        RankScoreResult result = Autoregression.TestOrder(Series.LakeHuron, 2, Asymptotic with { Tail = Tail.Lower, FiniteSampleShift = true });
        double shift = 0.5826 / Math.Sqrt(96);
        Assert.Equal(1.12841936206748, result.Statistic, 1e-10);
        Assert.Equal(Math.Exp(-2 * Math.Pow(result.Statistic + shift, 2)), result.PValue, 1e-14);
        Assert.Equal(1.22387341534041 - shift, result.CriticalValue, 1e-12);
        Assert.Equal(0.0160127013259999 / 2, result.Gaussian.PValue, 1e-10);
    }

    [Fact]
    public void Location_scale_and_sign_do_not_matter() =>
        Gen.Select(Gen.Long, Gen.Int[1, 5], Gen.Double[-1000, 1000], Gen.Int[-200, 200], Gen.Bool).ForAll(
            each =>
            {
                var (seed, order, origin, exponent, flip) = each;
                double[] series = Series.Simulate(60, seed, 0.5, -0.2);
                double scale = Math.Pow(10, exponent) * (flip ? -1 : 1);
                RankScoreResult plain = Autoregression.TestOrder(series, order, Asymptotic);
                RankScoreResult moved = Autoregression.TestOrder([.. series.Select(value => (value + origin) * scale)], order, Asymptotic);
                Assert.Equal(plain.Upper.Value, moved.Upper.Value, 1e-9);
                Assert.Equal(plain.Lower.Value, moved.Lower.Value, 1e-9);
                Assert.Equal(plain.Gaussian.SignedRoot, moved.Gaussian.SignedRoot, 1e-9);
            },
            count: 200);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_order_of_the_ties_falls_in_the_range_and_rounding_does_not_split_them(int order)
    {
        double[] counts = Series.Counts(40, 3, 3);
        RankScoreResult result = Autoregression.TestOrder(counts, order, Asymptotic with { Tail = Tail.Upper });
        Assert.Contains("Ties", Assert.Single(result.Warnings));
        RankScoreResult decimals = Autoregression.TestOrder([.. counts.Select(count => 580 + 0.1 * count)], order, Asymptotic with { Tail = Tail.Upper });
        Assert.Equal(result.Statistic, decimals.Statistic, 1e-9);
        Assert.Equal(result.StatisticRange.High, decimals.StatisticRange.High, 1e-9);

        double[] lag = counts[..^order];
        for (int seed = 0; seed < 100; seed++)
            Assert.InRange(Nudged(Series.Simulate(lag.Length, seed)), result.StatisticRange.Low - 1e-6, result.StatisticRange.High + 1e-6);
        Assert.Equal(result.StatisticRange.High, Nudged(lag), 1e-6);
        Assert.Equal(result.StatisticRange.Low, Nudged([.. lag.Select(value => -value)]), 1e-6);

        double Nudged(double[] nudge) => RankScorePath
            .Of([.. counts[order..].Zip(nudge, (y, by) => y + 1e-6 * by)], [.. Enumerable.Range(1, order - 1).Select(k => counts[(order - k)..^k])], new() { Seed = 1 })
            .Process(lag).Max();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Counts_do_not_inflate_the_size(int order)
    {
        int rejections = Enumerable.Range(0, 1000).Count(seed => Autoregression.TestOrder(Series.Counts(100, seed, 5), order, Asymptotic with { Seed = seed }).Rejects);
        Simulated.ShareAtMost(0.05, rejections / 1000.0, 1000);
    }

    [Fact]
    public void The_sequences_stop_where_they_should()
    {
        OrderIdentification upward = Autoregression.IdentifyOrder(Series.Lynx, options: Asymptotic);
        Assert.Equal((2, 20), (upward.Order, upward.MaxOrder));
        Assert.Equal([1, 2, 3], upward.Steps.Select(step => step.Order));
        Assert.Empty(upward.Warnings);
        Assert.Contains("K = 0.8953, p = 0.3992", upward.ToString());

        OrderIdentification downward = Autoregression.IdentifyOrder(Series.LakeHuron, 4, Asymptotic with { Direction = OrderDirection.Downward });
        Assert.Equal(1, downward.Order);
        Assert.Equal([4, 3, 2, 1], downward.Steps.Select(step => step.Order));
        Assert.Contains("may be higher", Assert.Single(Autoregression.IdentifyOrder(Series.Lynx, 2, Asymptotic).Warnings));
        Assert.Equal(0, Autoregression.IdentifyOrder(Series.Lynx, 1, Asymptotic with { Tail = Tail.Lower }).Order);
    }

    [Fact]
    public void Bad_series_are_refused_with_the_cause()
    {
        Refused("constant", [.. Enumerable.Repeat(4.2, 20)], 1);
        Refused("exactly recursive", [.. Enumerable.Range(0, 50).Select(t => 3 + 0.1 * t)], 2);
        Refused("exactly recursive", [.. Enumerable.Range(0, 50).Select(t => Math.Sin(0.3 * t))], 3);
        Refused("too short", [1, 3, 2, 5, 4], 2);
        Refused("NaN at index 2", [1, 3, double.NaN, 5, 4, 7], 1);
        Refused("empty", [], 1);
        Refused("order is 0", Series.Lynx, 0);
        Refused("at most 1,000,000", new double[1_000_001], 1);
        Assert.Throws<ArgumentOutOfRangeException>(() => Autoregression.TestOrder(Series.Lynx, 1, new() { Alpha = 1 }));
        Assert.ThrowsAny<OperationCanceledException>(() => Autoregression.TestOrder(Series.Lynx, 2, new() { CancellationToken = new(true) }));

        static void Refused(string cause, double[] series, int order) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => Autoregression.TestOrder(series, order)).Message);
    }

    [Theory]
    [InlineData(RankScoreMethod.Asymptotic)]
    [InlineData(RankScoreMethod.MonteCarlo)]
    public void Progress_rises_to_one_and_a_path_can_be_stopped_midway(RankScoreMethod method)
    {
        double[] counts = Series.Counts(600, 1, 9);
        List<double> shares = [];
        AutoregressionOptions options = new() { Method = method, Replications = 19, Seed = 1, Direction = OrderDirection.Downward, Progress = new Listener(shares.Add) };
        Autoregression.IdentifyOrder(counts, 3, options);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);

        using CancellationTokenSource source = new();
        options = options with { Progress = new Listener(_ => source.Cancel()), CancellationToken = source.Token };
        Assert.ThrowsAny<OperationCanceledException>(() => Autoregression.TestOrder(counts, 3, options));
    }

    private static Func<double, double, bool> Close(double tolerance) => (a, b) => Math.Abs(a - b) <= tolerance;

    private static double At(RankScoreResult result, double level) =>
        MathNet.Numerics.Interpolate.Linear(result.Taus, result.Process).Interpolate(level);

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
