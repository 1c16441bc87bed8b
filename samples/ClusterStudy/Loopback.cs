using Exacta;

namespace ClusterStudy;

/// <summary>A cluster of processes on one machine, which needs nothing but the SDK.</summary>
internal static class Loopback
{
    public static async Task ServeAsync(Study study, int number, CancellationToken stop)
    {
        StudyWorkerOptions ports = new() { SiloPort = 11111 + number, GatewayPort = 30000 + number, PrimaryPort = 11111 };
        await using StudyWorker worker = await StudyWorker.StartAsync([study], ports, stop);
        Console.WriteLine("Serving. Ctrl+C leaves the cluster.");
        await worker.ServeAsync(stop);
    }

    public static async Task CoordinateAsync(Study study, StudyOptions options)
    {
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(cancellationToken: options.CancellationToken);
        Console.WriteLine(await cluster.RunAsync(study, options));
    }
}
