using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Exacta;

/// <summary>The library's one parallel loop, with progress and cancellation.</summary>
internal static class ParallelLoop
{
    /// <summary>
    /// Covers the items from 0 to <paramref name="count"/> with calls of <c>body(thread, start, end)</c>. Each start is a
    /// multiple of <paramref name="grain"/>, and <c>thread</c>, below <see cref="RunSettings.Threads"/>, says whose state to
    /// use. Where ranges begin and who takes them depends on timing, so an item's result must depend on its index alone.
    /// Of several exceptions, the one from the earliest item arrives, as itself. A loop that <paramref name="isLong"/> is
    /// shared at once; any other first times a range, to see whether that is worth it.
    /// </summary>
    public static void For(long count, int grain, RunSettings settings, Action<int, long, long> body, bool isLong = false) =>
        new Run(count, grain, settings, body, isLong).ToEnd();

    private sealed class Run(long count, int grain, RunSettings settings, Action<int, long, long> body, bool isLong)
    {
        // Waking a pool thread takes some tens of microseconds, so shorter jobs stay on the calling thread.
        private static readonly long WorthSharing = Stopwatch.Frequency / 5_000;

        // A range this long makes the cost of claiming it negligible, and leaves little for one thread to finish alone.
        private static readonly long RangeTime = Stopwatch.Frequency / 10_000;

        private readonly object gate = new();
        private long next, done;
        private int helpers, helpersAtWork;
        private bool closed;
        private double reported;
        private long failedAt = long.MaxValue;
        private ExceptionDispatchInfo? failure;

        public void ToEnd()
        {
            settings.CancellationToken.ThrowIfCancellationRequested();
            if (isLong)
                CallHelpers(count);
            Work(0);
            lock (gate)
            {
                // A helper that a busy pool has not yet started is not waited for.
                closed = true;
                while (helpersAtWork > 0)
                    Monitor.Wait(gate);
            }

            failure?.Throw();
            settings.Progress?.Report(1);
        }

        private void Work(int thread)
        {
            bool shared = thread > 0 || settings.Threads == 1 || isLong;
            long size = grain, began = Stopwatch.GetTimestamp(), last = began;
            while (Volatile.Read(ref failure) is null)
            {
                long start = Interlocked.Add(ref next, size) - size, end = Math.Min(start + size, count);
                if (start >= count || !TryRange(thread, start, end))
                    return;

                long now = Stopwatch.GetTimestamp();
                if (now - last < RangeTime / 2 && size < count / 16)
                    size *= 2;
                last = now;

                if (!shared && (double)(now - began) * (count - end) / end > WorthSharing)
                {
                    shared = true;
                    CallHelpers(count - end);
                }
            }
        }

        private void CallHelpers(long remaining)
        {
            long wanted = Math.Min(settings.Threads - 1, (remaining - 1) / grain);
            for (int i = 0; i < wanted; i++)
                ThreadPool.QueueUserWorkItem(static run => run.Help(), this, preferLocal: false);
        }

        private void Help()
        {
            int thread;
            lock (gate)
            {
                if (closed)
                    return;
                thread = ++helpers;
                helpersAtWork++;
            }

            Work(thread);
            lock (gate)
            {
                helpersAtWork--;
                Monitor.Pulse(gate);
            }
        }

        private bool TryRange(int thread, long start, long end)
        {
            try
            {
                settings.CancellationToken.ThrowIfCancellationRequested();
                body(thread, start, end);
                if (settings.Progress is not null)
                    Report(settings.Progress, end - start);
                return true;
            }
            catch (Exception exception)
            {
                // Ranges are claimed in order and always finished, so the earliest failure is always among those seen.
                lock (gate)
                {
                    if (start < failedAt)
                        (failedAt, failure) = (start, ExceptionDispatchInfo.Capture(exception));
                }

                return false;
            }
        }

        private void Report(IProgress<double> progress, long items)
        {
            lock (gate)
            {
                done += items;
                double share = (double)done / count;
                if (share < 1 && share - reported >= 0.005)
                    progress.Report(reported = share);
            }
        }
    }
}
