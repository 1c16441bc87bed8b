using Orleans.Concurrency;

namespace Exacta;

/// <summary>One thread of a worker, lent to one run of a study.</summary>
[Alias("Exacta.IStudyGrain")]
internal interface IStudyGrain : IGrainWithGuidKey
{
    /// <summary>
    /// Starts the block unless it is already under way, and waits a short while for it. Asking again is always safe, so a block
    /// may take hours although a lost message is noticed in seconds.
    /// </summary>
    [Alias("Compute")]
    Task<BlockReply> Compute(BlockRequest request);

    /// <summary>Abandons any block and frees the grain.</summary>
    [Alias("Release")]
    [OneWay]
    Task Release();
}
