namespace Exacta;

/// <summary>The items that no worker has at present. A block that fails comes back to the front.</summary>
internal sealed class BlockQueue(List<ItemRange> missing)
{
    private readonly Lock gate = new();
    private readonly Stack<ItemRange> ranges = new(Enumerable.Reverse(missing));
    private TaskCompletionSource returned = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int waiting = missing.Sum(range => range.Count);

    /// <summary>Takes up to <paramref name="wanted"/> items. When there are none, it waits for some to come back.</summary>
    public async Task<ItemRange> TakeAsync(int wanted, int takers, CancellationToken cancellation)
    {
        while (true)
        {
            Task more;
            lock (gate)
            {
                cancellation.ThrowIfCancellationRequested();
                if (ranges.TryPop(out ItemRange range))
                {
                    // Blocks shrink towards the end, so that all threads finish together.
                    int count = Math.Min(range.Count, Math.Clamp(waiting / (2 * takers), 1, wanted));
                    if (count < range.Count)
                        ranges.Push(range with { First = range.First + count });
                    waiting -= count;
                    return range with { End = range.First + count };
                }

                more = returned.Task;
            }

            await more.WaitAsync(cancellation).ConfigureAwait(false);
        }
    }

    public void Return(ItemRange range)
    {
        lock (gate)
        {
            ranges.Push(range);
            waiting += range.Count;
            returned.SetResult();
            returned = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }
}
