using System.Globalization;
using Orleans.Configuration;

[assembly: Trait("Category", "Cluster")]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Exacta.Tests;

/// <summary>Runs the tests, or plays one of the processes that they start and kill.</summary>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        switch (args)
        {
            case ["worker", var silo, var gateway, var primary]:
                await ServeAsync(Whole(silo), Whole(gateway), Whole(primary));
                return 0;
            case ["coordinator", var gateway, var checkpoint]:
                ObeyParent();
                await using (StudyCluster cluster = await StudyCluster.ConnectAsync(Fleet.Options(Whole(gateway))))
                    await cluster.RunAsync(Fixture.Study, Fixture.Options with { Checkpoint = checkpoint, CheckpointInterval = TimeSpan.Zero });
                return 0;
            case ["local", var checkpoint]:
                ObeyParent();
                Fixture.Wide.Run(Fixture.WideOptions with { Checkpoint = checkpoint, CheckpointInterval = TimeSpan.Zero });
                return 0;
            default:
                return await Xunit.Runner.InProc.SystemConsole.ConsoleRunner.Run(args);
        }
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static async Task ServeAsync(int siloPort, int gatewayPort, int primaryPort)
    {
        ObeyParent();
        Fixture.Announces = true;
        await using StudyWorker worker = await StudyWorker.StartAsync([Fixture.Study], new()
        {
            Threads = 2,
            SiloPort = siloPort,
            GatewayPort = gatewayPort,
            PrimaryPort = primaryPort,
            Configure = silo => silo.Configure<ClusterMembershipOptions>(membership => membership.ProbeTimeout = TimeSpan.FromSeconds(1)),
        });
        Console.WriteLine("ready");
        await worker.ServeAsync();
    }

    // Each line of input is the replication to hold at. The end of input means that the tests have gone.
    private static void ObeyParent() => new Thread(() =>
    {
        while (Console.ReadLine() is { } line)
        {
            Fixture.HoldFrom = Whole(line);
            Console.WriteLine("set");
        }

        Environment.Exit(1);
    })
    { IsBackground = true }.Start();
}
