using BigGustave;
using OxyPlot;

namespace Exacta;

/// <summary>White pixels on which shapes are filled with smooth edges. It stands in for a native graphics library.</summary>
internal sealed class Canvas
{
    // Each row of pixels is crossed by this many scan lines; along them, coverage is exact.
    private const int Scans = 8;

    private readonly int width, height;
    private readonly byte[] pixels;
    private readonly float[] coverage;

    public Canvas(int width, int height)
    {
        (this.width, this.height, pixels, coverage) = (width, height, new byte[3 * width * height], new float[width + 1]);
        Array.Fill(pixels, byte.MaxValue);
    }

    /// <summary>Fills what the contours wind around, so contours that turn the same way merge and opposite ones cut holes.</summary>
    public void Fill(IEnumerable<ScreenPoint[]> contours, OxyColor colour, OxyRect? clip)
    {
        OxyRect bounds = new(0, 0, width, height);
        bounds = clip?.Intersect(bounds) ?? bounds;
        List<(int Scan, double X, int Turn)> crossings = [];
        foreach (ScreenPoint[] contour in contours)
        {
            for (int i = 0; i < contour.Length; i++)
                Cross(contour[i], contour[(i + 1) % contour.Length], bounds, crossings);
        }

        crossings.Sort();
        (int winding, int first, int last) = (0, width, 0);
        for (int i = 0; i < crossings.Count; i++)
        {
            (int scan, double x, int turn) = crossings[i];
            (winding, first, last) = (winding + turn, Math.Min(first, (int)x), Math.Max(last, (int)x));
            if (winding != 0)
            {
                Cover(x, crossings[i + 1].X);
            }
            else if (i + 1 == crossings.Count || crossings[i + 1].Scan / Scans != scan / Scans)
            {
                Blend(scan / Scans, first, Math.Min(last, width - 1), colour);
                (first, last) = (width, 0);
            }
        }
    }

    public byte[] ToPng()
    {
        PngBuilder png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        for (int y = 0, at = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++, at += 3)
                png.SetPixel(pixels[at], pixels[at + 1], pixels[at + 2], x, y);
        }

        return png.Save(new PngBuilder.SaveOptions { AttemptCompression = false });
    }

    private static void Cross(ScreenPoint from, ScreenPoint to, OxyRect bounds, List<(int, double, int)> crossings)
    {
        int ScanBelow(double y) => (int)Math.Ceiling(Math.Clamp(y, bounds.Top, bounds.Bottom) * Scans - 0.5);
        for (int scan = ScanBelow(Math.Min(from.Y, to.Y)), end = ScanBelow(Math.Max(from.Y, to.Y)); scan < end; scan++)
        {
            double x = from.X + (to.X - from.X) * (((scan + 0.5) / Scans - from.Y) / (to.Y - from.Y));
            crossings.Add((scan, Math.Clamp(x, bounds.Left, bounds.Right), to.Y > from.Y ? 1 : -1));
        }
    }

    private void Cover(double left, double right)
    {
        for (int x = (int)left; x < right; x++)
            coverage[x] += (float)(Math.Min(right, x + 1) - Math.Max(left, x));
    }

    private void Blend(int row, int first, int last, OxyColor colour)
    {
        for (int x = first, at = 3 * (row * width + first); x <= last; x++, at += 3)
        {
            float share = coverage[x] / Scans * colour.A / byte.MaxValue;
            coverage[x] = 0;
            pixels[at] = Mix(pixels[at], colour.R, share);
            pixels[at + 1] = Mix(pixels[at + 1], colour.G, share);
            pixels[at + 2] = Mix(pixels[at + 2], colour.B, share);
        }
    }

    private static byte Mix(byte under, byte over, float share) => (byte)(under + (over - under) * share + 0.5f);
}
