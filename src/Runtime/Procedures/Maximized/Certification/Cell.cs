namespace Exacta;

/// <summary>A box of the branch and bound, with what is known there of each replication.</summary>
internal sealed class Cell(Box box, Tally settled, List<Cell.Pending> undecided)
{
    public Box Box { get; } = box;

    /// <summary>The counts of the replications that fall the same way throughout the box.</summary>
    public Tally Settled { get; private set; } = settled;

    public List<Pending> Undecided { get; private set; } = undecided;

    /// <summary>The most that the counts can be anywhere in the box, as of the last <see cref="Sift"/>.</summary>
    public Tally Most { get; private set; }

    /// <summary>A guess at the counts in the middle of the box, as of the last <see cref="Sift"/>.</summary>
    public Tally AtCenter { get; private set; }

    /// <summary>The positions in <see cref="Undecided"/> where a new evaluation would say more, as of the last <see cref="Sift"/>.</summary>
    public List<int> Stale { get; } = [];

    /// <summary>Whether it is small enough to evaluate, and waits only for its turn.</summary>
    public bool IsWaiting { get; set; }

    /// <summary>If its evaluation was put off, the fewest replications that must still be enclosed before it can be closed.</summary>
    public long Owed { get; set; }

    /// <summary>About how much memory it holds, apart from the enclosures that it shares with its neighbours.</summary>
    public long Bytes => 500 + 24L * Undecided.Capacity + 4L * Stale.Capacity + 180L * Undecided.Count(pending => pending.EvaluatedOn == Box);

    /// <summary>Settles every replication that its latest enclosure decides over this box.</summary>
    public void Sift(Scoring scoring, int[] free)
    {
        List<Pending> left = [];
        Tally possible = default, likely = default;
        Stale.Clear();
        foreach (Pending pending in Undecided)
        {
            Tally most = Tally.Both, guess = Tally.Both;
            bool tight = false;
            if (pending.Statistic?.Within(Box, free) is { } statistic)
            {
                (Tally least, most) = scoring.Between(statistic.Bounds, pending.Replication);
                if (least == most)
                {
                    Settled += most;
                    continue;
                }

                (guess, tight) = (scoring.Of(statistic.AtCenter, pending.Replication), statistic.IsTight);
            }

            (possible, likely) = (possible + most, likely + guess);
            if (!tight && pending.EvaluatedOn != Box)
                Stale.Add(left.Count);
            left.Add(pending);
        }

        (Undecided, Most, AtCenter) = (left, Settled + possible, Settled + likely);
    }

    /// <summary>
    /// The coordinate to split. Where the enclosures are tight, it is the one along which the undecided statistics move most.
    /// Otherwise any may be the cause of their width, so it is the longest.
    /// </summary>
    public int BestCut(Box whole, int[] free)
    {
        if (free.Length == 1)
            return free[0];

        double[] movement = new double[free.Length];
        int tight = 0;
        foreach (Pending pending in Undecided)
        {
            if (pending.Statistic is not { } statistic || !statistic.Within(Box, free).IsTight)
                continue;

            tight++;
            for (int variable = 0; variable < free.Length; variable++)
                movement[variable] += statistic.Sensitivity(Box, free, variable);
        }

        return 2 * tight > Undecided.Count && movement.Max() > 0 ? free[Array.IndexOf(movement, movement.Max())] : Box.Widest(whole);
    }

    /// <summary>An undecided replication, with its enclosure over this box or over one that holds it.</summary>
    public readonly record struct Pending(int Replication, StatisticEnclosure? Statistic = null, Box? EvaluatedOn = null);
}
