using Microsoft.Extensions.DependencyInjection;
using Orleans.Concurrency;

namespace Exacta;

/// <summary>Computes one block at a time. It keeps nothing that matters: the coordinator asks again for whatever is lost.</summary>
[Reentrant]
[GrainType("exacta.study")]
internal sealed class StudyGrain(ILocalSiloDetails silo) : Grain, IStudyGrain, IDisposable
{
    /// <summary>The longest that a call waits for its block.</summary>
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    // A block that nobody has asked about for this long has lost its coordinator.
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(30);

    private Job? job;

    public async Task<BlockReply> Compute(BlockRequest request)
    {
        if (!silo.SiloAddress.Equals(request.Silo))
        {
            DeactivateOnIdle();
            return new(BlockStatus.Misplaced);
        }

        if (ServiceProvider.GetService<StudyCatalog>() is not { } catalog)
            return new(BlockStatus.Refused, "it has no studies");
        if (catalog.Refusal(request) is { } reason)
            return new(BlockStatus.Refused, reason);

        if (job is null || job.Request != request || job.Stop.IsCancellationRequested)
        {
            Dispose();
            CancellationTokenSource stop = new();
            job = new(request, stop, catalog.ComputeAsync(request, stop.Token));
        }

        job.Stop.CancelAfter(Lease);
        Task<BlockReply> reply = job.Reply;
        await ((Task)reply.WaitAsync(LongestWait)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return reply.IsCompletedSuccessfully ? await reply : new(BlockStatus.Pending);
    }

    public Task Release()
    {
        Dispose();
        DeactivateOnIdle();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        job?.Stop.Cancel();
        job?.Stop.Dispose();
        job = null;
    }

    private sealed record Job(BlockRequest Request, CancellationTokenSource Stop, Task<BlockReply> Reply);
}
