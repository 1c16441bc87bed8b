using Exacta.CompilerServices;

namespace Exacta.Tests.Numerics;

public class LiveDrawsTests
{
    [Fact]
    public void Each_lane_follows_its_scalar_stream_through_any_laws_and_masks() => new Twins().Run();

    [Fact]
    public void Only_an_active_lane_can_have_a_bad_parameter() => new BadLane().Run();

    private sealed class Twins : AtEveryWidth
    {
        protected override void Verify<T>()
        {
            LiveDraws<T> draws = new(StreamKey.From(5), Pack<T>(lane => BitConverter.Int64BitsToDouble(100 + 3 * lane)));
            Rng[] streams = [.. Enumerable.Range(0, T.Count).Select(lane => new Rng(5, 100 + 3 * lane))];
            Rng script = new(6);
            Law[] laws = Enum.GetValues<Law>();
            for (int step = 0; step < 6000; step++)
            {
                Law law = laws[script.Next(laws.Length)];
                bool all = script.Bernoulli(0.5), whole = law is Law.Binomial or Law.Index;

                // An idle lane holds NaN, which no law accepts.
                double Parameter() => whole ? script.Next(1, 3000) : script.LogNormal(2, 3) % 1e9;
                T first = Pack<T>(_ => all || script.Bernoulli(0.5) ? Parameter() : double.NaN), second = Pack<T>(_ => script.Uniform());
                Mask<T> active = T.Equal(first, first);
                T drawn = law >= Law.Gamma ? draws.Draw(law, first, second, active) : all ? draws.Draw(law) : draws.Draw(law, active);
                for (int lane = 0; lane < T.Count; lane++)
                {
                    if (Lane.IsSet(ref active, lane))
                        SameBits.Equal(Draw(ref streams[lane], law, Lane.Of(ref first, lane), Lane.Of(ref second, lane)), Lane.Of(ref drawn, lane), $"{law}");
                }
            }
        }

        private static double Draw(ref Rng rng, Law law, double first, double second) => law switch
        {
            Law.Uniform => rng.Uniform(),
            Law.Normal => rng.Normal(),
            Law.Exponential => rng.Exponential(),
            Law.Laplace => rng.Laplace(),
            Law.Logistic => rng.Logistic(),
            Law.Cauchy => rng.Cauchy(),
            Law.Gamma => rng.Gamma(first),
            Law.ChiSquare => rng.ChiSquare(first),
            Law.StudentT => rng.StudentT(first),
            Law.Binomial => rng.Binomial((int)first, second),
            Law.Poisson => rng.Poisson(first),
            _ => rng.Next((int)first),
        };
    }

    private sealed class BadLane : AtEveryWidth
    {
        protected override void Verify<T>()
        {
            LiveDraws<T> draws = new(StreamKey.From(5), default);
            T parameter = Pack<T>(lane => lane == T.Count - 1 ? -7 : 2), half = Pack<T>(_ => 0.5);
            foreach (Law law in Enum.GetValues<Law>().Where(law => law >= Law.Gamma))
            {
                draws.Draw(law, parameter, half, parameter > half);
                Assert.Contains("-7", Assert.Throws<ArgumentOutOfRangeException>(() => draws.Draw(law, parameter, half, true)).Message);
            }
        }
    }
}
