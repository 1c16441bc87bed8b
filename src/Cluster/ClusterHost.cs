using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Exacta;

/// <summary>The .NET host around a silo or a client.</summary>
internal static class ClusterHost
{
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(10);

    /// <summary>A host that reads no files or environment variables, logs nothing, and leaves Ctrl+C to the program.</summary>
    public static HostApplicationBuilder CreateBuilder()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = LongestStop);
        return builder;
    }

    public static void Name(ClusterOptions cluster) => (cluster.ClusterId, cluster.ServiceId) = ("exacta", "exacta");

    public static void CheckPort(int port, string label)
    {
        if (port is < 1 or > ushort.MaxValue)
            throw Check.OutOfRange("options", $"{label} has {port}. Use a port from 1 to 65535.");
    }

    public static async Task<IHost> StartAsync(HostApplicationBuilder builder, string failure, CancellationToken cancellation)
    {
        IHost host = builder.Build();
        try
        {
            await host.StartAsync(cancellation).ConfigureAwait(false);
            return host;
        }
        catch (Exception exception)
        {
            await StopAsync(host).ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
            throw new StudyClusterException($"{failure} {exception.Message}", exception);
        }
    }

    public static async ValueTask StopAsync(IHost host)
    {
        // A cluster that is already gone cannot be told of our leaving, and that is no reason to lose a result.
        await host.StopAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await ((IAsyncDisposable)host).DisposeAsync().ConfigureAwait(false);
    }

    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
