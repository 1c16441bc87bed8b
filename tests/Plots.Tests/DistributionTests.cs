namespace Exacta.Tests;

public class DistributionTests
{
    private const double Infinity = double.PositiveInfinity;
    private const string InTail = "Tail";

    public static TheoryData<double[], double, int> Awkward => new()
    {
        { [3, 3, 3], 3, 3 },
        { [0, 0, 0], 0, 3 },
        { [3, 3, 3], 1e9, 0 },
        { [5], 4, 1 },
        { [Infinity, Infinity], Infinity, 2 },
        { [-Infinity, 1, 2, Infinity], 2, 2 },
        { [1, 2, 3, 4], -Infinity, 4 },
        { [double.MinValue, 0, double.MaxValue], 1e300, 1 },
        { [1e-200, 2e-200, 3e-200], 2e-200, 2 },
        { [1e-30, 2e-30, 3e-30], 2e-30, 2 },
        { [1e9, 1e9 + 1, 1e9 + 2, 1e9 + 3], 1e9 - 1, 4 },
    };

    [Theory]
    [InlineData(Tail.Upper, 90, 10)]
    [InlineData(Tail.Lower, -90, 10)]
    [InlineData(Tail.Absolute, -90, 20)]
    [InlineData(Tail.Both, -90, 10)]
    [InlineData(Tail.Both, 95, 5)]
    public void TheColouredBarsHoldTheValuesAtLeastAsExtreme(Tail tail, double observed, int count)
    {
        Plot plot = Plot.NullDistribution(Drawn.Test(Enumerable.Range(-99, 199).Select(i => (double)i), observed, tail));
        Assert.Equal(count / 199.0, plot.Share(InTail), 1e-12);
        Assert.Equal(1, plot.Share(""), 1e-12);
        Assert.Equal(observed, plot.Mark("Observed").Points[0].X);
    }

    [Fact]
    public void ADiscreteStatisticHasOneBarAtEachValueEvenIfRoundingSplitsIt()
    {
        Plot plot = Plot.NullDistribution(Drawn.Test([0.1, 0.1, 0.1, 0.1, 0.3, 0.1 + 0.2, 0.3, 0.7], 0.1 + 0.2));
        Assert.Equal([(0.3, 0.375), (0.7, 0.125)], plot.Mark(InTail).Bars().Select(bar => (Math.Round(bar.Centre, 9), bar.Height)));
    }

    [Fact]
    public void APositiveStatisticHasNoBarBelowZero() =>
        Assert.InRange(Plot.NullDistribution(Drawn.Test(Drawn.Noise(999, 1).Select(z => z * z), 2.2)).Mark("Outside").Points.Min(point => point.X), 0, 0.1);

    [Fact]
    public void AFlatLawOnALatticeHasNoComb()
    {
        Plot plot = Plot.NullDistribution(Drawn.Test(Enumerable.Range(0, 1010).Select(i => i % 101 / 2.0), 0));
        Assert.Single(plot.Mark(InTail).Bars()[1..^1].Select(bar => Math.Round(bar.Height, 9)).Distinct());
    }

    [Theory]
    [MemberData(nameof(Awkward))]
    public void ConstantInfiniteAndExtremeStatisticsAreAllOnThePanel(double[] simulated, double observed, int inTail)
    {
        Plot plot = Plot.NullDistribution(Drawn.Test(simulated, observed));
        Panel panel = plot.Figure.Panels[0];
        Assert.Equal(1, plot.Share(""), 1e-12);
        Assert.Equal((double)inTail / simulated.Length, plot.Share(InTail), 1e-12);
        Assert.All(panel.Marks.SelectMany(mark => mark.Points), point => Assert.InRange(point.X, panel.X.Span.Low, panel.X.Span.High));
        Assert.Contains("Statistic", plot.Texts());
        Assert.NotEmpty(plot.ToPng());
    }

