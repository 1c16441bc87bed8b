using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Exacta.Tests;

/// <summary>Another process of this program, and the lines that it has printed.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = [];

    public Child(string program, params object[] arguments)
    {
        // The runtime lies in shared/Microsoft.NETCore.App/<version> below the dotnet command.
        string dotnet = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "..", "..", "..", "dotnet");
        process = Process.Start(new ProcessStartInfo(Path.GetFullPath(dotnet), [program, .. arguments.Select(argument => Convert.ToString(argument, CultureInfo.InvariantCulture)!)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public static string ThisProgram { get; } = typeof(Child).Assembly.Location;

    public async Task UntilAsync(Func<bool> condition)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !condition(); await Task.Delay(1))
        {
            if (process.HasExited || waited.Elapsed > Fleet.Limit)
                Assert.Fail($"The process {(process.HasExited ? "ended" : "never got there")}:\n{string.Join('\n', lines.TakeLast(20))}");
        }
    }

    public Task UntilAsync(string line) => UntilAsync(() => lines.Contains(line));

    public async Task HoldFromAsync(int replication)
    {
        int answers = lines.Count(line => line == "set");
        await process.StandardInput.WriteLineAsync(replication.ToString(CultureInfo.InvariantCulture));
        await UntilAsync(() => lines.Count(line => line == "set") > answers);
    }

    /// <summary>The items computed since the last call. It also ends any hold.</summary>
    public async Task<int[]> TakeItemsAsync()
    {
        await HoldFromAsync(int.MaxValue);
        int[] items = [.. lines.Where(line => line.StartsWith("item ", StringComparison.Ordinal)).Select(line => int.Parse(line[5..], CultureInfo.InvariantCulture))];
        lines.Clear();
        return items;
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
