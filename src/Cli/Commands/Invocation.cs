using System.CommandLine;

namespace Exacta.Cli;

/// <summary>One run of a command: its flags, its streams and its files.</summary>
internal sealed class Invocation(ParseResult parsed, Streams streams)
{
    private bool hasReadStandardInput;

    public Streams Streams => streams;

    public Wording Wording { get; } = new();

    /// <summary>Null unless a plot was asked for.</summary>
    public PlotFile? PlotFile { get; set; }

    public T? Get<T>(Option<T> flag) => parsed.GetValue(flag);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>Reads columns from a file or, if the path is absent or a dash, from standard input.</summary>
    public Table Read(string? path, FileFlags flags, params ColumnRequest[] columns)
    {
        ReadOptions options = flags.Read(this);
        InputFile file = path is null or "-" ? ReadStandardInput(isNamed: path is not null) : InputFile.FromPath(path);
        PlotFile?.RefuseToReplace(file);
        return TableReader.Read(file, columns, options);
    }

    private InputFile ReadStandardInput(bool isNamed)
    {
        if (!isNamed && streams.IsInputTerminal)
            throw new ToolException("No file was given. Name one, or pipe the data in.");
        if (hasReadStandardInput)
            throw new ToolException("Only one of the files can be standard input. Name the other.");
        hasReadStandardInput = true;
        return InputFile.FromStandardInput(streams.Input);
    }
}
