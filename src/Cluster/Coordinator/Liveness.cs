using System.Diagnostics;

namespace Exacta;

/// <summary>Tells a passing fault from a cluster that has gone. Which silos are dead is for Orleans to say.</summary>
internal sealed class Liveness
{
    private long lastHeard = Stopwatch.GetTimestamp();

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref lastHeard));

    public Exception? LastFault { get; private set; }

    public void Heard() => Volatile.Write(ref lastHeard, Stopwatch.GetTimestamp());

    /// <summary>The answer to a grain call, or null if the call failed or took too long.</summary>
    public async Task<T?> TryAsync<T>(Func<Task<T>> call, TimeSpan limit, CancellationToken cancellation)
        where T : class
    {
        try
        {
            Task<T> answer = call();
            answer.Ignore();
            return await answer.WaitAsync(limit, cancellation).ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            // A dying silo shows as many kinds of exception, and the grains throw none of their own.
            cancellation.ThrowIfCancellationRequested();
            LastFault = exception;
            return null;
        }
    }
}
