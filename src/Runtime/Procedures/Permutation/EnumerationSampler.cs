using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>Gives arrangement number i as replication i, so that threads can start anywhere. Number 0 is the observed one.</summary>
internal sealed record EnumerationSampler : Sampler
{
    private readonly SampleSet data;
    private readonly Arrangements arrangements;
    private readonly long[] counts;

    public EnumerationSampler(SampleSet data, Arrangements arrangements)
        : base(data.Bounds)
    {
        (this.data, this.arrangements) = (data, arrangements);
        counts = new long[arrangements.StratumCount];
        for (int stratum = 0; stratum < counts.Length; stratum++)
            counts[stratum] = arrangements.CountIn(stratum, SimulationOptions.MaxReplications);
    }

    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        Span<T> samples = block.Samples.All;
        for (int i = 0; i < samples.Length; i++)
            samples[i] = data.Values[i];

        Span<int> next = block.Scratch.TakeUninitialized<int>(arrangements.Cells.Length);
        for (int lane = 0; lane < T.Count; lane++)
            Arrange(block.Replications[lane], block.Cells[lane..], T.Count, next);
    }

    // The number is a digit for each stratum. Within one, each value in turn goes to a cell: of the arrangements that
    // remain, a cell takes a share in proportion to the room left in it.
    [MethodImpl(Hot.Kernel)]
    private void Arrange(long number, Span<double> lane, int stride, Span<int> next)
    {
        (int[] rows, int[] cells, int[] firstCells) = arrangements;
        double[] values = data.Values;
        cells.CopyTo(next);
        for (int stratum = 0; number > 0; stratum++)
        {
            long remaining = counts[stratum];
            (number, long rank) = Math.DivRem(number, remaining);
            for (int i = cells[firstCells[stratum]], end = cells[firstCells[stratum + 1]]; i < end; i++)
            {
                for (int cell = firstCells[stratum]; ; cell++)
                {
                    long room = cells[cell + 1] - next[cell], share = room == 0 ? 0 : remaining * room / (end - i);
                    if (rank < share)
                    {
                        lane[rows[next[cell]++] * stride] = values[rows[i]];
                        remaining = share;
                        break;
                    }

                    rank -= share;
                }
            }
        }
    }
}
