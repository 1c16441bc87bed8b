using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>One replication to enclose over one box, and then the outcome.</summary>
internal record struct BoxJob(Box Box, int Replication)
{
    /// <summary>
    /// Whether to follow both ways of the first undecided comparison apart. Rounding hides exactly where a comparison
    /// turns, so no split can separate its two sides, and bounds across both may be too wide however small the box.
    /// </summary>
    public bool Forks { get; init; }

    /// <summary>The statistic; null if nothing is known of it.</summary>
    public StatisticEnclosure? Statistic { get; set; }

    /// <summary>Whether the code might have thrown, or might not have ended, somewhere in the box.</summary>
    public bool Faulted { get; set; }
}

/// <summary>What a <see cref="BoxEvaluator"/> runs.</summary>
/// <param name="Kernel">The simulator and the statistic, both on lanes.</param>
/// <param name="Layout">The nuisance parameters.</param>
/// <param name="Free">The coordinates that serve as the model's variables.</param>
/// <param name="SampleBounds">Where each sample starts, and where the last one ends.</param>
/// <param name="Key">The replications' streams.</param>
/// <param name="IsAbsolute">Whether to enclose the size of the statistic.</param>
internal sealed record BoxProblem(Kernel Kernel, NuisanceLayout Layout, int[] Free, int[] SampleBounds, StreamKey Key, bool IsAbsolute);

/// <summary>One thread's means of running a kernel on enclosures. Its results are the same at every width.</summary>
internal abstract class BoxEvaluator : IDisposable
{
    // The largest enclosure, times the copies of its samples that a statistic may keep.
    private const int BytesPerObservation = 112 * 8;

    public static BoxEvaluator Create(BoxProblem problem, int lanes) => LaneWidth.Dispatch(lanes, new Factory(problem));

    /// <summary>The most lanes and threads whose enclosures fit in memory.</summary>
    public static (int Width, int Threads) Fit(BoxProblem problem, RunSettings settings) =>
        Simulation.Fit(settings.LaneCount ?? LaneWidth.Widest, settings.Threads, (long)problem.SampleBounds[^1] * BytesPerObservation);

    /// <summary>How many plain evaluations of a replication one enclosure counts as: the ratio of their times, on the unit-root test.</summary>
    public static int Weight(int free) => free switch { <= 1 => 200, 2 => 250, _ => 400 };

    /// <exception cref="NotEnclosableException">No box, however small, can be enclosed.</exception>
    public abstract void Enclose(Span<BoxJob> jobs);

    public abstract void Dispose();

    private sealed class Factory(BoxProblem problem) : IWithLanes<BoxEvaluator>
    {
        BoxEvaluator IWithLanes<BoxEvaluator>.With<T>() => problem.Free.Length switch
        {
            <= 1 => new BoxEvaluator<T, QuarticInOne<T>>(problem),
            2 => new BoxEvaluator<T, QuadraticInTwo<T>>(problem),
            3 => new BoxEvaluator<T, QuadraticInThree<T>>(problem),
            _ => new BoxEvaluator<T, LinearInTen<T>>(problem),
        };
    }
}

