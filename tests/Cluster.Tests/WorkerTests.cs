using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using ClusterStudy;

namespace Exacta.Tests;

/// <summary>What one worker does, shown with a silo inside the test's own process.</summary>
public sealed class WorkerTests
{
    private readonly StudyWorkerOptions ports = new() { SiloPort = Fleet.FreePort(), GatewayPort = Fleet.FreePort() };

    private StudyClusterOptions Client => Fleet.Options(ports.GatewayPort);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_worker_listens_on_loopback_only_even_with_a_membership_provider(bool ownMembership)
    {
        Action<ISiloBuilder> membership = silo => silo.UseDevelopmentClustering(new IPEndPoint(IPAddress.Loopback, ports.SiloPort));
        await using StudyWorker worker = await StudyWorker.StartAsync([Fixture.Study], ports with { Membership = ownMembership ? membership : null });

        IPEndPoint[] own = [.. IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == ports.SiloPort || end.Port == ports.GatewayPort)];
        Assert.Equal([IPAddress.Loopback, IPAddress.Loopback], own.Select(end => end.Address));
    }

    [Fact]
    public async Task A_worker_runs_only_the_very_studies_that_it_was_given()
    {
        await using StudyWorker worker = await StudyWorker.StartAsync([Scaled("known", 1, 1)], ports);
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(Client);

        Assert.Contains("no study named 'unknown'", await RefusalOf(Scaled("unknown", 1, 1)));
        Assert.Contains("other designs or tests", await RefusalOf(Scaled("known", 2, 1)));
        Assert.Contains("another result for the first replication", await RefusalOf(Scaled("known", 1, 0.5)));
        Fixture.AssertSame(Scaled("known", 1, 1).Run(Fixture.Options), await cluster.RunAsync(Scaled("known", 1, 1), Fixture.Options));

        async Task<string> RefusalOf(Study study) => (await Assert.ThrowsAsync<StudyClusterException>(() => cluster.RunAsync(study, Fixture.Options))).Message;
    }

    [Fact]
    public async Task Cancelling_stops_the_run_and_the_blocks_on_the_worker()
    {
        using CancellationTokenSource stop = new();
        TaskCompletionSource abandoned = new();
        Study endless = Study.Create("endless", [0], (int _, ref Rng rng) => rng.Uniform()).Test("waits", (u, trial) =>
        {
            if (trial.Replication > 0)
            {
                stop.Cancel();
                trial.CancellationToken.WaitHandle.WaitOne();
                abandoned.TrySetResult();
            }

            return u;
        });
        await using StudyWorker worker = await StudyWorker.StartAsync([endless], ports);
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(Client);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cluster.RunAsync(endless, new() { CancellationToken = stop.Token }));
        await abandoned.Task.WaitAsync(Fleet.Limit);
    }

    [Fact]
    public async Task A_replication_that_outlasts_a_grain_call_is_computed_once()
    {
        int calls = 0;
        Study slow = Study.Create("slow", [0], (int _, ref Rng rng) => rng.Uniform()).Test("sleeps", (u, trial) =>
        {
            if (trial.Replication == 1 && Interlocked.Increment(ref calls) == 1)
                Thread.Sleep(1.25 * StudyGrain.LongestWait);
            return u;
        });
        await using StudyWorker worker = await StudyWorker.StartAsync([slow], ports);
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(Client);

        StudyResult result = await cluster.RunAsync(slow, Fixture.Options);

        Assert.Equal(1, calls);
        Fixture.AssertSame(slow.Run(Fixture.Options), result);
    }

    [Fact]
    public async Task With_mutual_TLS_only_a_coordinator_with_the_clusters_certificate_connects()
    {
        using X509Certificate2 ours = Certificate(), theirs = Certificate();
        await using StudyWorker worker = await StudyWorker.StartAsync([Fixture.Study], ports with { Configure = silo => silo.UseTls(MutualTls.With(ours)) });

        await using (StudyCluster cluster = await StudyCluster.ConnectAsync(Client with { Configure = client => client.UseTls(MutualTls.With(ours)) }))
            Fixture.AssertSame(Fixture.Study.Run(Fixture.Options), await cluster.RunAsync(Fixture.Study, Fixture.Options));

        // This one accepts the worker, so the refusal can only be the worker's.
        await Assert.ThrowsAsync<StudyClusterException>(() => StudyCluster.ConnectAsync(Client with
        {
            Patience = TimeSpan.FromMilliseconds(1),
            Configure = client => client.UseTls(MutualTls.With(theirs) + (tls => tls.AllowAnyRemoteCertificate())),
        }));
    }

    [Fact]
    public async Task A_port_that_is_taken_is_an_error_that_says_so()
    {
        using TcpListener squatter = new(IPAddress.Loopback, ports.SiloPort);
        squatter.Start();
        Assert.Contains("ports are free", (await Assert.ThrowsAsync<StudyClusterException>(() => StudyWorker.StartAsync([Fixture.Study], ports))).Message);
    }

    [Fact]
    public async Task Bad_settings_are_refused_before_anything_starts()
    {
        await Refused("empty", () => StudyWorker.StartAsync([], ports));
        await Refused("Two studies", () => StudyWorker.StartAsync([Fixture.Study, Fixture.Study], ports));
        await Refused("Threads", () => StudyWorker.StartAsync([Fixture.Study], ports with { Threads = 0 }));
        await Refused("SiloPort", () => StudyWorker.StartAsync([Fixture.Study], ports with { SiloPort = 70_000 }));
        await Refused("GatewayPorts", () => StudyCluster.ConnectAsync(Client with { GatewayPorts = [] }));
        await Refused("Patience", () => StudyCluster.ConnectAsync(Client with { Patience = TimeSpan.Zero }));

        static async Task Refused(string cause, Func<Task> start) => Assert.Contains(cause, (await Assert.ThrowsAnyAsync<ArgumentException>(start)).Message);
    }

    [Fact]
    public void The_library_itself_does_not_depend_on_Orleans() =>
        Assert.DoesNotContain(typeof(Study).Assembly.GetReferencedAssemblies(), name => name.FullName.Contains("Orleans", StringComparison.Ordinal));

    private static Study<int, double> Scaled(string name, int design, double factor) =>
        Study.Create(name, [design], (int _, ref Rng rng) => rng.Uniform()).Test("scaled", (u, _) => u * factor);

    private static X509Certificate2 Certificate()
    {
        using ECDsa key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 made = new CertificateRequest("CN=exacta", key, HashAlgorithmName.SHA256).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows cannot use a key for TLS until it has been through a file format.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }
}
