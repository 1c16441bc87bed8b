using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests.Numerics;

public class LawTests
{
    private const int Draws = 100_000;

    private static readonly Dictionary<string, (Sampler Draw, Func<double, double> Cdf)> Laws = new()
    {
        ["uniform"] = ((ref rng) => rng.Uniform(-1, 3), x => (x + 1) / 4),
        ["normal"] = ((ref rng) => rng.Normal(1, 2), x => Normal.CDF(1, 2, x)),
        ["lognormal"] = ((ref rng) => rng.LogNormal(), x => LogNormal.CDF(0, 1, x)),
        ["lognormal 1 0.5"] = ((ref rng) => rng.LogNormal(1, 0.5), x => LogNormal.CDF(1, 0.5, x)),
        ["exponential"] = ((ref rng) => rng.Exponential(3), x => Exponential.CDF(3, x)),
        ["Laplace"] = ((ref rng) => rng.Laplace(1, 2), x => Laplace.CDF(1, 2, x)),
        ["logistic"] = ((ref rng) => rng.Logistic(1, 2), x => Logistic.CDF(1, 2, x)),
        ["Cauchy"] = ((ref rng) => rng.Cauchy(1, 2), x => Cauchy.CDF(1, 2, x)),
        ["t 1"] = ((ref rng) => rng.StudentT(1), x => Cauchy.CDF(0, 1, x)),
        ["t 4.5"] = ((ref rng) => rng.StudentT(4.5), x => StudentT.CDF(0, 1, 4.5, x)),
        ["chi-square 1"] = ((ref rng) => rng.ChiSquare(1), x => ChiSquared.CDF(1, x)),
        ["chi-square 7"] = ((ref rng) => rng.ChiSquare(7), x => ChiSquared.CDF(7, x)),
        ["gamma 0.3"] = ((ref rng) => rng.Gamma(0.3), x => Gamma.CDF(0.3, 1, x)),
        ["gamma 1"] = ((ref rng) => rng.Gamma(1, 2), x => Exponential.CDF(0.5, x)),
        ["gamma 500"] = ((ref rng) => rng.Gamma(500), x => Gamma.CDF(500, 1, x)),
        ["Bernoulli"] = ((ref rng) => rng.Bernoulli(0.3) ? 1 : 0, x => Bernoulli.CDF(0.3, x)),
        ["binomial 5 0.3"] = BinomialLaw(5, 0.3),
        ["binomial 799 0.5"] = BinomialLaw(799, 0.5),
        ["binomial 800 0.5"] = BinomialLaw(800, 0.5),
        ["binomial 40 0.9"] = BinomialLaw(40, 0.9),
        ["binomial 1000 0.97"] = BinomialLaw(1000, 0.97),
        ["binomial 5000 0.2"] = BinomialLaw(5000, 0.2),
        ["binomial, rare"] = ((ref rng) => rng.Binomial(2_000_000_000, 1e-9), x => x < 0 ? 0 : Poisson.CDF(2, x)),
        ["binomial, greatest"] = ((ref rng) => rng.Binomial(int.MaxValue, 0.5), x => Normal.CDF(int.MaxValue / 2.0, Math.Sqrt(int.MaxValue / 4.0), x + 0.5)),
        ["Poisson 0.1"] = PoissonLaw(0.1),
        ["Poisson 399.9"] = PoissonLaw(399.9),
        ["Poisson 400"] = PoissonLaw(400),
        ["Poisson 2000"] = PoissonLaw(2000),
        ["Poisson, greatest"] = ((ref rng) => rng.Poisson(1e9), x => Normal.CDF(1e9, Math.Sqrt(1e9), x + 0.5)),
        ["integers"] = ((ref rng) => rng.Next(7), x => (x + 1) / 7),
        ["integers, widest"] = ((ref rng) => rng.Next(int.MinValue, int.MaxValue), x => (x + 1 - int.MinValue) / uint.MaxValue),
    };

    private delegate double Sampler(ref Rng rng);

    public static TheoryData<string> Names => [.. Laws.Keys];

    // The share at or below each of a pilot sample's quantiles, far tails included, is binomial whether or not the law is continuous.
    [Theory]
    [MemberData(nameof(Names))]
    public void Draws_follow_the_distribution_function(string name)
    {
        double[] pilot = [.. Sample(name, seed: 1, 4000).Order()], sample = Sample(name, seed: 2, Draws);
        int[] positions = [2, 20, 100, 400, 800, 1200, 1600, 2000, 2400, 2800, 3200, 3600, 3900, 3980, 3997];
        foreach (double x in positions.Select(position => pilot[position]).Distinct())
            Simulated.Share(Laws[name].Cdf(x), sample.Count(value => value <= x) / (double)Draws, Draws);
    }

