using System.Diagnostics;

namespace Exacta.Cli;

/// <summary>A bar on one line of a terminal. It appears only once the work has lasted for a delay, and leaves nothing behind.</summary>
internal sealed class ProgressBar(TextWriter terminal, TimeSpan delay) : IProgress<double>
{
    private const int Width = 30;

    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private string shown = "";
    private bool isClosed;

    public void Report(double value)
    {
        if (Stopwatch.GetElapsedTime(start) < delay)
            return;

        string bar = $"[{new string('#', (int)(value * Width)),-Width}] {(int)(value * 100),3}%";
        lock (gate)
        {
            if (!isClosed && bar != shown)
                terminal.Write('\r' + (shown = bar));
        }
    }

    /// <summary>Erases the bar for good. It may be called from any thread, while work goes on.</summary>
    public void Close()
    {
        lock (gate)
        {
            if (!isClosed && shown.Length > 0)
                terminal.Write($"\r{new string(' ', shown.Length)}\r");
            isClosed = true;
        }
    }
}
