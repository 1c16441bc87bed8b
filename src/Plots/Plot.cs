using System.Text;

namespace Exacta;

/// <summary>A picture of a result, to be saved as SVG or PNG. It never changes, and can be used from any thread.</summary>
public sealed partial class Plot
{
    private Plot(Figure figure, PlotOptions? options)
    {
        figure.Apply(options ?? new());
        Figure = figure;
    }

    /// <summary>The heading.</summary>
    public string Title => Figure.Title;

    /// <summary>The sentences under the heading, which give the result's main figures. They also serve as alternative text.</summary>
    public string Caption => Figure.Caption;

    internal Figure Figure { get; }

    /// <summary>Refuses a path that <see cref="Save"/> would refuse for its name or folder, so that a program can do so before long work.</summary>
    /// <exception cref="ArgumentException">The name ends in neither .svg nor .png, or is that of a folder.</exception>
    /// <exception cref="DirectoryNotFoundException">The folder does not exist.</exception>
    public static void CheckPath(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (!HasExtension(path, ".svg") && !HasExtension(path, ".png"))
            throw Check.Invalid(nameof(path), $"A plot cannot be saved as '{path}'. End the name with .svg or .png.");
        if (Directory.Exists(path))
            throw Check.Invalid(nameof(path), $"'{path}' is a folder. Give the plot another name.");
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && !Directory.Exists(folder))
            throw new DirectoryNotFoundException($"A plot cannot be saved as '{path}', since the folder '{folder}' does not exist. Create it, or choose another.");
    }

    /// <summary>Writes the picture as SVG or PNG, as the extension says. A file of that name is replaced, but only once the picture is drawn.</summary>
    /// <exception cref="ArgumentException">The name ends in neither .svg nor .png.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="NotSupportedException">A PNG would need a character that the built-in font lacks.</exception>
    public void Save(string path)
    {
        CheckPath(path);
        File.WriteAllBytes(path, HasExtension(path, ".png") ? ToPng() : Encoding.UTF8.GetBytes(ToSvg()));
    }

    /// <summary>The picture as an SVG document, in which text stays text.</summary>
    public string ToSvg() => SvgContext.Render(Figure);

    /// <summary>The picture as a PNG file, with two pixels to each unit of its width and height.</summary>
    /// <exception cref="NotSupportedException">Some text is in a script other than Latin, Greek or Cyrillic.</exception>
    public byte[] ToPng() => RasterContext.Render(Figure);

    /// <summary>The heading and the caption, each on a line.</summary>
    public override string ToString() => $"{Title}\n{Caption}";

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
