using OxyPlot;

namespace Exacta;

/// <summary>Something drawn in a panel. An infinite coordinate stands for the edge of the panel.</summary>
/// <param name="Label">Its entry in the legend, if it has one; for <see cref="MarkKind.Text"/>, the text.</param>
/// <param name="Kind">What the points mean.</param>
/// <param name="Ink">How it is drawn.</param>
/// <param name="Points">Where, in the units of the axes.</param>
internal sealed record Mark(string? Label, MarkKind Kind, Ink Ink, IReadOnlyList<DataPoint> Points);

internal enum MarkKind
{
    /// <summary>A line with optional markers, broken at each undefined point.</summary>
    Line,

    /// <summary>Filled rectangles, each given by two opposite corners.</summary>
    Boxes,

    /// <summary>A filled polygon behind everything else.</summary>
    Shade,

    /// <summary>Words above a point.</summary>
    Text,
}
