using Exacta.CompilerServices;

namespace Exacta.Tests.Numerics;

public class StatsTests
{
    private static readonly double[] Speed = Repository.Column("cars.csv", "speed"), Distance = Repository.Column("cars.csv", "dist");

    // The expected values are R's: var, quantile, cov, cor, acf, and the moments written out.
    [Fact]
    public void Summaries_of_the_cars_data_agree_with_R()
    {
        double[] speedRanks = new double[50], distanceRanks = new double[50];
        Stats.Ranks(Speed, speedRanks);
        Stats.Ranks(Distance, distanceRanks);

        Close([2149, 42.98, 664.060816326531, 25.7693774920259], [Stats.Sum(Distance), Stats.Mean(Distance), Stats.Variance(Distance), Stats.StandardDeviation(Distance)]);
        Close([0.782483517311497, 3.24801865717052], [Stats.Skewness(Distance), Stats.Kurtosis(Distance)]);
        Close([2, 36, 120], [Stats.Min(Distance), Stats.Median(Distance), Stats.Max(Distance)]);
        Close([2, 15.8, 28, 92.775, 120], [.. new[] { 0, 0.1, 0.33, 0.975, 1 }.Select(probability => Stats.Quantile(Distance, probability))]);
        Close([109.94693877551, 0.80689490068921], [Stats.Covariance(Speed, Distance), Stats.Correlation(Speed, Distance)]);
        Close([0.830356838832993], [Stats.Correlation(speedRanks, distanceRanks)]);
        Close([1, 0.695841098891238, 0.484522219196791], [.. new[] { 0, 1, 3 }.Select(lag => Stats.Autocorrelation(Distance, lag))]);
    }

    // summary(lm(dist ~ speed + I(speed^2), cars))
    [Fact]
    public void A_quadratic_fit_agrees_with_R()
    {
        double[] speed = Speed, distance = Distance;
        double[] design = [.. speed.Select(_ => 1.0), .. speed, .. speed.Select(x => x * x)];
        double[] coefficients = new double[3], residuals = new double[distance.Length], tRatios = new double[3];
        Stats.LeastSquares(design, distance, coefficients, residuals, tRatios);

        Close([2.4701377850663, 0.913287614242585, 0.0999593020698439], coefficients);
        Close([0.166707857468485, 0.448961968548802, 1.5152647166858], tRatios);
        Close([-5.72263707515408, -2.77689193478336], [residuals[0], residuals[^1]]);
        Assert.Equal(tRatios[2], Stats.TRatio(design, distance, 2));

        double[] inPlace = [.. distance];
        Stats.Residuals(design, inPlace, inPlace);
        Assert.Equal(residuals, inPlace);
    }

    [Fact]
    public void The_manuals_example_recovers_its_slope()
    {
        var rng = new Rng(seed: 1);
        double[] design = new double[200], response = new double[100];
        for (int i = 0; i < 100; i++)
        {
            design[i] = 1;
            design[100 + i] = i;
            response[i] = 2 + 0.5 * i + rng.Normal();
        }

        double[] coefficients = new double[2];
        Stats.LeastSquares(design, response, coefficients, residuals: [], tRatios: []);

        Assert.Equal(0.5, coefficients[1], Simulated.StandardErrors / Math.Sqrt(100 * (100 * 100 - 1) / 12.0));
    }

    [Fact]
    public void An_ill_conditioned_polynomial_is_recovered()
    {
        double[] design = [.. from power in Enumerable.Range(0, 6) from x in Enumerable.Range(0, 21) select Math.Pow(x, power)], coefficients = new double[6];
        Stats.LeastSquares(design, [.. Enumerable.Range(0, 21).Select(row => design.Chunk(21).Sum(column => column[row]))], coefficients, [], []);
        Assert.All(coefficients, coefficient => Assert.Equal(1, coefficient, 1e-8));
    }

