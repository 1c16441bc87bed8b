using MathNet.Numerics.Distributions;

namespace Exacta.Tests.Numerics;

public class StreamTests
{
    [Fact]
    public void Xoshiro_gives_the_outputs_of_its_reference_implementation() => new KnownAnswers().Run();

    [Fact]
    public void SplitMix_gives_the_outputs_of_its_reference_implementation() => Assert.Equal(
        [6457827717110365317, 3203168211198807973, 9817491932198370423, 4593380528125082431, 16408922859458223821],
        Enumerable.Range(0, 5).Select(position => new StreamKey(1234567).Word(position)));

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(5_000_000_000)]
    public void A_stream_starts_from_its_own_four_words(long index)
    {
        StreamKey key = StreamKey.From(42);
        OneLane Word(int i) => OneLane.FromBits(key.Word(4 * index + i));
        Rng expected = new(new Xoshiro<OneLane>(Word(0), Word(1), Word(2), Word(3))), actual = new(42, index);
        for (int i = 0; i < 8; i++)
            Assert.Equal(expected.Uniform(), actual.Uniform());
    }

    // Pairs of draws must fill a 16 by 16 table evenly, in their leading bits and in their last ones.
    [Theory]
    [InlineData("replications")]
    [InlineData("seeds")]
    [InlineData("seed for replication")]
    [InlineData("purposes")]
    [InlineData("children")]
    [InlineData("successive draws")]
    public void Neighbours_are_independent(string neighbours)
    {
        const int Pairs = 50_000, Draws = 4;
        int[][] tables = [.. Enumerable.Range(0, 2 * Draws).Select(_ => new int[256])];
        for (long i = 0; i < 2 * Pairs; i += 2)
        {
            (Rng first, Rng second) = neighbours switch
            {
                "replications" => (new Rng(1, i), new Rng(1, i + 1)),
                "seeds" => (new Rng(i), new Rng(i + 1)),
                "seed for replication" => (new Rng(i, 1), new Rng(i + 1, 0)),
                "purposes" => (new Rng(1, i), StreamKey.From(1, StreamPurpose.TieBreakers).Stream(i)),
                "children" => (StreamKey.From(1).Child(i).Stream(0), StreamKey.From(1).Child(i + 1).Stream(0)),
                _ => (new Rng(1, i), new Rng(1, i)),
            };
            if (neighbours == "successive draws")
                second.Uniform();

            for (int draw = 0; draw < Draws; draw++)
            {
                long x = (long)Math.ScaleB(first.Uniform(), 52), y = (long)Math.ScaleB(second.Uniform(), 52);
                tables[2 * draw][16 * (x >> 48) + (y >> 48)]++;
                tables[2 * draw + 1][16 * (x & 15) + (y & 15)]++;
            }
        }

        const double Expected = Pairs / 256.0;
        Assert.All(tables, table => Assert.InRange(ChiSquared.CDF(255, table.Sum(count => (count - Expected) * (count - Expected) / Expected)), 1e-5, 1 - 1e-5));
    }

    [Fact]
    public void The_least_and_the_greatest_bits_stay_inside_every_range()
    {
        // With the first word zero, the output is the last word rotated.
        static Rng Giving(ulong bits) => new(new Xoshiro<OneLane>(default, 1.0, 1.0, OneLane.FromBits(bits)));
        Assert.Equal(Math.ScaleB(1, -53), Giving(0).Uniform());
        Assert.Equal(1 - Math.ScaleB(1, -53), Giving(ulong.MaxValue).Uniform());
        Assert.Equal(-8.209536151601387, Giving(0).Normal(), 1e-13);
        Assert.Equal(8.209536151601387, Giving(ulong.MaxValue).Normal(), 1e-13);
        Assert.InRange(Giving(ulong.MaxValue).Poisson(3), 20, 35);
        Assert.Equal(5, Giving(ulong.MaxValue).Binomial(5, 0.3));
        Assert.Equal(int.MinValue, Giving(0).Next(int.MinValue, int.MaxValue));
        Assert.Equal(int.MaxValue - 1, Giving(ulong.MaxValue).Next(int.MinValue, int.MaxValue));
        Assert.All([.. Enumerable.Range(1, 5000), int.MaxValue], count => Assert.Equal(count - 1, Giving(ulong.MaxValue).Next(count)));
    }

    private sealed class KnownAnswers : AtEveryWidth
    {
        protected override void Verify<T>()
        {
            Xoshiro<T> generator = new(T.FromBits(1), T.FromBits(2), T.FromBits(3), T.FromBits(4));
            ulong[] outputs = [41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205, 9973669472204895162, 14011001112246962877];
            foreach (ulong expected in outputs)
            {
                T bits = generator.Next();
                for (int lane = 0; lane < T.Count; lane++)
                    Assert.Equal(expected, BitConverter.DoubleToUInt64Bits(Lane.Of(ref bits, lane)));
            }
        }
    }
}
