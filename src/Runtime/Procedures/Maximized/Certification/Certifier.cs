namespace Exacta;

/// <summary>What is proved of the largest p-value.</summary>
/// <param name="UpperBound">No point has a larger p-value.</param>
/// <param name="Obstacle">Why the bound could not be brought down to the best value found; null if it was.</param>
/// <param name="Enclosures">The number of times that one replication was evaluated over a box.</param>
/// <param name="Cost">The work, in plain evaluations of the p-value.</param>
internal sealed record Certificate(double UpperBound, string? Obstacle, long Enclosures = 0, double Cost = 0);

/// <summary>
/// Proves the maximum of the p-value by branch and bound. The bound of a box counts every undecided replication as
/// extreme; the box with the highest bound is split, until none beats the best point. Work is counted, never timed.
/// </summary>
internal sealed class Certifier(BoxProblem problem, Landscape landscape, Scoring scoring, RunSettings settings, int budget) : IDisposable
{
    /// <summary>With more, the boxes of a single round could pass <see cref="MostBytes"/>.</summary>
    public const int MostReplications = 200_000;

    /// <summary>An enclosure takes up to 112 bytes, and a statistic may keep several copies of its samples.</summary>
    public const int MostObservations = 200_000;

    /// <summary>The most memory that the open boxes may hold.</summary>
    private const long MostBytes = 512L << 20;

    // Several boxes are split at once to fill the lanes, since deep ones have few replications left.
    private const int BoxesPerRound = 8;

    private const int ProbeSize = 16;

    // The bookkeeping for a box, in plain evaluations of one replication.
    private const int BoxOverhead = 32;

    private readonly PerThread<BoxEvaluator> evaluators = new(() => BoxEvaluator.Create(problem, BoxEvaluator.Fit(problem, settings).Width));
    private readonly RunSettings loop = settings with { Progress = null, Threads = BoxEvaluator.Fit(problem, settings).Threads };

    // Among equal bounds the oldest box goes first, so that a hopeless problem shows itself before much is spent on it.
    private readonly PriorityQueue<Cell, (double, long)> open = new();
    private readonly SearchSpace space = landscape.Space;
    private long enclosures, work, bytes, made, owed;
    private double dismissed;

    private double Cost => (double)work / settings.Replications;

    private double HighestOpen => open.TryPeek(out Cell? cell, out _) ? scoring.PValue(cell.Most) : 0;

    /// <summary>Enough for typical tests with one or two parameters. With more, a modest budget certifies the easy cases and wastes little on the rest.</summary>
    public static int DefaultBudget(int free) => free == 2 ? 250_000 : 50_000;

    public Certificate Run()
    {
        string? obstacle;
        try
        {
            obstacle = CloseGap();
        }
        catch (NotEnclosableException exception)
        {
            return new(1, exception.Message, enclosures, Cost);
        }

        double bound = Math.Max(landscape.Maximum, Math.Max(dismissed, HighestOpen));
        return new(bound, bound == landscape.Maximum ? null : obstacle ?? Landscape.StoppedEarly, enclosures, Cost);
    }

    public void Dispose() => evaluators.Dispose();

    private string? CloseGap()
    {
        Refine([new(space.Box, default, [.. Enumerable.Range(0, settings.Replications).Select(replication => new Cell.Pending(replication))])]);
        double reported = 0;
        while (Matters(HighestOpen) && !landscape.IsFinished)
        {
            if (Cost >= budget)
                return space.HasOpaqueConstraint ? "the work budget ran out, and the bound must cover the points that Region.Where refuses" : "the work budget ran out";
            if ((double)owed * BoxEvaluator.Weight(space.Free.Length) / settings.Replications > budget)
                return "the enclosures decide so little that the proof would far exceed the work budget";
            if (bytes > MostBytes)
                return "too many boxes remained open to keep in memory";

            settings.CancellationToken.ThrowIfCancellationRequested();
            if (Cost / budget - reported >= 0.005)
                settings.Progress?.Report(reported = Cost / budget);

            List<Cell> next = [];
            for (int taken = 0; taken < BoxesPerRound && Matters(HighestOpen) && !landscape.IsFinished; taken++)
                Branch(open.Dequeue(), next);
            Refine(next);
        }

        return null;
    }

    /// <summary>Whether a box with this bound could still change the answer.</summary>
    private bool Matters(double bound) => bound > landscape.Maximum && !landscape.SettlesRejection(bound);

    private void Branch(Cell cell, List<Cell> next)
    {
        (bytes, owed) = (bytes - cell.Bytes, owed - cell.Owed);
        if (cell.IsWaiting)
        {
            next.Add(cell);
            return;
        }

        double[] center = cell.Box.Center();
        if ((cell.Box.IsPoint || scoring.PValue(cell.AtCenter) > landscape.Maximum) && space.Contains(center))
        {
            landscape.Evaluate([center]);
            work += settings.Replications;
        }

        if (!cell.Box.IsPoint && scoring.PValue(cell.Most) > landscape.Maximum)
        {
            foreach (Box half in cell.Box.Split(cell.BestCut(space.Box, space.Free)).Where(space.MayIntersect))
                next.Add(new(half, cell.Settled, cell.Undecided));
        }

        work += BoxOverhead;
    }

