namespace Exacta;

/// <summary>The state of each thread of a <see cref="ParallelLoop"/>, made at first use and kept from one loop to the next.</summary>
internal sealed class PerThread<TState>(Func<TState> create) : IDisposable
    where TState : class
{
    private readonly Lock gate = new();
    private TState?[] states = new TState?[2];

    /// <summary>The states made so far. Read it between loops.</summary>
    public IEnumerable<TState> All => states.OfType<TState>();

    public TState this[int thread]
    {
        get
        {
            TState?[] known = Volatile.Read(ref states);
            return thread < known.Length && known[thread] is { } state ? state : Add(thread);
        }
    }

    public void Dispose()
    {
        foreach (TState? state in states)
            (state as IDisposable)?.Dispose();
    }

    private TState Add(int thread)
    {
        TState state = create();
        lock (gate)
        {
            if (thread >= states.Length)
                Array.Resize(ref states, 2 * thread);
            return states[thread] = state;
        }
    }
}