    [Fact]
    public void A_large_offset_does_not_pass_for_spread()
    {
        double[] values = [1e15 + 1, 1e15 + 2, 1e15 + 3, 1e15 + 6];
        Close([14.0 / 3], [Stats.Variance(values)]);
        foreach (double constant in new[] { 4.2, 0.1, -1e9 / 3, 0 })
        {
            for (int length = 2; length < 200; length++)
            {
                double[] same = [.. Enumerable.Repeat(constant, length)];
                Assert.Equal([0, constant], new[] { Stats.Variance(same), Stats.Quantile(same, 0.3) });
                Undefined(Stats.Skewness(same), Stats.Kurtosis(same), Stats.Correlation(same, same), Stats.Autocorrelation(same, 1));
            }
        }
    }

    [Fact]
    public void What_is_undefined_is_NaN()
    {
        double[] gap = [1, double.NaN, 3, 4], fine = [1, 2, 4, 8], coefficients = new double[2], residuals = new double[4];
        Undefined(Stats.Mean([]), Stats.Variance([]), Stats.Variance([1]), Stats.Min([]), Stats.Max([]), Stats.Median([]), Stats.Autocorrelation(fine, 4));
        Undefined(Stats.Mean(gap), Stats.Variance(gap), Stats.Min(gap), Stats.Max(gap), Stats.Median(gap), Stats.Quantile(gap, 1), Stats.Correlation(gap, fine));
        Undefined(Stats.Skewness([0, 0, 1e200]), Stats.Kurtosis([0, 0, 1e200]), Stats.Correlation([0, 0, 1e200], [1, 2, 3]));
        Undefined(Stats.TRatio([1, 1, 0.1, 0.7], [0.3, 0.4], 0), Stats.TRatio([0, 0, 0, 0], fine, 0));

        Stats.LeastSquares([.. fine, .. fine.Select(x => 0.1 * x)], [3, 1, 4, 1], coefficients, residuals, []);
        Undefined([.. coefficients, .. residuals]);
        Assert.Equal(double.PositiveInfinity, Stats.Median([1, double.PositiveInfinity]));
    }

