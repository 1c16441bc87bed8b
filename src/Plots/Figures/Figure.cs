using OxyPlot;

namespace Exacta;

/// <summary>A heading and a caption above a grid of panels, with one legend below them.</summary>
internal sealed class Figure(string title, string caption, params IReadOnlyList<Panel> panels)
{
    public const double TextSize = 13, LabelSize = 14;
    private const double TitleSize = 18, Margin = 14, LineHeight = 18, TitleHeight = 24, LeastPanelHeight = 130;

    private int? height;

    public string Title { get; private set; } = title;

    public string Caption => caption;

    public IReadOnlyList<Panel> Panels => panels;

    public double PanelHeight { get; init; } = panels.Count == 1 ? 350 : 260;

    public int Width { get; private set; } = panels.Count > 4 ? 1020 : 720;

    public int Height => (int)Math.Ceiling(Math.Max(height ?? (Surround + Rows * PanelHeight), Surround + Rows * LeastPanelHeight));

    private int Columns => Math.Min(panels.Count, Math.Max(1, Width / 330));

    private int Rows => (panels.Count + Columns - 1) / Columns;

    private List<string> TitleLines => Wording.Wrap(Title, Width - 2 * Margin, TitleSize, most: 2);

    private List<string> CaptionLines => Wording.Wrap(Caption, Width - 2 * Margin, TextSize, most: 6);

    private double Header => Margin + TitleLines.Count * TitleHeight + CaptionLines.Count * LineHeight + 4;

    private double Surround => Header + (Legend().Select(entry => entry.Row + 1).LastOrDefault() * (LineHeight + 2)) + Margin;

    public void Apply(PlotOptions options)
    {
        if (options.Width is < 400 or > 4000)
            throw Check.OutOfRange(nameof(options), $"Width is {options.Width}. Use a number from 400 to 4000.");
        if (options.Height is < 300 or > 4000)
            throw Check.OutOfRange(nameof(options), $"Height is {options.Height}. Use a number from 300 to 4000.");

        (Title, Width, height) = (options.Title ?? Title, options.Width ?? Width, options.Height);
        foreach (Panel panel in panels)
        {
            panel.X = panel.X with { Label = options.XLabel ?? panel.X.Label };
            panel.Y = panel.Y with { Label = options.YLabel ?? panel.Y.Label };
            if (panel.Y.Categories is { } names)
                panel.Y = panel.Y with { Categories = [.. names.Select(name => Wording.Shorten(name, 0.5 * Width, TextSize))] };
        }
    }

    public void Draw(IRenderContext context)
    {
        double top = Margin;
        foreach (string line in TitleLines)
            Write(context, line, Margin, (top += TitleHeight) - TitleHeight / 2, TitleSize, Ink.Black);
        foreach (string line in CaptionLines)
            Write(context, line, Margin, (top += LineHeight) - LineHeight / 2, TextSize, Ink.Grey);

        double across = (Width - Margin) / Columns, down = (Height - Surround) / Rows;
        top = Header;
        foreach ((int index, Panel panel) in panels.Index())
            panel.Draw(context, new(Margin / 2 + index % Columns * across, top + index / Columns * down, across, down));

        foreach ((Mark mark, string text, double left, int row) in Legend())
        {
            double middle = top + Rows * down + (row + 0.6) * (LineHeight + 2);
            DrawKey(context, mark, left, middle);
            Write(context, text, left + KeyWidth(mark) + 6, middle, TextSize, Ink.Black);
        }
    }

    private static void Write(IRenderContext context, string text, double left, double middle, double size, OxyColor colour) =>
        context.DrawText(new(left, middle), text, colour, Typeface.Families, size, verticalAlignment: VerticalAlignment.Middle);

    private static double KeyWidth(Mark mark) => mark.Kind != MarkKind.Line ? 18 : mark.Ink.Width > 0 ? 28 : 12;

    private static void DrawKey(IRenderContext context, Mark mark, double left, double middle)
    {
        const EdgeRenderingMode Smooth = EdgeRenderingMode.PreferGeometricAccuracy;
        Ink ink = mark.Ink;
        if (mark.Kind != MarkKind.Line)
        {
            context.DrawRectangle(new(left, middle - 6, KeyWidth(mark), 12), ink.Colour, OxyColors.Undefined, 0, Smooth);
            return;
        }

        if (ink.Width > 0)
            context.DrawLine([new(left, middle), new(left + KeyWidth(mark), middle)], ink.Colour, ink.Width, Smooth, ink.Dashes);
        context.DrawMarker(new(left + KeyWidth(mark) / 2, middle), ink.Marker, null, ink.MarkerSize, ink.Colour, OxyColors.Undefined, 0, Smooth);
    }

    /// <summary>The labelled marks, once each, flowing in rows.</summary>
    private IEnumerable<(Mark Mark, string Text, double Left, int Row)> Legend()
    {
        (double left, int row) = (Margin, 0);
        foreach (Mark mark in panels.SelectMany(panel => panel.Marks).Where(mark => mark.Label is not null && mark.Kind != MarkKind.Text).DistinctBy(mark => mark.Label))
        {
            string text = Wording.Shorten(mark.Label!, Width - 2 * Margin - KeyWidth(mark) - 6, TextSize);
            double width = KeyWidth(mark) + 6 + Typeface.Width(text, TextSize);
            if (left > Margin && left + width > Width - Margin)
                (left, row) = (Margin, row + 1);
            yield return (mark, text, left, row);
            left += width + 10;
        }
    }
}
