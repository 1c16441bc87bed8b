using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>
/// Draws arrangements uniformly, by the inside-out form of the Fisher-Yates shuffle: each value in turn takes a random
/// place among those filled so far, and the value that was there moves to the end. The order within a stratum's first cell
/// does not matter, so that cell is copied without a draw.
/// </summary>
internal sealed unsafe record ShuffleSampler : Sampler
{
    // Indices are drawn for this many steps at a time, so that they stay in the nearest cache.
    private const int Chunk = 64;

    private readonly SampleSet data;
    private readonly Arrangements arrangements;
    private readonly double[] moving;
    private readonly int firstMoving, largestStratum;
    private readonly bool inPlace = true;

    public ShuffleSampler(SampleSet data, Arrangements arrangements)
        : base(data.Bounds)
    {
        (this.data, this.arrangements) = (data, arrangements);
        int[] rows = arrangements.Rows;
        moving = new double[rows.Length];
        firstMoving = data.Values.Length - rows.Length;
        for (int i = 0; i < rows.Length; i++)
        {
            moving[i] = data.Values[rows[i]];
            inPlace &= rows[i] == firstMoving + i;
        }

        for (int stratum = 0; stratum < arrangements.StratumCount; stratum++)
            largestStratum = Math.Max(largestStratum, Start(stratum + 1) - Start(stratum));
    }

    public Arrangements Arrangements => arrangements;

    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        Span<T> samples = block.Samples.All;
        for (int i = 0; i < firstMoving; i++)
            samples[i] = data.Values[i];

        T* indices = Pointer(block.Scratch.TakeUninitialized<T>(Chunk));
        T* places = Pointer(inPlace ? samples[firstMoving..] : block.Scratch.TakeUninitialized<T>(moving.Length));
        IndexDraws<T> draws = new(Key, block.Indices, largestStratum);
        double[] values = moving;
        for (int stratum = 0; stratum < arrangements.StratumCount; stratum++)
        {
            int start = Start(stratum), end = Start(stratum + 1), next = arrangements.Cells[arrangements.FirstCells[stratum] + 1];
            for (int i = start; i < next; i++)
                places[i] = values[i];
            for (; next < end; next += Chunk)
            {
                int count = Math.Min(Chunk, end - next);
                draws.Fill(indices, count, next - start + 1, 1);
                Insert<T>((long*)(places + start), (long*)(places + next), (long*)indices, values.AsSpan(next, count));
            }
        }

        int[] rows = arrangements.Rows;
        for (int i = 0; !inPlace && i < rows.Length; i++)
            samples[rows[i]] = places[i];
    }

    // Values move as integers, for which processors have more store ports.
    [MethodImpl(Hot.Kernel)]
    private static void Insert<T>(long* stratum, long* end, long* indices, ReadOnlySpan<double> values)
        where T : unmanaged, IVector<T>
    {
        foreach (double value in values)
        {
            long bits = BitConverter.DoubleToInt64Bits(value);
            if (T.Count == 1)
                Insert<T>(stratum, end, indices, 0, bits);
            if (T.Count >= 4)
                InsertFour<T>(stratum, end, indices, 0, bits);
            if (T.Count >= 8)
                InsertFour<T>(stratum, end, indices, 4, bits);
            if (T.Count == 16)
            {
                InsertFour<T>(stratum, end, indices, 8, bits);
                InsertFour<T>(stratum, end, indices, 12, bits);
            }

            end += T.Count;
            indices += T.Count;
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void InsertFour<T>(long* stratum, long* end, long* indices, int lane, long bits)
        where T : unmanaged, IVector<T>
    {
        Insert<T>(stratum, end, indices, lane, bits);
        Insert<T>(stratum, end, indices, lane + 1, bits);
        Insert<T>(stratum, end, indices, lane + 2, bits);
        Insert<T>(stratum, end, indices, lane + 3, bits);
    }

    [MethodImpl(Hot.Inline)]
    private static void Insert<T>(long* stratum, long* end, long* indices, int lane, long bits)
        where T : unmanaged, IVector<T>
    {
        long place = indices[lane] * T.Count;
        end[lane] = stratum[place + lane];
        stratum[place + lane] = bits;
    }

    // A workspace's memory is native, so it cannot move.
    [MethodImpl(Hot.Inline)]
    private static T* Pointer<T>(Span<T> buffer)
        where T : unmanaged => (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(buffer));

    private int Start(int stratum) => arrangements.Cells[arrangements.FirstCells[stratum]];
}
