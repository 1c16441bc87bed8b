namespace Exacta.Tests;

public class CurveTests
{
    private static readonly Lazy<StudyResult> Powers = new(() => Study
        .Create("z", [new Shift(0), new Shift(2), new Shift(1)], (Shift design, ref Rng rng) => design.Mean + rng.Normal())
        .WithNull(_ => new(0))
        .Test("exact", (z, _) => Stats.NormalCdf(-z))
        .Test("liberal", (z, _) => Stats.NormalCdf(-z) / 2)
        .Run(new() { Replications = 4000, Seed = 1 }));

    [Fact]
    public void AProfileMarksItsHighestPointUnderTheBound()
    {
        MaximizedResult result = StandardTests.TwoBinomials(7, 12, 2, 12, new() { Seed = 1, Replications = 199 });
        Plot plot = Plot.PValueProfile(result);
        Assert.Equal(result.PValue, plot.Mark("p-value").Points.Max(point => point.Y));
        Assert.Contains(plot.Figure.Panels[0].Marks, mark => mark.Points is [var point] && (point.X, point.Y) == (result.Maximizer[0], result.PValue));
        Assert.StartsWith($"Proved bound {result.UpperBound}", plot.Mark("Proved").Label, StringComparison.Ordinal);
        Assert.Contains(result.NuisanceNames[0], plot.Texts());
        Assert.Equal("parameter", Assert.Throws<ArgumentException>(() => Plot.PValueProfile(result, "other")).ParamName);
    }

