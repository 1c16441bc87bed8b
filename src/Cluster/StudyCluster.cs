using System.Diagnostics;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Exacta;

/// <summary>A connection to a cluster of <see cref="StudyWorker"/>s, through which this process coordinates studies.</summary>
public sealed class StudyCluster : IAsyncDisposable
{
    private readonly IHost host;
    private readonly StudyClusterOptions settings;

    private StudyCluster(IHost host, StudyClusterOptions settings) => (this.host, this.settings) = (host, settings);

    /// <summary>Connects to a cluster, waiting for a worker that is still starting.</summary>
    /// <param name="options">The settings.</param>
    /// <param name="cancellationToken">Stops the attempt.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="StudyClusterException">No worker answered within <see cref="StudyClusterOptions.Patience"/>.</exception>
    public static async Task<StudyCluster> ConnectAsync(StudyClusterOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        Validate(options);

        long began = Stopwatch.GetTimestamp();
        HostApplicationBuilder builder = ClusterHost.CreateBuilder();
        builder.UseOrleansClient(client =>
        {
            client.Configure<ClusterOptions>(ClusterHost.Name);
            client.UseConnectionRetryFilter(async (_, cancellation) =>
            {
                await Task.Delay(Coordinator.RetryPause, cancellation).ConfigureAwait(false);
                return Stopwatch.GetElapsedTime(began) < options.Patience;
            });
            if (options.Membership is null)
                client.UseStaticClustering([.. options.GatewayPorts.Select(port => new IPEndPoint(IPAddress.Loopback, port))]);
            options.Membership?.Invoke(client);
            options.Configure?.Invoke(client);
        });
        const string Failure = "No worker answered. Check that one is running, with the same ports or membership and the same TLS settings.";
        return new(await ClusterHost.StartAsync(builder, Failure, cancellationToken).ConfigureAwait(false), options);
    }

    /// <summary>
    /// Runs a study on the workers, with the result that <see cref="Study.Run"/> gives, to the last bit. A worker that lacks the
    /// study or was built from other code gets none of it, and the result warns of that.
    /// </summary>
    /// <param name="study">The study, which the workers must also have been given.</param>
    /// <param name="options">The settings. A checkpoint is kept by this process, and a local run can resume it.</param>
    /// <exception cref="StudyClusterException">Every worker was refused, none answers any longer, or one could not compute a block.</exception>
    /// <exception cref="InvalidOperationException">The study has no tests, or its seed does not fix its result.</exception>
    /// <exception cref="CheckpointException">The checkpoint cannot be used.</exception>
    public async Task<StudyResult> RunAsync(Study study, StudyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        using StudyRun run = await Task.Run(() => new StudyRun(study, options ?? new(), mustRepeat: true)).ConfigureAwait(false);
        await new Coordinator(host.Services.GetRequiredService<IGrainFactory>(), run, settings).RunAsync().ConfigureAwait(false);
        return run.Finish();
    }

    /// <summary>Closes the connection. The workers go on running.</summary>
    public ValueTask DisposeAsync() => ClusterHost.StopAsync(host);

    private static void Validate(StudyClusterOptions options)
    {
        if (options.GatewayPorts is not { Count: > 0 })
            throw Check.Invalid(nameof(options), $"GatewayPorts is empty. Give the gateway port of at least one worker.");
        foreach (int port in options.GatewayPorts)
            ClusterHost.CheckPort(port, nameof(options.GatewayPorts));
        if (options.BlockDuration < TimeSpan.Zero)
            throw Check.OutOfRange(nameof(options), $"BlockDuration is {options.BlockDuration}. Use zero or more, such as one second.");
        if (options.Patience <= TimeSpan.Zero || options.Patience > TimeSpan.FromDays(1))
            throw Check.OutOfRange(nameof(options), $"Patience is {options.Patience}. Use a positive time of at most a day.");
    }
}
