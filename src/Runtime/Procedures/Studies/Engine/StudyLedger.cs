namespace Exacta;

/// <summary>The rows finished so far. Each item is entered once and never changes, so finished rows may be read without the lock.</summary>
internal sealed class StudyLedger(StudyLayout layout, int replications)
{
    private readonly Lock gate = new();
    private readonly double[] values = new double[replications * layout.Designs.Length * layout.Width];
    private readonly FailureLog failures = new();

    // In order, with neighbours merged, so there are about as many as there are blocks under way.
    private readonly List<ItemRange> finished = [];
    private int count;

    public StudyLayout Layout => layout;

    public int Replications => replications;

    public int Items { get; } = replications * layout.Designs.Length;

    public int Finished => Volatile.Read(ref count);

    /// <summary>Enters a block, unless some of it is already here or it does not fit the study.</summary>
    public bool TryAdd(StudyBlock block)
    {
        if (block.First < 0 || block.Count < 1 || block.Count > Items - block.First || block.Values.Length != block.Count * layout.Width)
            return false;

        ItemRange range = new(block.First, block.First + block.Count);
        lock (gate)
        {
            int next = finished.Count;
            while (next > 0 && finished[next - 1].First >= range.End)
                next--;
            if (next > 0 && finished[next - 1].End > range.First)
                return false;

            block.Values.CopyTo(values, block.First * layout.Width);
            AddFailures(block.Failures);
            if (next < finished.Count && finished[next].First == range.End)
            {
                range = range with { End = finished[next].End };
                finished.RemoveAt(next);
            }

            if (next > 0 && finished[next - 1].End == range.First)
                finished[next - 1] = finished[next - 1] with { End = range.End };
            else
                finished.Insert(next, range);
            count += block.Count;
            return true;
        }
    }

    public void AddFailures(StudyFailure[] more)
    {
        lock (gate)
        {
            foreach (StudyFailure failure in more)
                failures.Add(failure);
        }
    }

    public (ItemRange[] Ranges, StudyFailure[] Failures) Snapshot()
    {
        lock (gate)
            return ([.. finished], failures.ToArray());
    }

    public List<ItemRange> Missing()
    {
        List<ItemRange> gaps = [];
        int first = 0;
        foreach (ItemRange range in Snapshot().Ranges.Append(new(Items, Items)))
        {
            if (range.First > first)
                gaps.Add(new(first, range.First));
            first = range.End;
        }

        return gaps;
    }

    public ReadOnlySpan<double> Rows(int first, int rows) => values.AsSpan(first * layout.Width, rows * layout.Width);

    /// <summary>One cell of every replication of a design.</summary>
    public double[] Column(int design, int cell)
    {
        double[] column = new double[replications];
        for (int replication = 0; replication < replications; replication++)
            column[replication] = values[(replication * layout.Designs.Length + design) * layout.Width + cell];
        return column;
    }

    public StudyFailure? FirstFailure(int design, int cell)
    {
        lock (gate)
            return failures.Find(design, cell);
    }
}
