using System.Collections.Concurrent;

namespace Exacta;

/// <summary>
/// Feeds one run to the cluster. It follows Orleans's list of active silos, tries each on a replication whose answer it knows,
/// and then keeps one block under way for each of the silo's threads.
/// </summary>
internal sealed class Coordinator(IGrainFactory grains, StudyRun run, StudyClusterOptions options)
{
    public static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan MembershipPeriod = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan MembershipLimit = TimeSpan.FromSeconds(5);

    // One quick replication says little of the next thousand, so blocks grow by steps.
    private const double MostGrowth = 8;

    private readonly StudyFingerprint fingerprint = StudyFingerprint.Of(run.Study);
    private readonly BlockQueue queue = new(run.Ledger.Missing());
    private readonly Liveness liveness = new();
    private readonly ConcurrentDictionary<SiloAddress, string> refused = [];
    private readonly TaskCompletionSource outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock reporting = new();
    private double reported;
    private int threads;

    public async Task RunAsync()
    {
        if (run.Ledger.Finished < run.Ledger.Items)
        {
            using CancellationTokenSource stop = new();
            Task watching = Guard(() => WatchMembershipAsync(stop.Token));
            try
            {
                await outcome.Task.WaitAsync(run.Settings.CancellationToken).ConfigureAwait(false);
            }
            finally
            {
                await stop.CancelAsync().ConfigureAwait(false);
                await watching.ConfigureAwait(false);
            }
        }

        foreach (string refusal in Refusals())
            run.Warn(refusal);
        run.Settings.Progress?.Report(1);
    }

    private IEnumerable<string> Refusals() =>
        refused.Select(entry => $"The worker at {entry.Key.Endpoint} was refused: {entry.Value}.").Order(StringComparer.Ordinal);

    // Any fault ends the run at once, rather than when its task is next awaited.
    private async Task Guard(Func<Task> work)
    {
        try
        {
            await work().ConfigureAwait(false);
        }
        catch (OperationCanceledException exception) when (exception.CancellationToken.IsCancellationRequested)
        {
            // The run is over, or this silo has left.
        }
        catch (Exception exception)
        {
            outcome.TrySetException(exception);
        }
    }

    private async Task WatchMembershipAsync(CancellationToken cancellation)
    {
        IManagementGrain management = grains.GetGrain<IManagementGrain>(0);
        Dictionary<SiloAddress, CancellationTokenSource> members = [];
        List<Task> serving = [];
        try
        {
            // A worker with a long block speaks only so often.
            while (liveness.Silence < options.Patience + StudyGrain.LongestWait)
            {
                if (await liveness.TryAsync(() => management.GetHosts(onlyActive: true), MembershipLimit, cancellation).ConfigureAwait(false) is { Count: > 0 } active)
                {
                    foreach (SiloAddress silo in members.Keys.Except(active.Keys).ToArray())
                        Dismiss(silo);
                    foreach (SiloAddress silo in active.Keys.Except(members.Keys).ToArray())
                    {
                        CancellationToken departure = (members[silo] = new()).Token;
                        serving.Add(Guard(() => ServeAsync(silo, departure)));
                    }

                    if (active.Keys.All(refused.ContainsKey))
                        throw new StudyClusterException($"No worker can run '{run.Study.Name}'. {string.Join(' ', Refusals())} Start the workers from the same build as this program, and give them the same study.");
                }

                await Task.Delay(MembershipPeriod, cancellation).ConfigureAwait(false);
            }

            throw new StudyClusterException($"No worker has answered for {options.Patience}. Restart the workers and run again; with a checkpoint, the study goes on from where it was.", liveness.LastFault);
        }
        finally
        {
            foreach (SiloAddress silo in members.Keys.ToArray())
                Dismiss(silo);
            await Task.WhenAll(serving).ConfigureAwait(false);
        }

        void Dismiss(SiloAddress silo)
        {
            using CancellationTokenSource departure = members[silo];
            members.Remove(silo);
            departure.Cancel();
        }
    }

    private async Task ServeAsync(SiloAddress silo, CancellationToken cancellation)
    {
        BlockRequest pattern = new(silo, run.Study.Name, fingerprint, run.Settings.Seed, 0, 0);
        BlockReply? trial;
        using (WorkerLine line = new(grains, pattern, liveness))
        {
            while ((trial = await line.TryComputeAsync(new(0, 1), cancellation).ConfigureAwait(false)) is null)
                await Task.Delay(RetryPause, cancellation).ConfigureAwait(false);
        }

        if (trial.Status != BlockStatus.Done)
            refused[silo] = trial.Reason.TrimEnd('.');
        else if (!run.FirstRow.HasSameBits(trial.Values))
            refused[silo] = "it gives another result for the first replication, so its inputs or its platform differ";
        else
            await Task.WhenAll(Enumerable.Range(0, trial.Threads).Select(_ => Guard(() => FeedAsync(pattern, cancellation)))).ConfigureAwait(false);
    }

    private async Task FeedAsync(BlockRequest pattern, CancellationToken cancellation)
    {
        using WorkerLine line = new(grains, pattern, liveness);
        Interlocked.Increment(ref threads);
        try
        {
            for (int wanted = 1; ;)
            {
                ItemRange range = await queue.TakeAsync(wanted, Volatile.Read(ref threads), cancellation).ConfigureAwait(false);
                BlockReply? reply = null;
                try
                {
                    reply = await line.TryComputeAsync(range, cancellation).ConfigureAwait(false);
                }
                finally
                {
                    if (reply is null)
                        queue.Return(range);
                }

                if (reply is null)
                {
                    await Task.Delay(RetryPause, cancellation).ConfigureAwait(false);
                    continue;
                }

                Record(pattern.Silo, range, reply);
                double growth = Math.Min(MostGrowth, options.BlockDuration.Ticks / (reply.Took.Ticks + 1.0));
                wanted = (int)Math.Clamp(range.Count * growth, 1, BlockRequest.MaxCount(run.Study.Layout));
            }
        }
        finally
        {
            Interlocked.Decrement(ref threads);
        }
    }

    private void Record(SiloAddress silo, ItemRange range, BlockReply reply)
    {
        if (reply.Status != BlockStatus.Done)
            throw new StudyClusterException($"The worker at {silo.Endpoint} could not compute a block. {reply.Reason}");
        if (!run.Record(reply.ToBlock(range)))
            throw new StudyClusterException($"The worker at {silo.Endpoint} sent a block that does not fit the study.");

        lock (reporting)
        {
            double share = (double)run.Ledger.Finished / run.Ledger.Items;
            if (run.Ledger.Finished == run.Ledger.Items)
                outcome.TrySetResult();
            else if (share - reported >= 0.001)
                run.Settings.Progress?.Report(reported = share);
        }
    }
}
