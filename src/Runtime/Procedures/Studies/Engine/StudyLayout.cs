namespace Exacta;

/// <summary>The names are written to checkpoints: never change one.</summary>
internal enum OutputKind
{
    PValue,
    WarpSpeed,
    Measure,
}

/// <summary>A design, and the place of its null design in the grid if the study has said.</summary>
internal sealed record StudyDesign(object Value, string Label, int? Null)
{
    public long Hash { get; } = StudyStreams.Hash(Label);
}

/// <summary>A test or measure, and the cells that it takes in a row. A failure is NaN in all of them.</summary>
internal sealed record StudyOutput(string Name, OutputKind Kind, int Start)
{
    public int End => Start + (Kind == OutputKind.WarpSpeed ? WarpSpeed.Width : 1);

    /// <summary>Why these cells cannot be used, or null if they can.</summary>
    public string? Fault(ReadOnlySpan<double> cells) => Kind switch
    {
        OutputKind.PValue when cells[0] is not (>= 0 and <= 1) => FormattableString.Invariant($"The p-value was {cells[0]}."),
        OutputKind.Measure when !double.IsFinite(cells[0]) => FormattableString.Invariant($"The value was {cells[0]}."),
        OutputKind.WarpSpeed when cells.Contains(double.NaN) => "A statistic was NaN.",
        _ => null,
    };
}

/// <summary>
/// A study without its types. Its work is a list of items, each giving one row of numbers: item i is replication i / D of design
/// i % D. Every stretch of items thus costs about the same, and more replications only lengthen the list.
/// </summary>
internal sealed record StudyLayout(string Name, StudyDesign[] Designs, StudyOutput[] Outputs)
{
    /// <summary>The numbers in a row.</summary>
    public int Width { get; } = Outputs.Length == 0 ? 0 : Outputs[^1].End;

    public IEnumerable<string> TestNames => Outputs.Where(output => output.Kind != OutputKind.Measure).Select(output => output.Name);

    /// <summary>With <see cref="Columns"/>, what must agree before rows computed elsewhere can be used.</summary>
    public IEnumerable<string> Labels => Designs.Select(design => design.Label);

    public IEnumerable<string> Columns => Outputs.Select(output => $"{output.Kind}: {output.Name}");
}