    [Fact]
    public void AnUncertifiedMaximumIsNotCalledTheMaximum()
    {
        Plot plot = Plot.PValueProfile(StandardTests.TwoBinomials(10, 12, 2, 12, new() { Seed = 1, Replications = 199, Certify = false }));
        Assert.Contains("Proved bound 1 (off the scale)", plot.Texts());
        Assert.DoesNotContain(plot.Texts(), text => text.StartsWith("Maximum", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Tail.Both)]
    [InlineData(Tail.Upper)]
    public void ASetFoundOnTheWholeLineIsShownAroundItsEnds(Tail tail)
    {
        NullDistribution law = new(Drawn.Normal(999), tail);
        ConfidenceSet set = ConfidenceSet.Invert((value, options) => law.Test(10 - value, options), (double.NegativeInfinity, double.PositiveInfinity), new() { Seed = 1 }, estimate: 10);
        Plot plot = Plot.PValueCurve(set);
        Interval span = plot.Figure.Panels[0].X.Span;
        Assert.InRange(span.High - span.Low, 4, 60);
        Assert.Equal(tail == Tail.Both ? 10 - 1.96 : 10 - 1.645, plot.Mark("Confidence set").Points.Min(point => point.X), 0.01);
        Assert.Contains("Level 0.05", plot.Texts());
    }

    [Fact]
    public void TheGapBetweenTwoRaysFillsAGoodPartOfTheAxis()
    {
        NullDistribution law = new(Drawn.Normal(999));
        ConfidenceSet set = ConfidenceSet.Invert((value, options) => law.Test(4 - value * value, options), (double.NegativeInfinity, double.PositiveInfinity), new() { Seed = 1 });
        Assert.InRange(Plot.PValueCurve(set).Figure.Panels[0].X.Span.High, 2, 10);
    }

    [Fact]
    public void AQlrIntervalIsShadedAndNoLineBridgesItsEstimate()
    {
        RegressionFit fit = Regression.Fit(Drawn.Noise(60, 1), [("x", Drawn.Noise(60, 2))]);
        QlrInterval interval = Qlr.ConfidenceInterval(fit, "x", new() { Method = QlrMethod.Wald });
        Plot plot = Plot.PValueCurve(interval);
        Assert.Equal([interval.Interval.Low, interval.Interval.High], plot.Mark("Confidence interval").Points.Select(point => point.X).Distinct());
        Assert.All(plot.Figure.Panels[0].Marks.Where(mark => mark.Label is null), line => Assert.Single(line.Points.DistinctBy(point => point.X < interval.Estimate)));
        Assert.Contains("Confidence interval for x (least squares, 60 rows)", plot.Texts());
    }

    [Fact]
    public void AnEmptySetSaysSo()
    {
        NullDistribution law = new(Drawn.Normal(99));
        Plot plot = Plot.PValueCurve(ConfidenceSet.Invert((_, options) => law.Test(9, options), (0, 1), new() { Seed = 1 }));
        Assert.Contains(plot.Texts(), text => text.StartsWith("The set is empty", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Tail.Upper, new[] { 1 })]
    [InlineData(Tail.Lower, new[] { -1 })]
    [InlineData(Tail.Both, new[] { 1, -1 })]
    public void TheRankScoreLimitsAreOnTheSidesThatAreTested(Tail tail, int[] sides)
    {
        RankScoreResult result = Autoregression.TestOrder(Drawn.Noise(80, 3), 1, new() { Tail = tail, Seed = 1, Method = RankScoreMethod.Asymptotic });
        Plot plot = Plot.RankScores(result);
        Assert.Equal(sides.Select(side => side * result.CriticalValue), plot.Figure.Panels[0].Marks.Where(mark => mark.Ink == Ink.Limit).Select(mark => mark.Points[0].Y));
        Assert.Equal(result.Statistic, Math.Abs(plot.Mark("Extreme").Points[0].Y), 1e-12);
    }

    [Fact]
    public void ALongLineIsThinnedButKeepsItsExtremes()
    {
        double[] values = Drawn.Noise(200_000, 1);
        Panel panel = new(new("x", (0, values.Length)), new("y", (-6, 6)));
        panel.Line(null, Ink.Curve, values.Select((value, index) => ((double)index, value)));
        Assert.InRange(panel.Marks[0].Points.Count, 1000, 3000);
        Assert.Equal((values.Min(), values.Max()), (panel.Marks[0].Points.Min(point => point.Y), panel.Marks[0].Points.Max(point => point.Y)));
    }

    [Fact]
    public void ThePowerOfAZTestFollowsTheNormalLaw()
    {
        Plot plot = Plot.PowerCurve(InversePower.FromStandardError(2));
        Assert.All(plot.Figure.Panels[0].Marks[0].Points, point => Assert.Equal(Stats.NormalCdf(point.X / 2 - 1.959964) + Stats.NormalCdf(-point.X / 2 - 1.959964), point.Y, 1e-6));
        Assert.Equal(2 * 3.605, plot.Mark("Ruled out").Points[0].X, 2e-3);
        Assert.Contains("Power 0.8 at lambda 2.486", Plot.PowerCurve(1, 0.05, 0.8, oneSided: true).Texts());
    }

    [Fact]
    public void APowerThatNeverRisesRulesNothingOut()
    {
        Plot plot = Plot.PowerCurve(InversePower.Exact(_ => 0.05, 3));
        Assert.Equal(3, plot.Mark("More likely missed").Points.Max(point => point.X));
        Assert.DoesNotContain(plot.Texts(), text => text.StartsWith("Ruled out", StringComparison.Ordinal));
    }

    [Fact]
    public void TheOuterEllipseHasThePowerThatItNames()
    {
        InversePowerResult result = InversePower.FromCovariance(new double[,] { { 4, 1 }, { 1, 1 } });
        Assert.All(Plot.PowerEllipses(result, 1, 0).Mark("Power 0.95").Points, point => Assert.Equal(0.95, result.PowerAt(point.Y, point.X), 1e-8));
    }

    [Fact]
    public void SizeShowsTheNullsAndPowerTheRest()
    {
        Assert.Equal(["Mean = 0"], Plot.Size(Powers.Value).Figure.Panels[0].Y.Categories);
        Assert.Equal(["Mean = 2", "Mean = 1"], Plot.Power(Powers.Value).Figure.Panels[0].Y.Categories);
        Assert.Equal(0.1, Plot.Size(Powers.Value).Mark("liberal").Points[0].X, 0.02);
        Assert.Equal(0.2, Plot.SizeError(Powers.Value).Mark("liberal").Points[^1].Y, 0.03);
    }

    [Fact]
    public void PowerCurvesRunInOrderAndCanBeCorrectedForSize()
    {
        Plot plot = Plot.Power<Shift>(Powers.Value, design => design.Mean, options: new() { SizeCorrected = true, Tests = ["liberal"] });
        Assert.Equal([0, 1, 2], plot.Mark("liberal").Points.Select(point => point.X));
        Assert.All(plot.Mark("liberal").Points, point => Assert.Equal(Stats.NormalCdf(point.X - 1.645), point.Y, 0.06));
        Assert.DoesNotContain("exact", plot.Texts());
    }

    [Fact]
    public void FailedReplicationsAreMentionedEvenIfNothingIsLeft()
    {
        StudyResult result = Study.Create("broken", [1, 2], (int n, ref Rng _) => n).Test("t", (n, _) => n == 1 ? double.NaN : 0.5).Run(new() { Replications = 10, Seed = 1 });
        Plot[] plots = [Plot.Size(result), Plot.Power(result), Plot.SizeError(result), Plot.Power<int>(result, n => n)];
        Assert.All(plots, plot => Assert.Contains("10 failed", string.Join(" ", plot.Texts()), StringComparison.Ordinal));
    }

    [Fact]
    public void AWrongChoiceFromAStudyIsNamed()
    {
        static string Refusal(Func<Plot> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        Assert.Contains("exact, liberal", Refusal(() => Plot.Size(Powers.Value, new() { Tests = ["other"] })), StringComparison.Ordinal);
        Assert.Contains("Alpha", Refusal(() => Plot.Size(Powers.Value, new() { Alpha = 5 })), StringComparison.Ordinal);
        Assert.Contains("different panels", Refusal(() => Plot.Power<Shift>(Powers.Value, _ => 1)), StringComparison.Ordinal);
        Assert.Contains("of type Shift", Refusal(() => Plot.Power<int>(Powers.Value, n => n)), StringComparison.Ordinal);
    }

    private sealed record Shift(double Mean);
}
