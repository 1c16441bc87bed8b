using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;

namespace Exacta.Cli;

/// <summary>Parses a command line, runs it, and turns every failure into one message and an exit code.</summary>
internal static class Tool
{
    public const int Failed = 1;
    public const int Misused = 2;

    public static int Run(string[] arguments, Streams streams)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Command root = new("exacta", "Hypothesis tests that hold their level in small samples, on CSV and Excel files.")
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
            new NormalityCommand(),
            new CompareCommand(),
            new UnitRootCommand(),
            new QlrCommand(),
            new ArOrderCommand(),
            new CriticalValueCommand(),
            new InversePowerCommand(),
        };

        // Without a replacer, a name that begins with @ is a name, and not a file of further arguments.
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        ToolCommand? command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Action is not HelpAction && Misuse(parsed, command) is { } misuse)
            return Fail(streams, $"{misuse} See 'exacta {(command is null ? "" : command.Name + " ")}--help'.", Misused);

        if (command is null || parsed.Action is HelpAction)
        {
            int code = parsed.Invoke(new() { Output = streams.Output, Error = streams.Error });
            if (parsed.Action is HelpAction)
                streams.Output.WriteLine($"Example:{Environment.NewLine}  exacta {(command ?? root.Subcommands.OfType<ToolCommand>().First()).Example}");
            return code;
        }

        Invocation call = new(parsed, streams);
        try
        {
            command.Execute(call);
            return 0;
        }
        catch (Exception exception)
        {
            return Fail(streams, Explain(exception, call), Failed);
        }
    }

    private static string? Misuse(ParseResult parsed, ToolCommand? command)
    {
        // The parser takes a misspelt flag for the file, and would complain of whatever follows it.
        IEnumerable<string> files = parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument).Select(token => token.Value);
        if (files.FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } flag && command?.Options.Any(option => option.Name == flag) != true)
            return $"There is no flag {Printable.Quote(flag)} here.";
        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            return command is null
                ? $"There is no command {Printable.Quote(extra)}. Use one of {string.Join(", ", parsed.RootCommandResult.Command.Subcommands.Select(other => other.Name))}."
                : $"{Printable.Quote(extra)} was not expected. Put quotation marks around a name that has spaces.";
        }

        return parsed.Errors is [var error, ..] ? error.Message : null;
    }

    private static string Explain(Exception exception, Invocation call) => exception switch
    {
        ToolException or IOException or UnauthorizedAccessException => exception.Message,
        AggregateException { InnerException: { } inner } => Explain(inner, call),
        OutOfMemoryException => "There is not enough memory. Use fewer rows, replications or threads.",
        ArgumentException refusal => call.Wording.Translate(refusal),
        _ => call.Wording.Translate(exception.Message),
    };

    private static int Fail(Streams streams, string message, int code)
    {
        streams.Progress?.Close();
        streams.Error.WriteLine($"error: {Printable.Line(message)}");
        return code;
    }
}
