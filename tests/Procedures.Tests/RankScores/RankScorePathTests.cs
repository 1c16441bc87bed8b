using CsCheck;

namespace Exacta.Tests;

public class RankScorePathTests
{
    [Fact]
    public void Without_predictors_the_scores_are_those_of_the_ranks()
    {
        RankScorePath path = RankScorePath.Of([30, 10, 40, 20], []);
        Assert.Equal([0, 0.25, 0.5, 0.75, 1], path.Taus, (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal([1, 0, 1, 0.8], path.Scores(0.3), (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal([10.0, 20, 40], new[] { 0, 0.3, 1 }.Select(level => path.Coefficients(level)[0]));
    }

    [Theory]
    [InlineData(6, 3, 0, 0, 300)]
    [InlineData(12, 3, 2, 0, 300)]
    [InlineData(80, 4, 3, 0, 100)]
    [InlineData(80, 4, 3, 1e-15, 30)]
    [InlineData(80, 4, 3, 1e-13, 30)]
    [InlineData(80, 4, 3, 1e-12, 30)]
    [InlineData(80, 4, 3, 1e-11, 30)]
    [InlineData(80, 4, 3, 1e-10, 300)]
    [InlineData(80, 4, 3, 3e-9, 300)]
    [InlineData(80, 4, 3, 1e-8, 30)]
    [InlineData(150, 20, 0, 0, 5)]
    [InlineData(6000, 3, 0, 0, 3)]
    [InlineData(4000, 2, 40, 0, 3)]
    public void Scores_and_quantiles_close_the_duality_gap_at_every_level(int n, int predictors, int values, double blur, int trials)
    {
        Random random = new(1);
        double[] Draw() => [.. Enumerable.Range(0, n).Select(_ => values == 0 ? Math.Tan(3.1 * (random.NextDouble() - 0.5)) : random.Next(values) + blur * random.NextDouble())];
        for (int trial = 0; trial < trials; trial++)
        {
            double[] y = Draw();
            bool intercept = trial % 3 < 2;
            double[][] x = [.. Enumerable.Range(0, predictors).Select(_ => Draw())], columns = intercept ? [[.. y.Select(_ => 1.0)], .. x] : x;
            if (QuantileDesign.TryCreate(columns, n, out _) is null)
                continue;
            RankScorePath path = RankScorePath.Of(y, x, new() { Seed = trial, Intercept = intercept });

            // Without an intercept, a row near the origin sends the fit at either end out of all proportion.
            foreach (double level in Enumerable.Range(0, 21).Select(i => i / 20.0).Where(level => intercept || level is > 0 and < 1))
            {
                double[] scores = path.Scores(level);
                double Product(double[] column) => column.Zip(scores, (value, score) => value * (score - (1 - level))).Sum();
                Assert.InRange(columns.Max(column => Math.Abs(Product(column))), 0, 1e-8 * n);
                Assert.Equal(Product(y), path.Loss(level), 1e-8 * n);
            }
        }
    }

    [Fact]
    public void Adding_the_predictors_to_the_response_moves_the_quantiles_and_not_the_process() =>
        Gen.Select(Gen.Int, Gen.Double[-100, 100], Gen.Double[-100, 100]).ForAll(
            each =>
            {
                var (seed, intercept, slope) = each;
                double[] y = Series.Simulate(41, seed), x = Series.Simulate(41, seed + 1L), omitted = Series.Simulate(41, seed + 2L);
                RankScorePath plain = RankScorePath.Of(y, [x]), moved = RankScorePath.Of([.. y.Zip(x, (a, b) => a + intercept + slope * b)], [x]);
                Assert.Equal(plain.Process(omitted), moved.Process(omitted), (a, b) => Math.Abs(a - b) < 1e-10);
                Assert.Equal(plain.Coefficients(0.3)[1] + slope, moved.Coefficients(0.3)[1], 1e-10);
            },
            count: 100);

    [Fact]
    public void The_process_is_the_product_of_the_scores_with_the_unit_residual()
    {
        double[] y = Series.Counts(30, 1, 4), x = Series.Counts(30, 2, 3), omitted = Series.Simulate(30, 3);
        (double intercept, double slope) = MathNet.Numerics.Fit.Line(x, omitted);
        double length = Math.Sqrt(omitted.Zip(x, (a, b) => Math.Pow(a - intercept - slope * b, 2)).Sum());
        RankScorePath path = RankScorePath.Of(y, [x], new() { Seed = 1 });
        Assert.Equal(
            path.Taus.Select(level => omitted.Zip(path.Scores(level), (value, score) => value * (score - (1 - level))).Sum() / length),
            path.Process(omitted),
            (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Bad_predictors_are_named()
    {
        double[] y = [1, 3, 2, 5];
        Assert.Contains("'predictors[1]' is constant", Assert.Throws<ArgumentException>(() => RankScorePath.Of(y, [[1, 2, 3, 4], [2, 4, 6, 8]])).Message);
        Assert.Contains("'predictors[0]' has 3 values", Assert.Throws<ArgumentException>(() => RankScorePath.Of(y, [[1, 2, 3]])).Message);
        Assert.Throws<ArgumentException>(() => RankScorePath.Of(y, []).Process([7, 7, 7, 7]));
        Assert.Throws<InvalidOperationException>(() => RankScorePath.Of(y, [[1, 2, 3, 4]], new() { Intercept = false }).Process([1, 0, 0, 1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => RankScorePath.Of(y, []).Scores(1.5));
    }
}
