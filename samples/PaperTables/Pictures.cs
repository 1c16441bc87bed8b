using Exacta;

namespace PaperTables;

/// <summary>The size and power plots of a table.</summary>
internal static class Pictures
{
    // More rates than this make a picture too long to read, so a large table goes on several.
    private const int RatesPerPicture = 200;

    public static void Save(StudyResult result, string stem)
    {
        double level = result.Alphas.MinBy(level => Math.Abs(level - 0.05));
        foreach (IGrouping<string, StudyCell> kind in result.Cells.GroupBy(cell => cell.Null is null ? "rates" : cell.IsNull ? "size" : "power"))
        {
            string[][] pages = [.. kind.Select(cell => cell.Label).Distinct().Chunk(Math.Max(1, RatesPerPicture / result.Tests.Count))];
            foreach ((int page, string[] designs) in pages.Index())
            {
                StudyPlotOptions options = new() { Alpha = level, Designs = designs, Width = 960 };
                Plot plot = kind.Key == "size" ? Plot.Size(result, options) : Plot.Power(result, options);
                plot.Save($"{stem}-{kind.Key}{(pages.Length > 1 ? $"-{page + 1}" : "")}.svg");
            }
        }
    }
}
