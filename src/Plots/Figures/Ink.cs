using OxyPlot;

namespace Exacta;

/// <summary>How a mark is drawn. Marks that share a panel differ in dashes or shape as well as in colour.</summary>
internal sealed record Ink(OxyColor Colour, double Width = 2, double[]? Dashes = null, MarkerType Marker = MarkerType.None, double MarkerSize = 4.5)
{
    // The palette of Okabe and Ito, whose colours stay apart under each common kind of colour blindness.
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2"), Vermilion = OxyColor.Parse("#D55E00"), Green = OxyColor.Parse("#009E73"),
        Purple = OxyColor.Parse("#CC79A7"), Orange = OxyColor.Parse("#E69F00"), Sky = OxyColor.Parse("#56B4E9");

    public static readonly OxyColor Black = OxyColor.Parse("#1A1A1A"), Grey = OxyColor.Parse("#555555"), Grid = OxyColor.Parse("#E6E6E6");
    public static readonly double[] Dashed = [7, 4], Dotted = [2, 3], DashDotted = [9, 3, 2, 3];

    public static readonly Ink Curve = new(Blue), Observed = new(Black), Limit = new(Vermilion, 1.6, Dashed), Guide = new(Grey, 1.2, Dotted);
    public static readonly Ink Body = new(OxyColor.Parse("#9CCFEE")), Tail = new(Vermilion);
    public static readonly Ink CoolShade = new(OxyColor.Parse("#D5EAF8")), WarmShade = new(OxyColor.Parse("#FAD7A8"));

    private static readonly OxyColor[] Colours = [Blue, Vermilion, Green, Black, Purple, Orange, Sky];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly double[]?[] Patterns = [null, Dashed, DashDotted, Dotted, [14, 4]];

    /// <summary>The ink of one among several series. The three cycles have no common factor, so combinations are slow to repeat.</summary>
    public static Ink Series(int index) =>
        new(Colours[index % Colours.Length], 1.8, Patterns[index % Patterns.Length], Markers[index % Markers.Length], 3.5);

    public static Ink Point(OxyColor colour, MarkerType marker, double size = 5) => new(colour, 0, null, marker, size);
}
