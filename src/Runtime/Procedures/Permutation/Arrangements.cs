namespace Exacta;

/// <summary>
/// The ways to rearrange data within strata. Each stratum is cut into cells, and two arrangements are the same if they
/// differ only in the order within cells. A cell is one sample's share of a stratum, or a single row where order matters.
/// </summary>
/// <param name="Rows">The rows that move, stratum after stratum and cell after cell, as places in the pooled data.</param>
/// <param name="Cells">Where each cell starts in <paramref name="Rows"/>, and then where the last one ends.</param>
/// <param name="FirstCells">The first cell of each stratum, and then the number of cells.</param>
internal sealed record Arrangements(int[] Rows, int[] Cells, int[] FirstCells)
{
    public int StratumCount => FirstCells.Length - 1;

    /// <summary>Relabellings across samples. Each stratum's largest cell comes first, where shuffling costs nothing.</summary>
    public static Arrangements AcrossSamples(Strata strata, int[] sampleBounds)
    {
        int[] split = strata.SplitBy(sampleBounds).Bounds;
        int[] rows = new int[strata.Rows.Length], cells = new int[split.Length], firstCells = new int[strata.Count + 1];
        for (int stratum = 0; stratum < strata.Count; stratum++)
        {
            int first = firstCells[stratum], end = first, largest = first;
            for (; split[end] < strata.Bounds[stratum + 1]; end++)
                largest = split[end + 1] - split[end] > split[largest + 1] - split[largest] ? end : largest;
            firstCells[stratum + 1] = end;

            for (int cell = first; cell < end; cell++)
            {
                int source = cell == first ? largest : cell == largest ? first : cell, length = split[source + 1] - split[source];
                Array.Copy(strata.Rows, split[source], rows, cells[cell], length);
                cells[cell + 1] = cells[cell] + length;
            }
        }

        return new(rows, cells, firstCells);
    }

    /// <summary>Every order of the rows within each stratum, for rows that start at <paramref name="offset"/> in the pooled data.</summary>
    public static Arrangements OfOrder(Strata strata, int offset)
    {
        int[] rows = new int[strata.Rows.Length], cells = new int[rows.Length + 1];
        for (int i = 0; i < rows.Length; i++)
            (rows[i], cells[i + 1]) = (strata.Rows[i] + offset, i + 1);
        return new(rows, cells, strata.Bounds);
    }

    /// <summary>The number of arrangements, or null if it is above the limit.</summary>
    public int? CountUpTo(int limit)
    {
        long count = 1;
        for (int stratum = 0; stratum < StratumCount && count <= limit; stratum++)
            count *= CountIn(stratum, limit);
        return count <= limit ? (int)count : null;
    }

    /// <summary>A stratum's multinomial coefficient, or one more than the limit. It is built so that it never falls, and never overflows.</summary>
    public long CountIn(int stratum, int limit)
    {
        long count = 1;
        int start = Cells[FirstCells[stratum]];
        for (int cell = FirstCells[stratum] + 1; cell < FirstCells[stratum + 1]; cell++)
        {
            for (int i = Cells[cell]; i < Cells[cell + 1]; i++)
            {
                count = count * (i - start + 1) / (i - Cells[cell] + 1);
                if (count > limit)
                    return limit + 1L;
            }
        }

        return count;
    }
}
