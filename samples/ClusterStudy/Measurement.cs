using System.Diagnostics;
using Exacta;

namespace ClusterStudy;

/// <summary>Times a worker process on loopback against this process's own threads. Run it on an idle machine.</summary>
internal static class Measurement
{
    // Apart from the defaults, so that a cluster that is already running is neither joined nor disturbed.
    private const int SiloPort = 11411, GatewayPort = 30400;

    private const double SecondsOfWork = 12;

    // Costs only its calls, and each block carries 800 bytes, as 100 p-values would.
    private static readonly Study Empty = Study.Create("empty", [0], (int _, ref Rng rng) => rng.Uniform())
        .Measures([.. Enumerable.Range(0, 100).Select(i => $"value {i}")], (_, _) => new double[100]);

    // About a millisecond of arithmetic for each replication.
    private static readonly Study Busy = Study.Create("busy", [0], (int _, ref Rng rng) => rng.Uniform()).Test("draws", (observed, trial) =>
    {
        Rng rng = new(trial.Seed);
        int extreme = 0;
        for (int i = 0; i < 499_999; i++)
            extreme += rng.Uniform() >= observed ? 1 : 0;
        return (extreme + 1) / 500_000.0;
    });

    public static async Task ServeAsync(int threads)
    {
        await using StudyWorker worker = await StudyWorker.StartAsync([Empty, Busy], new() { Threads = threads, SiloPort = SiloPort, GatewayPort = GatewayPort });
        Console.WriteLine("ready");
        await Console.In.ReadToEndAsync();
    }

    public static Task OverheadAsync() => WithWorkerAsync(Environment.ProcessorCount, TimeSpan.FromSeconds(1), async cluster =>
    {
        StudyOptions options = new() { Replications = 500 * Environment.ProcessorCount, Seed = 1 };
        await cluster.RunAsync(Busy, options);
        Busy.Run(options);
        Busy.Run(options);
        double trial = (await TimeAsync(() => Task.FromResult(Busy.Run(options)))).Seconds;
        options = options with { Replications = (int)(options.Replications * SecondsOfWork / trial) };
        for (int round = 0; round < 2; round++)
        {
            (StudyResult here, double local) = await TimeAsync(() => Task.FromResult(Busy.Run(options)));
            (StudyResult there, double remote) = await TimeAsync(() => cluster.RunAsync(Busy, options));
            bool same = here.Cells[0].PValues.SequenceEqual(there.Cells[0].PValues);
            Console.WriteLine($"{Environment.ProcessorCount} threads: local {local:F2} s, cluster {remote:F2} s, overhead {remote / local - 1:P1}, same result: {same}");
        }
    });

    public static Task BlocksAsync() => WithWorkerAsync(threads: 32, TimeSpan.Zero, async cluster =>
    {
        // With no time allowed, every block is one replication.
        StudyOptions options = new() { Replications = 20_000, Seed = 1 };
        await cluster.RunAsync(Empty, options);
        for (int round = 0; round < 3; round++)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            double seconds = (await TimeAsync(() => cluster.RunAsync(Empty, options))).Seconds;
            TimeSpan each = (Environment.CpuUsage.TotalTime - before) / options.Replications.Value;
            Console.WriteLine($"{options.Replications / seconds:F0} blocks a second, {each.TotalMicroseconds:F0} microseconds of the coordinator's processor time each");
        }
    });

    private static async Task<(StudyResult Result, double Seconds)> TimeAsync(Func<Task<StudyResult>> run)
    {
        long began = Stopwatch.GetTimestamp();
        return (await run(), Stopwatch.GetElapsedTime(began).TotalSeconds);
    }

    private static async Task WithWorkerAsync(int threads, TimeSpan blockDuration, Func<StudyCluster, Task> measure)
    {
        string launcher = Environment.ProcessPath!;
        string[] program = Path.GetFileNameWithoutExtension(launcher) == "dotnet" ? [typeof(Measurement).Assembly.Location] : [];
        using Process worker = Process.Start(new ProcessStartInfo(launcher, [.. program, "measure", "worker", $"{threads}"]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        try
        {
            if (await worker.StandardOutput.ReadLineAsync() is null)
                throw new OperationCanceledException("The measurement needs its worker.");
            await using StudyCluster cluster = await StudyCluster.ConnectAsync(new() { GatewayPorts = [GatewayPort], BlockDuration = blockDuration });
            await measure(cluster);
        }
        finally
        {
            worker.Kill();
        }
    }
}
