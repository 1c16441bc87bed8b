namespace Exacta;

/// <summary>The wording and size of a plot. Text is shown as it is given, never read as markup.</summary>
public record PlotOptions
{
    /// <summary>The heading, in place of the plot's own.</summary>
    public string? Title { get; init; }

    /// <summary>The name of the horizontal axis, in place of the plot's own.</summary>
    public string? XLabel { get; init; }

    /// <summary>The name of the vertical axis, in place of the plot's own.</summary>
    public string? YLabel { get; init; }

    /// <summary>The width, from 400 to 4,000 SVG pixels. The default is 720, or more for three panels abreast.</summary>
    public int? Width { get; init; }

    /// <summary>The height, from 300 to 4,000 SVG pixels. The default fits what is drawn; a height that would leave the axes no room is raised.</summary>
    public int? Height { get; init; }
}
