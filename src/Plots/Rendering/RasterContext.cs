using OxyPlot;

namespace Exacta;

/// <summary>Turns OxyPlot's lines, polygons and text into shapes on a <see cref="Canvas"/>.</summary>
internal sealed class RasterContext(Canvas canvas) : ClippingRenderContext
{
    /// <summary>Pixels to each unit, so that type is sharp on dense screens and in print.</summary>
    public const int Density = 2;

    private const int JoinCorners = 10;

    private OxyRect? clip;

    public static byte[] Render(Figure figure)
    {
        Canvas canvas = new(Density * figure.Width, Density * figure.Height);
        figure.Draw(new RasterContext(canvas) { RendersToScreen = false });
        return canvas.ToPng();
    }

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (thickness > 0 && points.Count > 1)
            Fill((dashArray is { Length: > 0 } ? Dashes(points, dashArray) : [points]).SelectMany(line => Stroke(line, thickness / 2)), stroke);
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        Fill([points], fill);
        DrawLine([.. points, .. points.Take(2)], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        text = Wording.Plain(text ?? "");
        double left = -Typeface.DrawnWidth(text, fontSize) * ((int)horizontalAlignment + 1) / 2, baseline = Typeface.Baseline(verticalAlignment, fontSize);
        (double sin, double cos) = double.SinCosPi(rotate / 180);
        ScreenVector along = new(cos, sin), down = new(-sin, cos);
        Fill(Typeface.Outline(text).Select(contour => contour.Select(point => p + along * (left + fontSize * point.X) + down * (baseline + fontSize * point.Y))), fill);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) => Typeface.Measure(text, fontSize);

    protected override void SetClip(OxyRect clippingRectangle) => clip = new(Pixel(clippingRectangle.TopLeft), Pixel(clippingRectangle.BottomRight));

    protected override void ResetClip() => clip = null;

    private static ScreenPoint Pixel(ScreenPoint point) => new(Density * point.X, Density * point.Y);

    /// <summary>A rectangle for each segment and a disc for each join, all turning the same way.</summary>
    private static IEnumerable<IEnumerable<ScreenPoint>> Stroke(IList<ScreenPoint> line, double radius)
    {
        for (int i = 1; i < line.Count; i++)
        {
            ScreenPoint from = line[i - 1], to = line[i];
            if (from.DistanceTo(to) is > 0 and var length)
            {
                ScreenVector side = new ScreenVector(to.Y - from.Y, from.X - to.X) * (radius / length);
                yield return [from + side, to + side, to - side, from - side];
            }

            if (i > 1)
                yield return Enumerable.Range(0, JoinCorners).Select(corner => double.SinCosPi(2.0 * corner / JoinCorners)).Select(turn => from + new ScreenVector(turn.CosPi, turn.SinPi) * radius);
        }
    }

    private static IEnumerable<IList<ScreenPoint>> Dashes(IList<ScreenPoint> line, double[] pattern)
    {
        List<ScreenPoint> piece = [line[0]];
        (int index, double left) = (0, pattern[0]);
        foreach (ScreenPoint to in line.Skip(1))
        {
            while (piece[^1].DistanceTo(to) is var length && length > left)
            {
                ScreenPoint end = piece[^1] + (to - piece[^1]) * (left / length);
                if (index++ % 2 == 0)
                    yield return [.. piece, end];
                (piece, left) = ([end], pattern[index % pattern.Length]);
            }

            left -= piece[^1].DistanceTo(to);
            piece.Add(to);
        }

        if (index % 2 == 0)
            yield return piece;
    }

    private void Fill(IEnumerable<IEnumerable<ScreenPoint>> contours, OxyColor colour)
    {
        if (colour.IsVisible())
            canvas.Fill(contours.Select(contour => contour.Select(Pixel).ToArray()), colour, clip);
    }
}
