using System.Diagnostics;

namespace Exacta;

/// <summary>The studies compiled into a worker, and the threads that all runs share to compute them.</summary>
internal sealed class StudyCatalog : IDisposable
{
    private readonly Dictionary<string, (Study Study, StudyFingerprint Fingerprint)> known = [];
    private readonly SemaphoreSlim free;
    private readonly int threads;

    public StudyCatalog(IEnumerable<Study> studies, int? threads)
    {
        ArgumentNullException.ThrowIfNull(studies);
        if (threads < 1)
            throw Check.OutOfRange(nameof(threads), $"Threads is {threads}. Use 1 or more, or leave it out to use every core.");
        foreach (Study study in studies)
        {
            if (study is not { Layout.Width: > 0 })
                throw Check.Invalid(nameof(studies), $"'studies' holds null or a study with no tests. Pass each study with its tests added.");
            if (!known.TryAdd(study.Name, (study, StudyFingerprint.Of(study))))
                throw Check.Invalid(nameof(studies), $"Two studies are named '{study.Name}'. Workers find a study by its name, so give each its own.");
        }

        if (known.Count == 0)
            throw Check.Invalid(nameof(studies), $"'studies' is empty. Pass the studies that this worker may run.");
        this.threads = threads ?? Environment.ProcessorCount;
        free = new(this.threads);
    }

    /// <summary>Why this worker will not compute the block, or null if it will.</summary>
    public string? Refusal(BlockRequest request)
    {
        if (!known.TryGetValue(request.Study, out (Study Study, StudyFingerprint Fingerprint) entry))
            return $"it has no study named '{request.Study}'";
        if (entry.Fingerprint.Code != request.Fingerprint.Code)
            return "it was built from other code";
        if (entry.Fingerprint.Layout != request.Fingerprint.Layout)
            return "its study of that name has other designs or tests";
        bool fits = request.Count >= 1 && request.Count <= BlockRequest.MaxCount(entry.Study.Layout) && request.First is >= 0 and < StudyRun.MaxValues;
        return fits ? null : "the block asked for is out of range";
    }

    public async Task<BlockReply> ComputeAsync(BlockRequest request, CancellationToken cancellation)
    {
        await free.WaitAsync(cancellation).ConfigureAwait(false);
        try
        {
            // On a thread of its own: with the pool's threads all computing, Orleans would miss its probes and declare the silo dead.
            return await Task.Factory.StartNew(() => Compute(request, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default).ConfigureAwait(false);
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();

    private BlockReply Compute(BlockRequest request, CancellationToken cancellation)
    {
        long began = Stopwatch.GetTimestamp();
        try
        {
            StudyBlock block = known[request.Study].Study.Compute(request.Seed, request.First, request.Count, shareData: true, cancellation);
            return BlockReply.Of(block, Stopwatch.GetElapsedTime(began), threads);
        }
        catch (Exception exception)
        {
            cancellation.ThrowIfCancellationRequested();
            return new(BlockStatus.Broken, $"{exception.GetType().Name}: {exception.Message}");
        }
    }
}
