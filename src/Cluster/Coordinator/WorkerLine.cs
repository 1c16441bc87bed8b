using Orleans.Runtime.Placement;

namespace Exacta;

/// <summary>The coordinator's end of one grain, placed on a given silo.</summary>
internal sealed class WorkerLine(IGrainFactory grains, BlockRequest pattern, Liveness liveness) : IDisposable
{
    // Far beyond the grain's own wait, so only a lost message or a lost silo gets here.
    private static readonly TimeSpan LongestSilence = 5 * StudyGrain.LongestWait;

    private IStudyGrain grain = grains.GetGrain<IStudyGrain>(Guid.NewGuid());

    /// <summary>The worker's last word on a block, or null if it could not be had this time.</summary>
    public async Task<BlockReply?> TryComputeAsync(ItemRange range, CancellationToken cancellation)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, pattern.Silo);
        BlockRequest request = pattern with { First = range.First, Count = range.Count };
        while (await liveness.TryAsync(() => grain.Compute(request), LongestSilence, cancellation).ConfigureAwait(false) is { } reply)
        {
            if (reply.Status == BlockStatus.Misplaced)
            {
                grain = grains.GetGrain<IStudyGrain>(Guid.NewGuid());
                break;
            }

            liveness.Heard();
            if (reply.Status != BlockStatus.Pending)
                return reply;
        }

        return null;
    }

    // If this message is lost, the block's lease runs out and Orleans collects the idle grain.
    public void Dispose() => _ = liveness.TryAsync(async () =>
    {
        await grain.Release().ConfigureAwait(false);
        return grain;
    }, LongestSilence, CancellationToken.None);
}
