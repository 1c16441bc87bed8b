namespace Exacta.Tests.Numerics;

public class CountsTests
{
    /// <summary>How far a step of a quantile function may lie from its true place, as docs/functions.md states.</summary>
    private const double Tolerance = 1e-11;

    [Theory]
    [InlineData(12, 0.3)]
    [InlineData(12, 0.8)]
    [InlineData(799, 0.5)]
    [InlineData(800, 0.5)]
    [InlineData(4001, 0.9)]
    [InlineData(1_000_000, 0.0004)]
    [InlineData(1_000_000, 0.37)]
    [InlineData(int.MaxValue, 0.5)]
    public void The_binomial_quantile_steps_where_the_masses_add_up_to(int trials, double probability) => VerifySteps(
        trials * probability,
        trials,
        count => (trials - count) / (count + 1) * probability / (1 - probability),
        level => Counts<OneLane>.BinomialQuantile(level, trials, probability, true).Value);

    [Theory]
    [InlineData(0.01)]
    [InlineData(399.9)]
    [InlineData(400)]
    [InlineData(12345.6)]
    [InlineData(1e9)]
    public void The_Poisson_quantile_steps_where_the_masses_add_up_to(double mean) =>
        VerifySteps(mean, int.MaxValue, count => mean / (count + 1), level => Counts<OneLane>.PoissonQuantile(level, mean, true).Value);

    [Fact]
    public void A_draw_never_falls_as_its_parameter_rises()
    {
        for (int stream = 0; stream < 20; stream++)
        {
            int[] binomial = [.. Enumerable.Range(0, 1001).Select(step => new Rng(1, stream).Binomial(2000, step / 1000.0))];
            int[] poisson = [.. Enumerable.Range(0, 1001).Select(step => new Rng(1, stream).Poisson(0.8 * step))];
            Assert.Equal(binomial.Order(), binomial);
            Assert.Equal(poisson.Order(), poisson);
        }
    }

    /// <summary>Builds the law from the ratios of neighbouring masses alone, and looks at both sides of its steps.</summary>
    private static void VerifySteps(double mean, int greatest, Func<double, double> ratio, Func<double, double> quantile)
    {
        int reach = 30 + (int)(10 * Math.Sqrt(mean)), first = Math.Max(0, (int)mean - reach), last = Math.Min(greatest, (int)mean + reach);
        double[] masses = new double[last - first + 1];
        masses[(int)mean - first] = 1;
        for (int count = (int)mean; count < last; count++)
            masses[count + 1 - first] = masses[count - first] * ratio(count);
        for (int count = (int)mean - 1; count >= first; count--)
            masses[count - first] = masses[count + 1 - first] / ratio(count);

        double total = masses.Sum(), cumulative = 0;
        int stride = 1 + masses.Length / 1000, seen = 0;
        for (int i = 0; i < masses.Length - 1; i++)
        {
            cumulative += masses[i];
            if (i % stride == 0 && Math.Min(masses[i], masses[i + 1]) / total > 3 * Tolerance)
            {
                Assert.Equal(first + i, quantile(cumulative / total - Tolerance));
                Assert.Equal(first + i + 1, quantile(cumulative / total + Tolerance));
                seen++;
            }
        }

        Assert.InRange(seen, 3, 1000);
        Assert.InRange(quantile(Math.ScaleB(1, -53)), first, mean);
        Assert.InRange(quantile(1 - Math.ScaleB(1, -53)), mean, last);
    }
}