    /// <summary>Bounds new boxes, and queues those that matter.</summary>
    private void Refine(List<Cell> cells)
    {
        cells.ForEach(Sift);

        // A replication that stays undecided must be evaluated again in both next. So where a few show that most would,
        // and that the box would stay open, it is cheaper to leave the rest until the box is smaller.
        List<Cell> large = cells.FindAll(cell => IsOpen(cell) && !cell.IsWaiting && cell.Stale.Count > 2 * ProbeSize);
        cells.ForEach(cell => cell.IsWaiting = false);
        int[] informative = Evaluate(large, ProbeSize);
        HashSet<Cell> postponed = [.. large.Where((cell, i) => 2 * informative[i] < ProbeSize && WouldStayOpen(cell, informative[i]))];

        // A first, costly evaluation queues behind the boxes of which less is known, so that the whole bill is seen before it is paid.
        foreach (Cell cell in large.Where(cell => 2 * cell.Stale.Count > settings.Replications))
            cell.IsWaiting = postponed.Add(cell);
        Evaluate(cells.FindAll(cell => IsOpen(cell) && cell.Stale.Count > 0 && !postponed.Contains(cell)), int.MaxValue);

        foreach (Cell cell in cells)
        {
            if (IsOpen(cell))
            {
                open.Enqueue(cell, (-scoring.PValue(cell.Most), made++));
                cell.Owed = postponed.Contains(cell) ? Math.Min(cell.Stale.Count, Excess(cell)) : 0;
                (bytes, owed) = (bytes + cell.Bytes, owed + cell.Owed);
            }
            else
            {
                dismissed = Math.Max(dismissed, scoring.PValue(cell.Most));
            }
        }
    }

    /// <summary>By about how many replications a box's bound exceeds the best point.</summary>
    private long Excess(Cell cell) => (long)((scoring.PValue(cell.Most) - landscape.Maximum) * settings.Replications / PValueRule.Sides(scoring.Rule.Tail));

    private bool IsOpen(Cell cell) => Matters(scoring.PValue(cell.Most));

    /// <summary>Whether a few replications have stayed undecided down to a millionth of the ranges.</summary>
    private bool IsStuck(Cell cell) => cell.Undecided.Count <= 4 && Array.TrueForAll(space.Free, i => cell.Box.Radius(i) < 1e-6 * space.Box.Radius(i));

    private bool WouldStayOpen(Cell cell, int informative)
    {
        int expected = (int)((long)cell.Stale.Count * informative / ProbeSize);
        return Matters(scoring.PValue(cell.Most + new Tally(-expected, -expected)));
    }

    private void Sift(Cell cell)
    {
        work += cell.Undecided.Count;
        cell.Sift(scoring, space.Free);
    }

    /// <summary>Encloses up to a number of each box's stale replications, and says how many of them need no further evaluation.</summary>
    private int[] Evaluate(List<Cell> cells, int most)
    {
        // A probe is spread along the list, so that a few hard replications at its head cannot hold up the others for ever.
        int[][] chosen = [.. cells.Select(cell => Spread(cell.Stale, Math.Min(most, cell.Stale.Count)))];
        BoxJob[] jobs = [.. cells.SelectMany((cell, i) => chosen[i].Select(position => new BoxJob(cell.Box, cell.Undecided[position].Replication) { Forks = IsStuck(cell) }))];
        if (jobs.Length == 0)
            return [];

        ParallelLoop.For(jobs.Length, 16, loop, (thread, start, end) => evaluators[thread].Enclose(jobs.AsSpan((int)start..(int)end)));

        // A fault or a fork takes whole blocks of lanes for itself.
        enclosures += jobs.Length;
        work += BoxEvaluator.Weight(space.Free.Length) * (jobs.Length + 32L * jobs.Count(job => job.Faulted || job.Forks));

        int[] informative = new int[cells.Count];
        for (int i = 0, next = 0; i < cells.Count; i++)
        {
            Cell cell = cells[i];
            foreach (int position in chosen[i])
            {
                BoxJob job = jobs[next++];
                cell.Undecided[position] = new(job.Replication, job.Statistic, cell.Box);
                if (job.Statistic?.Within(cell.Box, space.Free) is { } statistic && (statistic.IsTight || scoring.Decides(statistic.Bounds, job.Replication)))
                    informative[i]++;
            }

            Sift(cell);
        }

        return informative;
    }

    private static int[] Spread(List<int> positions, int count) => [.. Enumerable.Range(0, count).Select(i => positions[(int)((long)i * positions.Count / count)])];
}
