using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Replication g is the data without group g of the rows. Their places are filled from the end of the sample, which the
/// bootstrap allows, since it takes the order of the rows to mean nothing.
/// </summary>
/// <param name="Bounds">Where each shortened sample starts, and then where the last one ends.</param>
/// <param name="Data">The whole samples.</param>
/// <param name="FirstRows">The number of each sample's first row; null for a sample that the rows are not in.</param>
/// <param name="Rows">The rows, group after group. The last group is filled up from the first.</param>
/// <param name="GroupSize">The rows in each group.</param>
/// <param name="Donor">The row that fills every place instead, if the samples keep their lengths.</param>
internal sealed record JackknifeSampler(int[] Bounds, SampleSet Data, int?[] FirstRows, int[] Rows, int GroupSize, int? Donor) : Sampler(Bounds)
{
    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        Span<int> group = block.Scratch.TakeUninitialized<int>(GroupSize);
        for (int sample = 0; sample < Data.Count; sample++)
        {
            Span<T> lanes = block.Samples[sample];
            ReadOnlySpan<double> values = Data.Values.AsSpan(Data.Bounds[sample], Data.LengthOf(sample));
            for (int i = 0; i < lanes.Length; i++)
                lanes[i] = values[i];

            for (int lane = 0; lane < T.Count && FirstRows[sample] is { } firstRow; lane++)
            {
                for (int i = 0; i < GroupSize; i++)
                    group[i] = Rows[(block.Replications[lane] * GroupSize + i) % Rows.Length] - firstRow;
                group.Sort();

                for (int i = 0, last = GroupSize - 1, source = values.Length - 1; i < GroupSize && group[i] < lanes.Length; i++, source--)
                {
                    for (; Donor is null && group[last] == source; last--)
                        source--;
                    Lane.Of(ref lanes[group[i]], lane) = values[Donor - firstRow ?? source];
                }
            }
        }
    }
}
