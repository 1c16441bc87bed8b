using System.Globalization;
using System.Text;
using Exacta.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
ProgressBar? progress = Console.IsErrorRedirected ? null : new(Console.Error, TimeSpan.FromSeconds(1));

// Nothing is written until the work is done, so Ctrl+C may simply end the process, which is prompt in every phase.
Console.CancelKeyPress += (_, _) => progress?.Close();

// A file or a pipe gets UTF-8 on every system, and a terminal its own encoding.
using StreamWriter redirected = new(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true };
Streams streams = new(Console.OpenStandardInput(), Console.IsOutputRedirected ? redirected : Console.Out, Console.Error)
{
    IsInputTerminal = !Console.IsInputRedirected,
    Progress = progress,
};
return Tool.Run(args, streams);
