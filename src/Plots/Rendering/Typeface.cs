using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using OxyPlot;
using static StbTrueTypeSharp.StbTrueType;

namespace Exacta;

/// <summary>The embedded font, which measures all text and draws that of a PNG, so that nothing depends on the machine's fonts.</summary>
internal static class Typeface
{
    /// <summary>For SVG. These fonts have the same widths, so a reader's machine lays text out as it was measured.</summary>
    public const string Families = "Liberation Sans,Arial,Helvetica,sans-serif";

    private const double LineHeight = 1.15, Ascent = 0.92;
    private const int CurveSteps = 4;

    // A viewer with none of those fonts usually falls back on DejaVu Sans, which is this much wider.
    private const double Slack = 1.14;

    private static readonly stbtt_fontinfo Font = Load();
    private static readonly ConcurrentDictionary<Rune, Glyph?> Glyphs = [];

    /// <summary>The room to leave for a character, in ems. One that the font lacks is taken to be square, as Chinese and Japanese ones are.</summary>
    public static double Room(Rune rune) => Slack * Glyphs.GetOrAdd(rune, Read)?.Advance ?? 1;

    /// <summary>The room to leave for a text.</summary>
    public static double Width(string text, double size) => size * Wording.Plain(text).EnumerateRunes().Sum(Room);

    /// <summary>The width of a text in this very font.</summary>
    public static double DrawnWidth(string text, double size) => Width(text, size) / Slack;

    public static OxySize Measure(string? text, double size) => string.IsNullOrEmpty(text) ? OxySize.Empty : new(Width(text, size), LineHeight * size);

    /// <summary>How far the baseline lies below the point that text is aligned to.</summary>
    public static double Baseline(VerticalAlignment alignment, double size) => size * (Ascent - LineHeight * ((int)alignment + 1) / 2);

    /// <summary>The closed contours of the text, in ems, from the left end of its baseline, with y downward.</summary>
    public static IEnumerable<IEnumerable<ScreenPoint>> Outline(string text)
    {
        double pen = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            Glyph glyph = Glyphs.GetOrAdd(rune, Read) ?? throw new NotSupportedException(string.Create(CultureInfo.InvariantCulture,
                $"A PNG cannot show '{rune}' (U+{rune.Value:X4}) in '{text}': the built-in font has Latin, Greek and Cyrillic letters. Save the plot as .svg, or change the text."));
            double left = pen;
            foreach (List<ScreenPoint> contour in glyph.Contours)
                yield return contour.Select(point => new ScreenPoint(left + point.X, point.Y));
            pen += glyph.Advance;
        }
    }

    private static stbtt_fontinfo Load()
    {
        using Stream stream = typeof(Typeface).Assembly.GetManifestResourceStream("LiberationSans-Regular.ttf")!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return CreateFont(bytes, 0);
    }

    private static unsafe Glyph? Read(Rune rune)
    {
        // The font has Hebrew, but text is set from left to right here, which would reverse it.
        int index = stbtt_FindGlyphIndex(Font, rune.Value), advance, bearing;
        if (index == 0 || rune.Value is (>= 0x590 and <= 0x5FF) or (>= 0xFB1D and <= 0xFB4F))
            return null;

        double em = stbtt_ScaleForMappingEmToPixels(Font, 1);
        stbtt_GetGlyphHMetrics(Font, index, &advance, &bearing);
        stbtt_vertex* vertices;
        int count = stbtt_GetGlyphShape(Font, index, &vertices);
        List<List<ScreenPoint>> contours = [];
        foreach (stbtt_vertex vertex in new ReadOnlySpan<stbtt_vertex>(vertices, count))
        {
            if (vertex.type == STBTT_vmove)
                contours.Add([]);
            ScreenPoint end = new(em * vertex.x, -em * vertex.y);
            if (vertex.type == STBTT_vcurve)
                AddCurve(contours[^1], new(em * vertex.cx, -em * vertex.cy), end);
            contours[^1].Add(end);
        }

        if (count > 0)
            stbtt_FreeShape(Font, vertices);
        return new(em * advance, contours);
    }

    private static void AddCurve(List<ScreenPoint> contour, ScreenPoint control, ScreenPoint end)
    {
        ScreenPoint start = contour[^1];
        for (int step = 1; step < CurveSteps; step++)
        {
            double t = (double)step / CurveSteps;
            contour.Add(start + (control - start) * (2 * t * (1 - t)) + (end - start) * (t * t));
        }
    }

    private sealed record Glyph(double Advance, List<List<ScreenPoint>> Contours);
}
