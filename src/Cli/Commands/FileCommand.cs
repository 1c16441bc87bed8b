using System.CommandLine;

namespace Exacta.Cli;

/// <summary>A command that runs a simulated test on columns of one file.</summary>
internal abstract class FileCommand(string name, string description, string example, string defaultReplications = "9999") : ToolCommand(name, description, example)
{
    private readonly FileFlags fileFlags = new();

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A CSV, TSV, space-separated or Excel file. Default, or -: standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    protected SimulationFlags Simulation { get; } = new(defaultReplications);

    protected void DeclareWithFile(params Option[] own)
    {
        Add(file);
        Declare([.. own, .. Simulation.All], fileFlags.All);
    }

    protected Table Read(Invocation call, params ColumnRequest[] columns) => call.Read(call.Get(file), fileFlags, columns);
}
