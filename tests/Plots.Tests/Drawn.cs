using System.Xml.Linq;

namespace Exacta.Tests;

/// <summary>Makes plots for the tests, and reads back what they show.</summary>
internal static class Drawn
{
    public static TestResult Test(IEnumerable<double> simulated, double observed, Tail tail = Tail.Upper) =>
        new NullDistribution([.. simulated], tail).Test(observed, new() { KeepSimulated = true, Seed = 1 });

    /// <summary>Evenly spaced quantiles of the standard normal law.</summary>
    public static double[] Normal(int count) => [.. Enumerable.Range(1, count).Select(i => Stats.NormalQuantile(i / (count + 1.0)))];

    public static double[] Noise(int count, long seed)
    {
        Rng rng = new(seed);
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
            values[i] = rng.Normal();
        return values;
    }

    public static Plot Simple(PlotOptions? options = null) => Plot.NullDistribution(Test(Normal(199), 1.5), options);

    public static Mark Mark(this Plot plot, string start, int panel = 0) =>
        plot.Figure.Panels[panel].Marks.Single(mark => mark.Label?.StartsWith(start, StringComparison.Ordinal) == true);

    public static (double Centre, double Height)[] Bars(this Mark mark) =>
        [.. mark.Points.Chunk(2).Select(corners => ((corners[0].X + corners[1].X) / 2, corners[1].Y - corners[0].Y))];

    public static double Share(this Plot plot, string start) => plot.Figure.Panels[0].Marks
        .Where(mark => mark.Kind == MarkKind.Boxes && mark.Label!.StartsWith(start, StringComparison.Ordinal)).Sum(mark => mark.Bars().Sum(bar => bar.Height));

    /// <summary>The texts of the SVG, which must be well formed and have only finite coordinates.</summary>
    public static string[] Texts(this Plot plot)
    {
        XElement svg = XElement.Parse(plot.ToSvg());
        Assert.All(svg.Descendants().Attributes(), attribute => Assert.DoesNotMatch("NaN|Infinity|∞", attribute.Value));
        return [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
    }
}
