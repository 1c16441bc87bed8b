namespace Exacta;

internal enum BlockStatus
{
    Done = 0,

    /// <summary>Still being computed: ask again.</summary>
    Pending = 1,

    /// <summary>The grain is not on the silo that the request names, which has probably left.</summary>
    Misplaced = 2,

    /// <summary>The worker lacks the study, or has other code for it.</summary>
    Refused = 3,

    /// <summary>The worker could not compute the block, for a reason that is no failure of a test.</summary>
    Broken = 4,
}

/// <summary>A worker's answer about one block.</summary>
[GenerateSerializer]
[Immutable]
[Alias("Exacta.BlockReply")]
internal sealed record BlockReply(BlockStatus Status, string Reason = "")
{
    [Id(0)]
    public double[] Values { get; init; } = [];

    [Id(1)]
    public (int Design, int Cell, int Replication, string Message)[] Failures { get; init; } = [];

    /// <summary>The time spent computing, without any wait for a free thread.</summary>
    [Id(2)]
    public TimeSpan Took { get; init; }

    /// <summary>How many blocks the worker computes at once.</summary>
    [Id(3)]
    public int Threads { get; init; }

    public static BlockReply Of(StudyBlock block, TimeSpan took, int threads) => new(BlockStatus.Done)
    {
        Values = block.Values,
        Failures = [.. block.Failures.Select(failure => (failure.Design, failure.Cell, failure.Replication, failure.Message))],
        Took = took,
        Threads = threads,
    };

    public StudyBlock ToBlock(ItemRange range) =>
        new(range.First, range.Count, Values, [.. Failures.Select(failure => new StudyFailure(failure.Design, failure.Cell, failure.Replication, failure.Message))]);
}
