namespace Exacta;

/// <summary>What a plot of a study shows.</summary>
public sealed record StudyPlotOptions : PlotOptions
{
    /// <summary>The level at which the tests reject. The default is 0.05.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>The tests to show, by name. The default is all.</summary>
    public IReadOnlyList<string>? Tests { get; init; }

    /// <summary>The designs to show, or their labels. The default is all that suit the plot.</summary>
    public IReadOnlyList<object>? Designs { get; init; }

    /// <summary>Whether power is corrected for size. It needs a study with <see cref="Study{TDesign, TData}.WithNull"/>.</summary>
    public bool SizeCorrected { get; init; }
}
