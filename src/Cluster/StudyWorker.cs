using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Exacta;

/// <summary>An Orleans silo that computes blocks of the studies compiled into it. It may join or leave during a run.</summary>
public sealed class StudyWorker : IAsyncDisposable
{
    private readonly IHost host;

    private StudyWorker(IHost host) => this.host = host;

    /// <summary>Starts a worker, and returns once it has joined the cluster.</summary>
    /// <param name="studies">The only studies that it will run, found by their names.</param>
    /// <param name="options">The settings.</param>
    /// <param name="cancellationToken">Stops the attempt to join.</param>
    /// <exception cref="ArgumentException">There are no studies, two share a name, or an option is out of range.</exception>
    /// <exception cref="StudyClusterException">The silo could not start, for instance because a port is taken.</exception>
    public static async Task<StudyWorker> StartAsync(IEnumerable<Study> studies, StudyWorkerOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        ClusterHost.CheckPort(options.SiloPort, nameof(options.SiloPort));
        ClusterHost.CheckPort(options.GatewayPort, nameof(options.GatewayPort));
        ClusterHost.CheckPort(options.PrimaryPort ?? options.SiloPort, nameof(options.PrimaryPort));
        StudyCatalog catalog = new(studies, options.Threads);

        HostApplicationBuilder builder = ClusterHost.CreateBuilder();
        builder.UseOrleans(silo =>
        {
            silo.Services.AddSingleton(catalog);
            silo.Configure<ClusterOptions>(ClusterHost.Name);

            // Left to itself, Orleans picks an outward address as soon as it has a real membership provider.
            silo.ConfigureEndpoints(IPAddress.Loopback, options.SiloPort, options.GatewayPort);
            if (options.Membership is null)
                silo.UseDevelopmentClustering(new IPEndPoint(IPAddress.Loopback, options.PrimaryPort ?? options.SiloPort));
            options.Membership?.Invoke(silo);
            options.Configure?.Invoke(silo);
        });
        return new(await ClusterHost.StartAsync(builder, "The worker could not start. Check that its ports are free and that it can reach the cluster.", cancellationToken).ConfigureAwait(false));
    }

    /// <summary>Serves until the token is cancelled or the silo stops, then leaves the cluster.</summary>
    /// <param name="cancellationToken">Ends the service, without an exception.</param>
    public Task ServeAsync(CancellationToken cancellationToken = default) => host.WaitForShutdownAsync(cancellationToken);

    /// <summary>Leaves the cluster. Other workers take over the blocks that this one had begun.</summary>
    public ValueTask DisposeAsync() => ClusterHost.StopAsync(host);
}
