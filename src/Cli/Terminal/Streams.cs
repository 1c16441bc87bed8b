namespace Exacta.Cli;

/// <summary>The standard streams, so that tests can run the tool in their own process.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Takes results and nothing else.</param>
/// <param name="Error">Takes warnings, progress and failures.</param>
internal sealed record Streams(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether input is a keyboard, for which a command with no file must not wait.</summary>
    public bool IsInputTerminal { get; init; }

    /// <summary>Null unless <see cref="Error"/> is a terminal.</summary>
    public ProgressBar? Progress { get; init; }
}
