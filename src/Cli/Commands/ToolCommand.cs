using System.CommandLine;

namespace Exacta.Cli;

/// <summary>What every command shares: an example, and output as a report, as JSON and as a plot.</summary>
internal abstract class ToolCommand(string name, string description, string example) : Command(name, description)
{
    private readonly Option<bool> json = Flag.Switch("--json", "Print the result as JSON.");
    private readonly Option<string> plot = Flag.Text("--plot", "FILE", "Also draw the result, in a file that ends in .svg or .png.");

    public string Example => $"{Name} {example}";

    public void Execute(Invocation call)
    {
        if (call.Get(plot) is { } path)
            call.PlotFile = new(path);

        Outcome outcome = Run(call);
        call.Streams.Progress?.Close();
        string[] warnings = [.. outcome.Warnings.Select(call.Wording.Translate)];
        call.Streams.Output.WriteLine(call.Get(json) ? outcome.ToJson(warnings) : Printable.Lines(outcome.ToReport()));
        foreach (string warning in warnings)
            call.Streams.Error.WriteLine($"warning: {Printable.Line(warning)}");

        // Last, so that a plot that cannot be written does not cost the result.
        call.PlotFile?.Save(outcome.Draw());
    }

    protected abstract Outcome Run(Invocation call);

    /// <summary>Lists the flags as help shows them: the command's own, then those for output, then those for files.</summary>
    protected void Declare(Option[] own, params Option[] forFiles)
    {
        foreach (Option flag in (Option[])[.. own, json, plot, .. forFiles])
            Add(flag);
    }
}