    [Fact]
    public void FarValuesAreSetApartAndNamed()
    {
        Plot plot = Plot.NullDistribution(Drawn.Test([.. Drawn.Normal(99), -Infinity, 5000, Infinity], 1e6));
        Assert.InRange(plot.Figure.Panels[0].X.Span.High, 2, 5);
        Assert.Superset(new HashSet<string> { "-∞", "≥ 5000", "Observed 1000000 (off the scale)" }, plot.Texts().ToHashSet());
    }

    [Fact]
    public void UndefinedValuesAreCountedInTheCaption()
    {
        TestResult result = LogMean.Definition().Test([[1.0, 2]], new() { Seed = 1, Replications = 199, KeepSimulated = true, UndefinedDraws = UndefinedDraws.CountAsExtreme });
        Plot plot = Plot.NullDistribution(result);
        Assert.Contains($"{result.UndefinedCount} undefined", plot.Caption, StringComparison.Ordinal);
        Assert.Equal(1 - result.UndefinedCount / 199.0, plot.Share(""), 1e-12);
    }

    [Theory]
    [InlineData(QlrMethod.Wald)]
    [InlineData(QlrMethod.WeightedChiSquare)]
    [InlineData(QlrMethod.NullBootstrap)]
    public void TheTailOfAQlrTestIsItsPValue(QlrMethod method)
    {
        RegressionFit fit = Regression.Fit(Drawn.Noise(60, 1), [("x", Drawn.Noise(60, 2))]);
        QlrResult result = Qlr.Test(fit, [("x", 0.2)], new() { Method = method, Seed = 1, Replications = 999, KeepSimulated = true });

        // A limit law is drawn up to its last thousandth, and a bootstrap counts the observed value too.
        Assert.Equal(result.PValue, Plot.NullDistribution(result).Share(InTail), 1.1e-3);
    }

    [Theory]
    [InlineData(Tail.Upper, 1.645)]
    [InlineData(Tail.Lower, -1.645)]
    [InlineData(Tail.Absolute, 1.96)]
    public void AHybridCriticalValueCutsOffItsLevel(Tail tail, double critical)
    {
        Plot plot = Plot.NullDistribution(Hybrid.CriticalValue(new CriticalValuePrior(critical, 0.1), Drawn.Normal(999), new() { Tail = tail }));
        Assert.Equal(0.05, plot.Share("Beyond"), 0.003);
        Assert.Equal(critical, plot.Mark("Hybrid").Points[0].X, 0.03);
    }

    [Fact]
    public void AResultWithoutItsSimulatedValuesSaysHowToKeepThem()
    {
        RegressionFit fit = Regression.Fit(Drawn.Noise(30, 1), [("x", Drawn.Noise(30, 2))]);
        Action[] calls = [() => Plot.NullDistribution(StandardTests.JarqueBera(fit, new() { Replications = 99 })), () => Plot.NullDistribution(Qlr.Test(fit, [("x", 0)], new() { Replications = 99 }))];
        Assert.All(calls, call => Assert.Contains("KeepSimulated", Assert.Throws<ArgumentException>(call).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void ABootstrapOfConstantDataIsOneBar()
    {
        Plot plot = Plot.Bootstrap(Middle.Definition().Bootstrap([[4.0, 4, 4, 4]], new() { Seed = 1 }));
        Assert.Equal(4, Assert.Single(plot.Mark("Resamples").Bars()).Centre, 1e-9);
        Assert.Contains("Estimate 4", plot.Texts());
    }
}

[MonteCarloTest(Tail.Upper)]
internal static partial class LogMean
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal();
    }

    // Undefined for half of all samples.
    [Statistic]
    private static double Logarithm(ReadOnlySpan<double> x) => Math.Log(Stats.Mean(x));
}

[Bootstrap]
internal static partial class Middle
{
    [Statistic]
    private static double Median(ReadOnlySpan<double> x) => Stats.Median(x);
}