    [Fact]
    public void A_bad_length_or_setting_is_named()
    {
        double[] three = [1, 2, 4], two = [1, 2];
        Assert.Throws<ArgumentException>("y", () => Stats.Covariance(three, two));
        Assert.Throws<ArgumentException>("y", () => Stats.Correlation(three, two));
        Assert.Throws<ArgumentException>("ranks", () => Stats.Ranks(three, two));
        Assert.Throws<ArgumentException>("design", () => Stats.TRatio(three, two, 0));
        Assert.Throws<ArgumentException>("design", () => Stats.TRatio(three, [1], 0));
        Assert.Throws<ArgumentException>("response", () => Stats.TRatio(three, [], 0));
        Assert.Throws<ArgumentException>("residuals", () => Stats.Residuals(three, three, []));
        Assert.Throws<ArgumentException>("coefficients", () => Stats.LeastSquares(three, three, two, [], []));
        Assert.Throws<ArgumentException>("tRatios", () => Stats.LeastSquares(three, three, [], [], two));
        Assert.Throws<ArgumentOutOfRangeException>("column", () => Stats.TRatio(three, three, 1));
        Assert.Throws<ArgumentOutOfRangeException>("probability", () => Stats.Quantile(three, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("lag", () => Stats.Autocorrelation(three, -1));
    }

    [Fact]
    public void A_call_allocates_nothing()
    {
        double[] scratch = new double[50];
        void Use()
        {
            Stats.Ranks(Speed, scratch);
            Stats.Residuals(Speed, Distance, scratch);
            Stats.Sort(scratch);
            scratch[0] = Stats.Median(Distance) + Stats.TRatio(Speed, Distance, 0) + Stats.Kurtosis(Distance);
        }

        Use();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Use();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_known_design_is_factored_once_and_again_when_it_changes()
    {
        KnownDesigns known = new();
        double[] design = [1, 2, 3, 5];
        ReadOnlySpan<double> first = known.FactorsOf(design, 4);
        Assert.False(first.Overlaps(known.FactorsOf(design, 2)));
        Assert.True(first == known.FactorsOf([.. design], 4));
        design[0] = 7;
        Assert.Equal(7, known.FactorsOf(design, 4)[0]);
    }

    [Fact]
    public void Every_width_gives_the_bits_of_Stats() => new Twins().Run();

    private static void Close(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (wanted, found) => Math.Abs(found - wanted) <= 1e-12 * Math.Abs(wanted));

    private static void Undefined(params double[] values) => Assert.All(values, value => Assert.Equal(double.NaN, value));

    private sealed class Twins : AtEveryWidth
    {
        private Rng rng = new(1);

        protected override void Verify<T>()
        {
            using Workspace work = new();
            for (int n = 0; n < 40; n++)
            {
                double[][] xs = Samples(T.Count, n), ys = Samples(T.Count, n);
                T[] x = Pack<T>(xs), y = Pack<T>(ys);
                T[] results =
                [
                    LaneStats.Sum<T>(x, work), LaneStats.Mean<T>(x, work), LaneStats.Variance<T>(x, work), LaneStats.StandardDeviation<T>(x, work),
                    LaneStats.Skewness<T>(x, work), LaneStats.Kurtosis<T>(x, work), LaneStats.Min<T>(x, work), LaneStats.Max<T>(x, work),
                    LaneStats.Median<T>(x, work), LaneStats.Quantile<T>(x, 0.3, work), LaneStats.Autocorrelation<T>(x, 2, work),
                    LaneStats.Covariance<T>(x, y, work), LaneStats.Correlation<T>(x, y, work),
                ];
                for (int lane = 0; lane < T.Count; lane++)
                {
                    double[] a = xs[lane], b = ys[lane];
                    double[] expected =
                    [
                        Stats.Sum(a), Stats.Mean(a), Stats.Variance(a), Stats.StandardDeviation(a), Stats.Skewness(a), Stats.Kurtosis(a), Stats.Min(a), Stats.Max(a),
                        Stats.Median(a), Stats.Quantile(a, 0.3), Stats.Autocorrelation(a, 2), Stats.Covariance(a, b), Stats.Correlation(a, b),
                    ];
                    SameBits.Equal(expected, Unpack(results, lane), $"Summaries of {n}");
                }

                for (int columns = 0; n > 0 && columns <= Math.Min(n, 4); columns++)
                    VerifyFits<T>(Samples(T.Count, n * columns), ys, columns, work);
            }

            Assert.Equal(0, work.Depth);
        }

        private static void VerifyFits<T>(double[][] designs, double[][] responses, int k, Workspace work)
            where T : unmanaged, IVector<T>
        {
            T[] response = Pack<T>(responses), own = new T[2 * k + response.Length], known = new T[own.Length];
            LaneStats.LeastSquares<T>(Pack<T>(designs), response, own.AsSpan(0, k), own.AsSpan(2 * k), own.AsSpan(k, k), work);
            LaneStats.LeastSquares<T>(designs[0], response, known.AsSpan(0, k), known.AsSpan(2 * k), known.AsSpan(k, k), work);
            for (int lane = 0; lane < T.Count; lane++)
            {
                foreach ((double[] design, T[] fit) in new[] { (designs[lane], own), (designs[0], known) })
                {
                    double[] expected = new double[fit.Length];
                    Stats.LeastSquares(design, responses[lane], expected.AsSpan(0, k), expected.AsSpan(2 * k), expected.AsSpan(k, k));
                    SameBits.Equal(expected, Unpack(fit, lane), $"A fit of {k} columns");
                }
            }
        }

        /// <summary>Ordinary samples beside constant, nearly constant and broken ones.</summary>
        private double[][] Samples(int count, int length) =>
        [
            .. Enumerable.Range(0, count).Select(_ => rng.Next(8)).Select(kind => Enumerable.Range(0, length).Select(_ => kind switch
            {
                0 => 4.2,
                1 => rng.Normal(1e9, 1),
                2 => rng.Next(-1, 2) / (double)rng.Next(-9, 9),
                _ => rng.Normal(),
            }).ToArray()),
        ];
    }
}
