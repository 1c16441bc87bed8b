using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>A row that the fit crosses as it moves along an edge.</summary>
internal struct Crossing
{
    /// <summary>How far along the edge it happens.</summary>
    public double Step;

    /// <summary>How fast the fit nears the row.</summary>
    public double Rate;

    /// <summary>What crossing it adds to the slope of the loss: its weight times its rate.</summary>
    public double Gain;

    public int Row;

    /// <summary>
    /// Finds the crossing at which the gains, taken in order of step, first reach <paramref name="need"/> (or the last, if
    /// they never do), and moves the earlier ones before it. This weighted quickselect takes linear time.
    /// </summary>
    [MethodImpl(Hot.Kernel)]
    public static int Select(Span<Crossing> crossings, double need)
    {
        int low = 0, high = crossings.Length;
        while (high - low > 12 && need > 0)
        {
            double a = crossings[low].Step, b = crossings[(low + high) >>> 1].Step, c = crossings[high - 1].Step;
            double middle = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            int less = low + MoveToFront(crossings[low..high], middle, out double gain);
            if (less == low)
            {
                // The splitter is the least step: split off its equals instead, which may be all that remain.
                less += MoveToFront(crossings[low..high], Math.BitIncrement(middle), out gain);
                if (gain >= need || less == high || less == low)
                {
                    while (low < less - 1 && (need -= crossings[low].Gain) > 0)
                        low++;
                    return low;
                }
            }

            if (gain >= need)
                high = less;
            else
                (low, need) = (less, need - gain);
        }

        for (; ; low++)
        {
            int first = low;
            for (int i = low + 1; i < high; i++)
                first = crossings[i].Step < crossings[first].Step ? i : first;
            (crossings[low], crossings[first]) = (crossings[first], crossings[low]);
            if ((need -= crossings[low].Gain) <= 0 || low == high - 1)
                return low;
        }
    }

    // Swaps on every turn, since a branch here would be mispredicted half of the time.
    [MethodImpl(Hot.Inline)]
    private static int MoveToFront(Span<Crossing> crossings, double below, out double gain)
    {
        int count = 0;
        for (int i = 0; i < crossings.Length; i++)
        {
            Crossing crossing = crossings[i];
            crossings[i] = crossings[count];
            crossings[count] = crossing;
            count += crossing.Step < below ? 1 : 0;
        }

        gain = 0;
        foreach (ref Crossing crossing in crossings[..count])
            gain += crossing.Gain;
        return count;
    }
}
