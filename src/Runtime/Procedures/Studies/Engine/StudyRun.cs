namespace Exacta;

/// <summary>
/// One run of a study, from its checks to its result. Whoever computes the blocks, threads here or workers elsewhere, hands
/// them to <see cref="Record"/>. Disposing of an unfinished run saves its checkpoint.
/// </summary>
internal sealed class StudyRun : IDisposable
{
    /// <summary>The most numbers that a study keeps: 800 MB, and twice as much again in its result.</summary>
    public const int MaxValues = 100_000_000;

    private readonly double[] alphas;
    private readonly Checkpoint? checkpoint;
    private readonly List<string> warnings = [];

    /// <summary>Opens the run. With <paramref name="mustRepeat"/>, or a checkpoint, a study that its seed does not fix is refused.</summary>
    public StudyRun(Study study, StudyOptions options, bool mustRepeat)
    {
        Study = study;
        Settings = options.Resolve(Study.DefaultReplications);
        alphas = Validate(study.Layout, options, Settings.Replications);
        Settings.CancellationToken.ThrowIfCancellationRequested();
        Ledger = new(study.Layout, Settings.Replications);
        checkpoint = options.Checkpoint is null ? null : new(options.Checkpoint, options.CheckpointInterval, Ledger);
        try
        {
            Settings = Settings with { Seed = checkpoint?.Load(options.Seed) ?? Settings.Seed };
            FirstRow = CheckRepeatable(mustRepeat || checkpoint is not null);
            if (checkpoint is not null)
                CheckSameCode(checkpoint);
            Ledger.TryAdd(FirstRow);
            checkpoint?.Start(Settings.Seed);
        }
        catch
        {
            checkpoint?.Dispose();
            throw;
        }
    }

    public Study Study { get; }

    public RunSettings Settings { get; }

    public StudyLedger Ledger { get; }

    /// <summary>Item 0, as this process computes it.</summary>
    public StudyBlock FirstRow { get; }

    /// <summary>Enters a block, from any thread. False if it was already there, in which case nothing changes.</summary>
    public bool Record(StudyBlock block)
    {
        if (!Ledger.TryAdd(block))
            return false;
        checkpoint?.SaveIfDue();
        return true;
    }

    public void Warn(string warning) => warnings.Add(warning);

    public void ComputeLocally()
    {
        List<ItemRange> gaps = Ledger.Missing();
        RunSettings rest = Settings.Stage((double)Ledger.Finished / Ledger.Items, 1);
        ParallelLoop.For(gaps.Sum(gap => gap.Count), grain: 1, rest, (_, start, end) =>
        {
            // The loop counts along the gaps laid end to end.
            long before = 0;
            foreach (ItemRange gap in gaps)
            {
                long from = Math.Max(start - before, 0), to = Math.Min(end - before, gap.Count);
                if (from < to)
                    Record(Compute(gap.First + (int)from, (int)(to - from)));
                before += gap.Count;
            }
        });
    }

    public StudyResult Finish()
    {
        try
        {
            checkpoint?.Save();
        }
        catch (CheckpointException exception)
        {
            Warn(exception.Message);
        }

        return new(Ledger, Settings.Seed, alphas, warnings);
    }

    public void Dispose() => checkpoint?.Dispose();

    private static double[] Validate(StudyLayout layout, StudyOptions options, int replications)
    {
        if (layout.Width == 0)
            throw new InvalidOperationException($"The study '{layout.Name}' has no tests. Test returns a new study: run the one that it returns.");
        if (options.Alphas is not { Count: > 0 })
            throw Check.Invalid(nameof(options), $"Alphas is empty. Give at least one, such as 0.05.");
        foreach (double alpha in options.Alphas)
            Check.Probability(alpha, nameof(options), "A level");
        if (options.Checkpoint is not null && string.IsNullOrWhiteSpace(options.Checkpoint))
            throw Check.Invalid(nameof(options), $"Checkpoint is blank. Name a file, or leave it out.");
        if (options.CheckpointInterval < TimeSpan.Zero)
            throw Check.OutOfRange(nameof(options), $"CheckpointInterval is {options.CheckpointInterval}. Use zero or more.");

        double values = (double)replications * layout.Designs.Length * layout.Width;
        if (values > MaxValues)
            throw Check.OutOfRange(nameof(options), $"{replications:N0} Replications would keep {values:N0} numbers, and the limit is {MaxValues:N0}. Use fewer, or split the designs among several studies.");
        return [.. options.Alphas.Distinct()];
    }

    private StudyBlock Compute(int first, int count, bool shareData = true) =>
        Study.Compute(Settings.Seed, first, count, shareData, Settings.CancellationToken);

    // Two common slips show in a single replication: a test left without its seed, and one that sorts the shared data in place.
    private StudyBlock CheckRepeatable(bool mustRepeat)
    {
        StudyBlock shared = Compute(0, 1), apart = Compute(0, 1, shareData: false);
        if (shared.HasSameBits(apart.Values))
            return shared;

        string name = Study.Layout.Outputs.First(output => !shared.Values.AsSpan(output.Start..output.End).SequenceEqual(apart.Values.AsSpan(output.Start..output.End))).Name;
        if (Enumerable.Range(0, 4).All(_ => Compute(0, 1).HasSameBits(shared.Values) && Compute(0, 1, shareData: false).HasSameBits(apart.Values)))
            throw new InvalidOperationException($"A test before '{name}' changes the data that all tests share. Make it work on a copy.");

        string problem = $"'{name}' gave two answers for the same replication, so the seed does not fix this study. Draw data from the generator's Rng alone, and give each test trial.Seed.";
        Warn(mustRepeat ? throw new InvalidOperationException(problem) : problem);
        return shared;
    }

    // Names can stay the same while the code behind them changes, so one saved replication of each design is computed again.
    private void CheckSameCode(Checkpoint source)
    {
        int designs = Study.Layout.Designs.Length;
        int[] items = [.. Ledger.Snapshot().Ranges.SelectMany(range => Enumerable.Range(range.First, Math.Min(range.Count, designs))).DistinctBy(item => item % designs)];
        ParallelLoop.For(items.Length, grain: 1, Settings with { Progress = null }, (_, start, end) =>
        {
            foreach (int item in items.AsSpan((int)start..(int)end))
            {
                if (!Compute(item, 1).HasSameBits(Ledger.Rows(item, 1)))
                    throw source.OtherStudy($"replication {item / designs} of '{Study.Layout.Designs[item % designs].Label}' now gives another result, so the code or its inputs have changed");
            }
        });
    }
}
