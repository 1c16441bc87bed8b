namespace Exacta.Cli;

/// <summary>Where a plot is to go. It is checked before the work, so that a mistyped path wastes no simulation.</summary>
internal sealed class PlotFile
{
    private readonly string path;

    public PlotFile(string path)
    {
        Plot.CheckPath(path);
        this.path = path;
    }

    /// <summary>Compares contents, since links, letter case and redirection give one file many names.</summary>
    public void RefuseToReplace(InputFile input)
    {
        if (!File.Exists(path))
            return;

        using FileStream existing = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (!existing.CanSeek || existing.Length != input.Bytes.Length)
            return;

        byte[] content = new byte[existing.Length];
        existing.ReadExactly(content);
        if (input.Bytes.SequenceEqual(content))
            throw new ToolException($"--plot '{path}' holds the data being read, and the plot would overwrite them. Name another file.");
    }

    public void Save(Plot plot) => plot.Save(path);
}
