namespace Exacta;

/// <summary>The settings of a coordinator. As they stand, it looks for a worker on this machine.</summary>
public sealed record StudyClusterOptions
{
    /// <summary>The gateway ports of one or more workers on this machine; 30000 by default. Not used with <see cref="Membership"/>.</summary>
    public IReadOnlyList<int> GatewayPorts { get; init; } = [30000];

    /// <summary>Sets up the Orleans membership provider that the workers use.</summary>
    public Action<IClientBuilder>? Membership { get; init; }

    /// <summary>Applied last, for anything else in Orleans, such as TLS or logging.</summary>
    public Action<IClientBuilder>? Configure { get; init; }

    /// <summary>
    /// How long a block should take; one second by default. Blocks are sized to it as the run goes, and hold at least one
    /// replication. It never changes the result.
    /// </summary>
    public TimeSpan BlockDuration { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>How long to go on when no worker answers, while connecting or in a run; one minute by default, and at most a day.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);
}
