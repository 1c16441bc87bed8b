using System.Globalization;
using System.Xml.Linq;
using BigGustave;
using OxyPlot;

namespace Exacta.Tests;

public sealed class FileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("<b>profit</b> & \"loss\"", null)]
    [InlineData("x_{1} y^{2} {0}", null)]
    [InlineData("Größe, ρ, доход, 収入", null)]
    [InlineData("two\nlines\0here", "two lines here")]
    public void NamesStayText(string name, string? shown)
    {
        Plot plot = Drawn.Simple(new() { Title = name, XLabel = name, YLabel = name });
        Assert.Equal(3, plot.Texts().Count(text => text == (shown ?? name)));

        StudyResult study = Study.Create("s", [name], (string _, ref Rng rng) => rng.Normal()).Test(name, (z, _) => Stats.NormalCdf(z)).Run(new() { Replications = 9, Seed = 1 });
        Assert.Equal(2, Plot.Size(study).Texts().Count(text => text == (shown ?? name)));
        Assert.Equal(2, Plot.SizeError(study).Texts().Count(text => text == (shown ?? name)));
    }

    [Fact]
    public void LongTextIsShortenedToFit()
    {
        string name = "start" + new string('w', 5000) + "\uD800end";
        string[] texts = Drawn.Simple(new() { Title = name, XLabel = name, Width = 400 }).Texts();
        Assert.All(texts, text => Assert.InRange(Typeface.Width(text, Figure.TextSize), 0, 400));
        Assert.Equal(2, texts.Count(text => text.EndsWith("end", StringComparison.Ordinal)));
    }

    [Fact]
    public void ThePictureIsTheSameInEveryCulture()
    {
        string expected = Drawn.Simple().ToSvg();
        CultureInfo own = CultureInfo.CurrentCulture, other = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (other.NumberFormat.NumberDecimalSeparator, other.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = other;
        try
        {
            Assert.Equal(expected, Drawn.Simple().ToSvg());
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Fact]
    public void TheExtensionChoosesTheFormat()
    {
        Plot plot = Drawn.Simple(new() { Width = 500, Height = 320 });
        plot.Save(In("a.PNG"));
        plot.Save(In("a.svg"));
        Png png = Png.Open(In("a.PNG"));
        Assert.Equal((1000, 640), (png.Width, png.Height));
        Assert.Equal("0 0 500 320", XElement.Load(In("a.svg")).Attribute("viewBox")?.Value);
    }

    [Fact]
    public void APngShowsItsTextWithTheBuiltInFont()
    {
        double InkOfHeading(string title) => Darkness(Png.Open(Drawn.Simple(new() { Title = title }).ToPng()), rows: 76);

        // The letter I is a rectangle of 191 by 1409 units, in an em of 2048, and the heading is 36 pixels to the em.
        Assert.Equal(5 * 191.0 * 1409 * Math.Pow(36.0 / 2048, 2), (InkOfHeading("I I I I I I") - InkOfHeading("I")) / (1 - Ink.Black.G / 255.0), 6.0);
    }

    [Fact]
    public void FilledShapesHaveTheirAreaAndOverlapsCountOnce()
    {
        Canvas canvas = new(100, 100);
        ScreenPoint[] triangle = [new(10.3, 10.2), new(70.3, 20.2), new(10.3, 50.2)], beyond = [new(90, 90), new(1e6, 90), new(1e6, 1e6), new(90, 1e6)];
        canvas.Fill([triangle, triangle, beyond], OxyColors.Black, null);
        Assert.Equal(1200 + 100, Darkness(Png.Open(canvas.ToPng()), 100), 1.0);
    }

    [Fact]
    public void ALetterThatThePngCannotShowIsNamedAndTheOldFileSurvives()
    {
        File.WriteAllText(In("a.png"), "earlier");
        string message = Assert.Throws<NotSupportedException>(() => Drawn.Simple(new() { XLabel = "収入" }).Save(In("a.png"))).Message;
        Assert.Matches(@"U\+53CE.*\.svg", message);
        Assert.Equal("earlier", File.ReadAllText(In("a.png")));
    }

    [Fact]
    public void BadPathsAndSizesAreRefused()
    {
        Assert.Contains(".svg or .png", Assert.Throws<ArgumentException>(() => Plot.CheckPath(In("a.pdf"))).Message, StringComparison.Ordinal);
        Assert.Throws<DirectoryNotFoundException>(() => Drawn.Simple().Save(In("missing/a.svg")));
        Assert.Throws<ArgumentException>(() => Plot.CheckPath(folder.CreateSubdirectory("b.svg").FullName));
        Assert.Throws<ArgumentOutOfRangeException>(() => Drawn.Simple(new() { Width = 100_000 }));
        Assert.Empty(folder.GetFiles());
    }

    private static double Darkness(Png png, int rows) =>
        Enumerable.Range(0, rows).Sum(y => Enumerable.Range(0, png.Width).Sum(x => 1 - png.GetPixel(x, y).G / 255.0));

    private string In(string name) => Path.Combine(folder.FullName, name);
}
