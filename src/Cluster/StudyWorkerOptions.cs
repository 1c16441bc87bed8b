namespace Exacta;

/// <summary>The settings of a worker. As they stand, it listens on the loopback address only.</summary>
public sealed record StudyWorkerOptions
{
    /// <summary>The most blocks to compute at once; one for each core when absent.</summary>
    public int? Threads { get; init; }

    /// <summary>The port for other workers; 11111 by default.</summary>
    public int SiloPort { get; init; } = 11111;

    /// <summary>The port for coordinators; 30000 by default.</summary>
    public int GatewayPort { get; init; } = 30000;

    /// <summary>
    /// The <see cref="SiloPort"/> of the first worker on this machine, to join it. The first worker holds the list of members,
    /// so the cluster ends with it. Not used with <see cref="Membership"/>.
    /// </summary>
    public int? PrimaryPort { get; init; }

    /// <summary>Sets up an Orleans membership provider, in place of the one for a single machine.</summary>
    public Action<ISiloBuilder>? Membership { get; init; }

    /// <summary>Applied last, for anything else in Orleans: the address to listen on, TLS, logging.</summary>
    public Action<ISiloBuilder>? Configure { get; init; }
}
