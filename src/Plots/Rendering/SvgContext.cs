using System.Xml.Linq;
using OxyPlot;

namespace Exacta;

/// <summary>OxyPlot's SVG writer, with text measured by the embedded font and placed by its baseline, as every viewer understands.</summary>
internal sealed class SvgContext(Stream stream, Figure figure) : SvgRenderContext(stream, figure.Width, figure.Height, true, new RasterContext(new(0, 0)), OxyColors.White)
{
    public static string Render(Figure figure)
    {
        using MemoryStream stream = new();
        using SvgContext context = new(stream, figure) { RendersToScreen = false };
        figure.Draw(context);
        context.Complete();
        context.Flush();

        XElement svg = XDocument.Load(new MemoryStream(stream.ToArray())).Root!;
        XNamespace names = svg.Name.Namespace;
        svg.SetAttributeValue("width", figure.Width);
        svg.SetAttributeValue("height", figure.Height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {figure.Width} {figure.Height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(names + "title", Wording.Plain(figure.Title)), new XElement(names + "desc", Wording.Plain(figure.Caption)));
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        (double sin, double cos) = double.SinCosPi(rotate / 180);
        p += new ScreenVector(-sin, cos) * Typeface.Baseline(valign, fontSize);
        base.DrawText(p, Wording.Plain(text ?? ""), c, fontFamily, fontSize, fontWeight, rotate, halign, VerticalAlignment.Bottom, null);
    }
}
