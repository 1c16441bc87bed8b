using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>Draws rows with replacement. Each place is filled from its own stratum, so labels stay true.</summary>
internal sealed unsafe record ResampleSampler : Sampler
{
    // Indices are drawn for this many rows at a time, so that they stay in the nearest cache.
    private const int Chunk = 64;

    private readonly Strata strata;
    private readonly double[] sorted;
    private readonly int largestStratum;

    /// <param name="data">The samples: columns of the strata's rows, or one pooled column.</param>
    /// <param name="strata">The rows that may replace each other.</param>
    public ResampleSampler(SampleSet data, Strata strata)
        : base(data.Bounds)
    {
        this.strata = strata;
        sorted = new double[data.Values.Length];
        for (int column = 0; column < sorted.Length; column += strata.Rows.Length)
        {
            for (int i = 0; i < strata.Rows.Length; i++)
                sorted[column + i] = data.Values[column + strata.Rows[i]];
        }

        for (int stratum = 0; stratum < strata.Count; stratum++)
            largestStratum = Math.Max(largestStratum, strata.Bounds[stratum + 1] - strata.Bounds[stratum]);
    }

    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        // A workspace's memory is native, so it cannot move.
        T* indices = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(block.Scratch.TakeUninitialized<T>(Chunk)));
        T* samples = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(block.Cells));
        IndexDraws<T> draws = new(Key, block.Indices, largestStratum);
        fixed (double* values = sorted)
        {
            for (int stratum = 0; stratum < strata.Count; stratum++)
            {
                int start = strata.Bounds[stratum], end = strata.Bounds[stratum + 1];
                for (int next = start; next < end; next += Chunk)
                {
                    int count = Math.Min(Chunk, end - next);
                    draws.Fill(indices, count, end - start, 0);
                    for (int column = 0; column < sorted.Length; column += strata.Rows.Length)
                        Gather((long*)(values + column + start), (long*)indices, samples + column, strata.Rows.AsSpan(next, count));
                }
            }
        }
    }

    [MethodImpl(Hot.Kernel)]
    private static void Gather<T>(long* values, long* indices, T* column, ReadOnlySpan<int> rows)
        where T : unmanaged, IVector<T>
    {
        foreach (int row in rows)
        {
            long* lanes = (long*)(column + row);
            if (T.Count == 1)
                lanes[0] = values[indices[0]];
            for (int lane = 0; lane + 4 <= T.Count; lane += 4)
            {
                lanes[lane] = values[indices[lane]];
                lanes[lane + 1] = values[indices[lane + 1]];
                lanes[lane + 2] = values[indices[lane + 2]];
                lanes[lane + 3] = values[indices[lane + 3]];
            }

            indices += T.Count;
        }
    }
}
