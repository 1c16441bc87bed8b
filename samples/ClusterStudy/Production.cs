using System.Net;
using System.Security.Cryptography.X509Certificates;
using Exacta;
using Microsoft.Extensions.Hosting;

namespace ClusterStudy;

/// <summary>A cluster of several machines, which find each other through Redis and speak over mutual TLS.</summary>
internal static class Production
{
    public static async Task ServeAsync(Study study, string address, CancellationToken stop)
    {
        string redis = Setting("EXACTA_REDIS");
        using X509Certificate2 certificate = Certificate();
        StudyWorkerOptions settings = new()
        {
            Membership = silo => silo.UseRedisClustering(redis),
            Configure = silo => silo
                .ConfigureEndpoints(IPAddress.Parse(address), siloPort: 11111, gatewayPort: 30000)
                .UseTls(MutualTls.With(certificate)),
        };
        await using StudyWorker worker = await StudyWorker.StartAsync([study], settings, stop);
        Console.WriteLine("Serving. Ctrl+C leaves the cluster.");
        await worker.ServeAsync(stop);
    }

    public static async Task CoordinateAsync(Study study, StudyOptions options)
    {
        string redis = Setting("EXACTA_REDIS");
        using X509Certificate2 certificate = Certificate();
        StudyClusterOptions settings = new()
        {
            Membership = client => client.UseRedisClustering(redis),
            Configure = client => client.UseTls(MutualTls.With(certificate)),
        };
        await using StudyCluster cluster = await StudyCluster.ConnectAsync(settings, options.CancellationToken);
        Console.WriteLine(await cluster.RunAsync(study, options));
    }

    private static X509Certificate2 Certificate() =>
        X509CertificateLoader.LoadPkcs12FromFile(Setting("EXACTA_CERTIFICATE"), Environment.GetEnvironmentVariable("EXACTA_CERTIFICATE_PASSWORD"));

    private static string Setting(string name) =>
        Environment.GetEnvironmentVariable(name) ?? throw new ArgumentException($"Set the environment variable {name}; docs/cluster.md says to what.");
}
