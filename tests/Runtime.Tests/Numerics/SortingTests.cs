using Exacta.CompilerServices;

namespace Exacta.Tests.Numerics;

public class SortingTests
{
    private static readonly double[] Awkward = [0.0, -0.0, 1, -1, double.Epsilon, -double.Epsilon, double.PositiveInfinity, double.NegativeInfinity, double.NaN];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_length_sorts_and_ranks_at_every_width(int kind) => new Lengths(kind).Run();

    // A network that sorts all zeros and ones sorts everything.
    [Fact]
    public void All_short_sequences_of_zeros_and_ones_are_sorted()
    {
        for (int length = 1; length <= 17; length++)
        {
            double[] values = new double[length];
            for (int bits = 0; bits < 1 << length; bits++)
            {
                for (int i = 0; i < length; i++)
                    values[i] = (bits >> i) & 1;
                Stats.Sort(values);
                int zeros = length - int.PopCount(bits);
                Assert.False(values.AsSpan(0, zeros).Contains(1) || values.AsSpan(zeros).Contains(0));
            }
        }
    }

    [Fact]
    public void Ranks_may_replace_their_values()
    {
        double[] values = [30, 10, 20, 10, 30, 30];
        Stats.Ranks(values, values);
        Assert.Equal([5, 1.5, 3, 1.5, 5, 5], values);
    }

    private sealed class Lengths(int kind) : AtEveryWidth
    {
        protected override void Verify<T>()
        {
            using Workspace workspace = new();
            Rng rng = new(kind);
            double Next() => kind switch
            {
                0 => rng.Normal(),
                1 => rng.Next(5),
                2 => Awkward[rng.Next(Awkward.Length - 1)],
                _ => rng.Bernoulli(0.1) ? Awkward[rng.Next(Awkward.Length)] : rng.Normal(),
            };

            foreach (int length in Enumerable.Range(0, 140).Concat([255, 256, 257, 300, 513, 1000, 2049, T.Count == 1 ? 40_000 : 5000]))
            {
                double[][] samples = [.. Enumerable.Range(0, T.Count).Select(_ => Enumerable.Range(0, length).Select(_ => Next()).ToArray())];
                T[] values = Pack<T>(samples), ranks = new T[length];
                LaneStats.Ranks<T>(values, ranks, workspace);
                LaneStats.Sort<T>(values, workspace);
                for (int lane = 0; lane < T.Count; lane++)
                {
                    double[] sorted = [.. samples[lane].OrderBy(x => x).ThenBy(double.IsPositive)];
                    var positions = Enumerable.Range(1, length).ToLookup(position => sorted[position - 1]).ToDictionary(run => run.Key, run => run.Average());
                    SameBits.Equal(sorted, Unpack(values, lane), $"Sorting {length}");
                    SameBits.Equal([.. samples[lane].Select(x => double.IsNaN(sorted[0]) ? double.NaN : positions[x])], Unpack(ranks, lane), $"Ranking {length}");
                }
            }

            Assert.Equal(0, workspace.Depth);
        }
    }
}
