using System.Net;
using System.Net.Sockets;

namespace Exacta.Tests;

/// <summary>Worker processes on loopback, and a scratch folder.</summary>
internal sealed class Fleet : IDisposable
{
    /// <summary>Only there to end a test that hangs.</summary>
    public static readonly TimeSpan Limit = TimeSpan.FromMinutes(3);

    private static readonly HashSet<int> Used = [];

    private readonly List<int> gateways = [];
    private int? primary;

    public List<Child> Workers { get; } = [];

    public string Folder { get; } = Directory.CreateTempSubdirectory("exacta-cluster").FullName;

    public string Checkpoint => Path.Combine(Folder, "study.checkpoint");

    public int Gateway => gateways[0];

    public static StudyClusterOptions Options(params int[] gateways) => new() { GatewayPorts = gateways, BlockDuration = TimeSpan.FromMilliseconds(40) };

    public static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        int port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return Used.Add(port) ? port : FreePort();
    }

    public async Task AddAsync(int workers = 1, string? program = null)
    {
        for (int i = 0; i < workers; i++)
        {
            int port = FreePort();
            gateways.Add(FreePort());
            Workers.Add(new(program ?? Child.ThisProgram, "worker", port, gateways[^1], primary ??= port));
            await Workers[^1].UntilAsync("ready");
        }
    }

    public Task<StudyCluster> ConnectAsync() => StudyCluster.ConnectAsync(Options([.. gateways]));

    /// <summary>Starts a run, and returns once every worker is held in the middle of a block.</summary>
    public async Task<Task<StudyResult>> StartHeldAsync(StudyCluster cluster, StudyOptions options, int replication)
    {
        await Task.WhenAll(Workers.Select(worker => worker.HoldFromAsync(replication)));
        Task<StudyResult> run = cluster.RunAsync(Fixture.Study, options).WaitAsync(Limit);
        await Task.WhenAll(Workers.Select(worker => worker.UntilAsync("holding")));
        return run;
    }

    public void Dispose()
    {
        Workers.ForEach(worker => worker.Dispose());
        Directory.Delete(Folder, recursive: true);
    }
}
