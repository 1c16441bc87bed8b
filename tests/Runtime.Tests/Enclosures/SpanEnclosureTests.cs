using Exacta.CompilerServices;
using Curve = Exacta.Enclosure<Exacta.Lanes128, Exacta.QuarticInOne<Exacta.Lanes128>>;

namespace Exacta.Tests;

/// <summary>Lines that cross and tie within a box, different in each lane, against plain arrays at its points.</summary>
public sealed class SpanEnclosureTests
{
    private const int Length = 5, Width = 2;

    private static readonly Box Whole = new([new(-1, 1)]);
    private static readonly double[] Table = [3, -1, 0.5, 8, 2];

    [Fact]
    public void Sorting_ranking_and_indexing_are_enclosed_and_exact_where_nothing_moves()
    {
        using Workspace workspace = new();
        for (int trial = 0; trial < 150; trial++)
        {
            // The last line is the index. Every third trial has flat lines only.
            Rng rng = new(1, trial);
            Lanes128[] levels = new Lanes128[Length + 1], slopes = new Lanes128[Length + 1];
            for (int i = 0; i < levels.Length * Width; i++)
            {
                Lane.Of(ref levels[i / Width], i % Width) = rng.Next(Length);
                Lane.Of(ref slopes[i / Width], i % Width) = trial % 3 == 0 ? 0 : (rng.Next(5) - 2) * (trial % 3 == 1 ? 0.25 : 1);
            }

            Curve variable = Curve.Variable(0, new(-1.0, 1.0), 0.0, Whole.Radius(0));
            Curve[] enclosed = Enclose([.. levels.Zip(slopes, (level, slope) => Curve.Exactly(level) + Curve.Exactly(slope) * variable)], workspace);
            for (int lane = 0; lane < Width; lane++)
            {
                StatisticEnclosure[] results = [.. enclosed.Select(result => StatisticEnclosure.FromLane(Whole, result, lane)!)];
                foreach (double at in (double[])[-1, -0.5, 0, 0.25, 1])
                {
                    double[] expected = Plain([.. levels.Zip(slopes, (level, slope) => Lane.Of(ref level, lane) + Lane.Of(ref slope, lane) * at)]);
                    foreach ((StatisticEnclosure result, double value) in results.Zip(expected))
                    {
                        Interval bounds = result.Within(new([new(at, at)]), [0]).Bounds;
                        Assert.True(bounds.Contains(value) && (trial % 3 != 0 || bounds.Low == bounds.High));
                    }
                }
            }
        }
    }

    private static Curve[] Enclose(Curve[] lines, Workspace workspace)
    {
        Curve[] values = lines[..Length], sorted = [.. values], ranks = new Curve[Length], written = [.. values];
        WholeLanes<Curve> index = Curve.ToInt64(lines[Length]);
        Curve.Sort(sorted, workspace);
        Curve.Ranks(values, ranks, workspace);
        Curve.Scatter(written, index, 9.0, values[0] < values[1]);
        return [.. sorted, .. ranks, .. written, Curve.Gather(values, index), Curve.Gather(Table, index)];
    }

    private static double[] Plain(double[] lines)
    {
        double[] values = lines[..Length], written = [.. values];
        int index = Math.Clamp((int)lines[Length], 0, Length - 1);
        if (values[0] < values[1])
            written[index] = 9;
        IEnumerable<double> ranks = values.Select(value => values.Count(other => other < value) + (values.Count(other => other == value) + 1) / 2.0);
        return [.. values.Order(), .. ranks, .. written, values[index], Table[index]];
    }
}