    // Every seeded result rests on these bits. The digest must hold on every processor, and in every release that keeps their seeds.
    [Fact]
    public void The_draws_are_those_on_record() => Assert.Equal(10064602904081748562, SameBits.Digest(Laws.Keys.SelectMany(name => Sample(name, seed: 3, 2000))));

    [Fact]
    public void Laws_with_no_spread_give_their_one_value()
    {
        Rng rng = new(1);
        Assert.Equal([0, 0, 9, 0, 0, 4], new[] { rng.Binomial(0, 0.7), rng.Binomial(9, 0), rng.Binomial(9, 1), rng.Poisson(0), rng.Next(1), rng.Next(4, 5) });
        Assert.Equal([2, 2, 0], new[] { rng.Uniform(2, 2), rng.Normal(2, 0), rng.Gamma(2, 0) });
        Assert.Equal([false, true], new[] { rng.Bernoulli(0), rng.Bernoulli(1) });
    }

    [Fact]
    public void Shuffling_and_resampling_make_every_outcome_equally_likely()
    {
        Rng rng = new(1);
        Dictionary<string, int> orders = [], resamples = [];
        for (int i = 0; i < Draws; i++)
        {
            char[] order = [.. "abcd"], resample = new char[2];
            rng.Shuffle(order.AsSpan());
            rng.Resample("abc", resample.AsSpan());
            orders[new(order)] = orders.GetValueOrDefault(new(order)) + 1;
            resamples[new(resample)] = resamples.GetValueOrDefault(new(resample)) + 1;
        }

        Assert.Equal((24, 9), (orders.Count, resamples.Count));
        Assert.All(orders.Values, count => Simulated.Share(1.0 / 24, count / (double)Draws, Draws));
        Assert.All(resamples.Values, count => Simulated.Share(1.0 / 9, count / (double)Draws, Draws));
    }

    [Fact]
    public void A_stream_with_no_seed_refuses_to_draw()
    {
        Assert.Throws<InvalidOperationException>(() => new Rng().Uniform());
        Assert.Throws<InvalidOperationException>(() => default(Rng).Gamma(2));
    }

    [Fact]
    public void A_bad_parameter_is_named()
    {
        Rng rng = new(1);
        static void Refused(string name, Action draw) => Assert.Throws<ArgumentOutOfRangeException>(name, draw);
        foreach (double bad in new[] { -1, double.NaN })
        {
            Refused("high", () => rng.Uniform(0, bad));
            Refused("standardDeviation", () => rng.Normal(0, bad));
            Refused("scale", () => rng.LogNormal(0, bad));
            Refused("scale", () => rng.Laplace(0, bad));
            Refused("scale", () => rng.Logistic(0, bad));
            Refused("scale", () => rng.Cauchy(0, bad));
            Refused("scale", () => rng.Gamma(1, bad));
            Refused("rate", () => rng.Exponential(bad + 1));
            Refused("mean", () => rng.Poisson(bad));
        }

        foreach (double bad in new[] { 0, double.NaN, double.PositiveInfinity })
        {
            Refused("shape", () => rng.Gamma(bad));
            Refused("degreesOfFreedom", () => rng.ChiSquare(bad));
            Refused("degreesOfFreedom", () => rng.StudentT(bad));
        }

        foreach (double bad in new[] { -0.1, 1.1, double.NaN })
        {
            Refused("probability", () => rng.Bernoulli(bad));
            Refused("probability", () => rng.Binomial(3, bad));
        }

        Refused("trials", () => rng.Binomial(-1, 0.5));
        Refused("mean", () => rng.Poisson(2e9));
        Refused("count", () => rng.Next(0));
        Refused("high", () => rng.Next(3, 3));
        Refused("source", () => rng.Resample<double>([], new double[1]));
        Assert.Equal(new Rng(1).Uniform(), rng.Uniform());
    }

    private static (Sampler, Func<double, double>) BinomialLaw(int trials, double probability) =>
        ((ref rng) => rng.Binomial(trials, probability), x => Binomial.CDF(probability, trials, x));

    private static (Sampler, Func<double, double>) PoissonLaw(double mean) =>
        ((ref rng) => rng.Poisson(mean), x => SpecialFunctions.GammaUpperRegularized(x + 1, mean));

    private static double[] Sample(string name, long seed, int count)
    {
        Rng rng = new(seed);
        Sampler draw = Laws[name].Draw;
        return [.. Enumerable.Range(0, count).Select(_ => draw(ref rng))];
    }
}
