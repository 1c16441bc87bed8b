using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Exacta;

/// <summary>A pair of axes and what is drawn between them.</summary>
internal sealed class Panel(Scale x, Scale y)
{
    private const double Edge = double.PositiveInfinity;

    // More stretches than a panel is wide, so thinning cannot be seen.
    private const int Stretches = 1000;

    public Scale X { get; set; } = x;

    public Scale Y { get; set; } = y;

    public string? Title { get; set; }

    public List<Mark> Marks { get; } = [];

    /// <summary>Adds a line. Of a very long one, only the extremes of each short stretch are kept.</summary>
    public void Line(string? label, Ink ink, IEnumerable<(double X, double Y)> points)
    {
        DataPoint[] all = [.. points.Select(point => new DataPoint(point.X, point.Y))];
        if (all.Length > 4 * Stretches && all.All(point => point.IsDefined()))
        {
            all = [all[0], .. all.Chunk(all.Length / Stretches)
                .SelectMany(stretch => new[] { stretch.MinBy(point => point.Y), stretch.MaxBy(point => point.Y) }.OrderBy(point => point.X)), all[^1]];
        }

        Marks.Add(new(label, MarkKind.Line, ink, all));
    }

    public void Point(string? label, Ink ink, double x, double y) => Line(label, ink, [(x, y)]);

    public void Vertical(string? label, Ink ink, double x) => Line(label, ink, [(x, -Edge), (x, Edge)]);

    public void Horizontal(string? label, Ink ink, double y) => Line(label, ink, [(-Edge, y), (Edge, y)]);

    public void Boxes(string? label, Ink ink, IEnumerable<(Interval X, Interval Y)> boxes)
    {
        DataPoint[] corners = [.. boxes.SelectMany(box => new DataPoint[] { new(box.X.Low, box.Y.Low), new(box.X.High, box.Y.High) })];
        if (corners.Length > 0)
            Marks.Add(new(label, MarkKind.Boxes, ink, corners));
    }

    public void Shade(string? label, Ink ink, IEnumerable<(double X, double Y)> outline) =>
        Marks.Add(new(label, MarkKind.Shade, ink, [.. outline.Select(point => new DataPoint(point.X, point.Y))]));

    /// <summary>Shades the whole height of the panel between two values.</summary>
    public void Band(string? label, Ink ink, Interval between)
    {
        double low = Math.Clamp(between.Low, X.Span.Low, X.Span.High), high = Math.Clamp(between.High, X.Span.Low, X.Span.High);
        Shade(label, ink, [(low, -Edge), (high, -Edge), (high, Edge), (low, Edge)]);
    }

    public void Text(string text, double x, double y) => Marks.Add(new(text, MarkKind.Text, Ink.Observed, [new(x, y)]));

    public void Draw(IRenderContext context, OxyRect place)
    {
        PlotModel model = new()
        {
            Culture = CultureInfo.InvariantCulture,
            Title = Title is null ? null : Wording.Literal(Wording.Shorten(Title, place.Width - 50, Figure.LabelSize)),
            TitleFontSize = Figure.LabelSize,
            TitleFontWeight = FontWeights.Normal,
            TitlePadding = 4,
            ClipTitle = false,
            DefaultFont = Typeface.Families,
            DefaultFontSize = Figure.TextSize,
            TextColor = Ink.Black,
            PlotAreaBorderThickness = new(0),
            Padding = new(6, 8, 14, 6),
        };
        double names = Y.Categories?.Max(name => Typeface.Width(name, Figure.TextSize)) ?? 50, across = place.Width - names - 30;
        model.Axes.Add(Y.ToAxis(AxisPosition.Left, place.Height - 60));
        model.Axes.Add(X.ToAxis(AxisPosition.Bottom, across));
        foreach (Mark mark in Marks)
            Add(model, mark, across);

        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(context, place);

        // OxyPlot catches its own failures and draws their text instead.
        if (model.GetLastPlotException() is { } failure)
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
    }

    private void Add(PlotModel model, Mark mark, double across)
    {
        DataPoint[] points = [.. mark.Points.Select(point => new DataPoint(X.Place(point.X), Y.Place(point.Y)))];
        Ink ink = mark.Ink;
        switch (mark.Kind)
        {
            case MarkKind.Line:
                model.Series.Add(new LineSeries
                {
                    ItemsSource = points,
                    Color = ink.Colour,
                    StrokeThickness = ink.Width,
                    LineStyle = ink.Width > 0 ? LineStyle.Solid : LineStyle.None,
                    Dashes = ink.Dashes,
                    LineJoin = LineJoin.Round,
                    MinimumSegmentLength = 1,
                    MarkerType = ink.Marker,
                    MarkerSize = ink.MarkerSize,
                    MarkerFill = ink.Colour,
                });
                break;
            case MarkKind.Boxes:
                RectangleBarSeries bars = new() { FillColor = ink.Colour, StrokeThickness = 0, LabelFormatString = null };
                foreach (DataPoint[] corners in points.Chunk(2))
                    bars.Items.Add(new(corners[0].X, corners[0].Y, corners[1].X, corners[1].Y));
                model.Series.Add(bars);
                break;
            case MarkKind.Shade:
                PolygonAnnotation shade = new() { Fill = ink.Colour, StrokeThickness = 0, Layer = AnnotationLayer.BelowAxes, MinimumSegmentLength = 0 };
                shade.Points.AddRange(points);
                model.Annotations.Add(shade);
                break;
            default:
                // Words that would cross an edge of the panel are moved inside it.
                double half = Math.Min(0.5, Typeface.Width(mark.Label!, Figure.TextSize) / 2 / across) * (X.Span.High - X.Span.Low);
                model.Annotations.Add(new TextAnnotation
                {
                    Text = mark.Label,
                    TextPosition = new(Math.Min(Math.Max(points[0].X, X.Span.Low + half), X.Span.High - half), points[0].Y),
                    TextVerticalAlignment = VerticalAlignment.Bottom,
                    Background = OxyColors.White,
                    Padding = new(1),
                    Offset = new(0, -3),
                    StrokeThickness = 0,
                });
                break;
        }
    }
}
