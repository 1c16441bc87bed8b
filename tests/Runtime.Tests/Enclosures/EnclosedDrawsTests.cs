using Exacta.CompilerServices;
using Curve = Exacta.Enclosure<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>;
using Draws = Exacta.EnclosedDraws<Exacta.OneLane, Exacta.QuarticInOne<Exacta.OneLane>>;

namespace Exacta.Tests;

/// <summary>Draws over a box, against those that <see cref="Rng"/> makes at its points.</summary>
public sealed class EnclosedDrawsTests
{
    private const long Seed = 5;

    [Theory]
    [InlineData(Law.Index, 1, 1, 0, 0)]
    [InlineData(Law.Index, 1, 4, 0, 0)]
    [InlineData(Law.Index, 20, 30, 0, 0)]
    [InlineData(Law.Poisson, 0, 0.7, 0, 0)]
    [InlineData(Law.Poisson, 3, 3, 0, 0)]
    [InlineData(Law.Poisson, 3, 6, 0, 0)]
    [InlineData(Law.Binomial, 0, 2, 0, 1)]
    [InlineData(Law.Binomial, 9, 9, 0.3, 0.3)]
    [InlineData(Law.Binomial, 9, 9, 0.3, 0.45)]
    [InlineData(Law.Binomial, 9, 12, 0.5, 0.5)]
    [InlineData(Law.Gamma, 2, 2, 0, 0)]
    public void Two_counts_in_a_row_are_those_of_one_side_of_the_fork(Law law, double least, double most, double lowChance, double highChance)
    {
        for (int replication = 0; replication < 40; replication++)
        {
            (Interval[] Draws, bool Forked)[] sides = [Enclose(forksUp: false), Enclose(forksUp: true)];
            Assert.Equal(sides[0].Forked, !sides[0].Draws.SequenceEqual(sides[1].Draws));
            foreach ((double first, double second) in new[] { (least, lowChance), (least, highChance), (most, lowChance), (most, highChance) })
            {
                Rng rng = new(Seed, replication);
                double[] drawn = [Draw(ref rng, first, second), Draw(ref rng, first, second), rng.Uniform()];
                Assert.Contains(sides, side => side.Draws.Zip(drawn).All(pair => pair.First.Contains(pair.Second)));
            }

            (Interval[], bool) Enclose(bool forksUp)
            {
                Draws draws = Start(replication, forksUp);
                Curve first = Between(least, most), second = Between(lowChance, highChance);
                return ([Range(draws.Draw(law, first, second, true)), Range(draws.Draw(law, first, second, true)), Range(draws.Draw(Law.Uniform))], draws.Forked.Any);
            }
        }

        double Draw(ref Rng rng, double first, double second) => law switch
        {
            Law.Index => rng.Next((int)first),
            Law.Poisson => rng.Poisson(first),
            Law.Binomial => rng.Binomial((int)first, second),
            _ => rng.Gamma(first),
        };
    }

    [Fact]
    public void A_count_that_steps_within_rounding_of_the_box_takes_both_values()
    {
        // A single trial succeeds once its chance passes one minus the uniform draw.
        double step = 1 - new Rng(Seed, 0).Uniform();
        foreach (double side in (double[])[-1e-12, 1e-12])
        {
            Draws lower = Start(0, forksUp: false), upper = Start(0, forksUp: true);
            Curve chance = Between(step + side, step + side + 1e-13);
            Assert.Equal((new Interval(0, 0), new Interval(1, 1)), (Range(lower.Draw(Law.Binomial, 1.0, chance, true)), Range(upper.Draw(Law.Binomial, 1.0, chance, true))));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void After_a_draw_that_only_part_of_the_box_makes_no_draw_is_known(bool counted)
    {
        Rng rng = new(Seed, 0);
        double[] uniforms = [rng.Uniform(), rng.Uniform(), rng.Uniform()];
        foreach ((double threshold, int? next) in new (double, int?)[] { (-1, 0), (2, 1), (0.5, null) })
        {
            Draws draws = Start(0, forksUp: false);
            Mask<Curve> active = Between(0, 1) < threshold;
            Curve first = counted ? draws.Draw(Law.Index, 1000.0, default, active) : draws.Draw(Law.Uniform, active);
            Curve[] later = [draws.Draw(Law.Uniform, true), draws.Draw(Law.Uniform), draws.Draw(Law.Poisson, 3.0, default, true), draws.Draw(Law.Poisson, Between(1, 2), default, true)];

            Assert.True(next == 0 || Range(first).Contains(counted ? Math.Floor(1000 * uniforms[0]) : uniforms[0]));
            Assert.All(later, draw => Assert.Equal(next is not null, draw.Range().IsKnown.Any));
            if (next is { } position)
                Assert.Equal(uniforms[position..(position + 2)], later[..2].Select(draw => Range(draw).Low));

            // A second such draw does not bring the stream back.
            draws.Draw(Law.Uniform, active);
            Assert.Equal(next is not null, draws.Draw(Law.Uniform).Range().IsKnown.Any);
        }
    }

    [Theory]
    [InlineData(Law.Index, 0, 3, 0, 0)]
    [InlineData(Law.Poisson, -0.1, 3, 0, 0)]
    [InlineData(Law.Poisson, 1, 2e9, 0, 0)]
    [InlineData(Law.Binomial, -1, 3, 0.5, 0.5)]
    [InlineData(Law.Binomial, 3, 3, -0.1, 0.5)]
    [InlineData(Law.Binomial, 3, 3, 0.5, 1.1)]
    [InlineData(Law.Gamma, 0, 1, 0, 0)]
    [InlineData(Law.Gamma, 1, double.PositiveInfinity, 0, 0)]
    public void A_parameter_that_is_invalid_somewhere_faults_only_if_the_draw_may_be_made(Law law, double least, double most, double lowChance, double highChance)
    {
        Curve first = Between(least, most), second = Between(lowChance, highChance);

        Assert.Throws<LaneFaultException>(() => Start(0, forksUp: false).Draw(law, first, second, Between(0, 1) < 0.5));
        Start(0, forksUp: false).Draw(law, first, second, false);
    }

    private static Draws Start(long replication, bool forksUp) => new(StreamKey.From(Seed), ((WholeLanes<OneLane>)replication).Bits, forksUp);

    private static Curve Between(double low, double high) => new(new Bounds<OneLane>(low, high));

    private static Interval Range(Curve value) => new(value.Range().Low.Value, value.Range().High.Value);
}