/// <inheritdoc/>
internal sealed class BoxEvaluator<T, TTerms>(BoxProblem problem) : BoxEvaluator
    where T : unmanaged, IVector<T>, ILanes<T>
    where TTerms : unmanaged, ITerms
{
    private readonly Workspace buffers = new(), simulatorSpace = new(), statisticSpace = new();
    private readonly double[] fixedValues = problem.Layout.Expand([]);
    private bool cleared;

    public override void Enclose(Span<BoxJob> jobs)
    {
        for (int start = 0; start < jobs.Length; start += T.Count)
        {
            Span<BoxJob> block = jobs.Slice(start, Math.Min(T.Count, jobs.Length - start));
            if (TryBlock(block))
                continue;

            // A fault must spoil only its own replication, or the result would depend on the width.
            for (int lane = 0; lane < block.Length; lane++)
                block[lane].Faulted = block.Length == 1 || !TryBlock(block.Slice(lane, 1));
        }

        // A fork runs alone, or a branch that only its neighbours take could use it up.
        for (int i = 0; i < jobs.Length; i++)
        {
            if (jobs[i].Forks)
                TryBlock(jobs.Slice(i, 1), forks: true);
        }
    }

    public override void Dispose()
    {
        buffers.Dispose();
        simulatorSpace.Dispose();
        statisticSpace.Dispose();
    }

    private bool TryBlock(Span<BoxJob> block, bool forks = false)
    {
        try
        {
            Enclosure<T, TTerms> statistic = forks
                ? Enclosure<T, TTerms>.Either(true, Statistic(block, assumed: false), Statistic(block, assumed: true))
                : Statistic(block, assumed: null);
            for (int lane = 0; lane < block.Length; lane++)
                block[lane].Statistic = StatisticEnclosure.FromLane(block[lane].Box, statistic, lane);
            return true;
        }
        catch (Exception exception) when (exception is not (NotEnclosableException or OutOfMemoryException))
        {
            return cleared = false;
        }
        finally
        {
            UndecidedBranches.Assume(null);
        }
    }

    private Enclosure<T, TTerms> Statistic(ReadOnlySpan<BoxJob> block, bool? assumed)
    {
        buffers.Depth = 0;
        Span<Enclosure<T, TTerms>> nuisance = buffers.TakeUninitialized<Enclosure<T, TTerms>>(fixedValues.Length);
        Span<Enclosure<T, TTerms>> samples = buffers.TakeUninitialized<Enclosure<T, TTerms>>(problem.SampleBounds[^1]);
        SetNuisance(block, nuisance);

        // Spare lanes repeat the last job.
        WholeLanes<T> replications = default;
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Of(ref replications, lane) = block[Math.Min(lane, block.Length - 1)].Replication;

        EnclosedDraws<T, TTerms> lower = new(problem.Key, replications.Bits, forksUp: false);
        Enclosure<T, TTerms> statistic = Run(ref lower, nuisance, samples, assumed);
        if (!lower.Forked.Any)
            return statistic;

        EnclosedDraws<T, TTerms> upper = new(problem.Key, replications.Bits, forksUp: true);
        return Enclosure<T, TTerms>.Either(lower.Forked, Run(ref upper, nuisance, samples, assumed), statistic);
    }

    private Enclosure<T, TTerms> Run(ref EnclosedDraws<T, TTerms> draws, Span<Enclosure<T, TTerms>> nuisance, Span<Enclosure<T, TTerms>> buffer, bool? assumed)
    {
        UndecidedBranches.Allow(buffer.Length);
        UndecidedBranches.Assume(assumed);
        if (problem.Kernel.NeedsClearedSamples || !cleared)
            buffer.Clear();
        cleared = true;
        Spans<Enclosure<T, TTerms>> samples = new(buffer, problem.SampleBounds);
        problem.Kernel.Simulate(samples, ref draws, new(nuisance, problem.Layout.Bounds), simulatorSpace);
        Enclosure<T, TTerms> statistic = problem.Kernel.Statistic(samples, statisticSpace);
        return problem.IsAbsolute ? Enclosure<T, TTerms>.Abs(statistic) : statistic;
    }

    [MethodImpl(Hot.Kernel)]
    private void SetNuisance(ReadOnlySpan<BoxJob> block, Span<Enclosure<T, TTerms>> nuisance)
    {
        for (int slot = 0; slot < nuisance.Length; slot++)
            nuisance[slot] = fixedValues[slot];

        for (int coordinate = 0; coordinate < problem.Layout.Dimensions; coordinate++)
        {
            T low = default, high = default, center = default, radius = default;
            for (int lane = 0; lane < T.Count; lane++)
            {
                Box box = block[Math.Min(lane, block.Length - 1)].Box;
                (Lane.Of(ref low, lane), Lane.Of(ref high, lane)) = box[coordinate];
                (Lane.Of(ref center, lane), Lane.Of(ref radius, lane)) = (box.Center(coordinate), box.Radius(coordinate));
            }

            int variable = Array.IndexOf(problem.Free, coordinate);
            nuisance[problem.Layout.Slots[coordinate]] =
                variable < 0 ? Enclosure<T, TTerms>.Exactly(low) : Enclosure<T, TTerms>.Variable(variable, new(low, high), center, radius);
        }
    }
}
