using System.Globalization;
using System.Text.Json;

namespace Exacta.Tests;

/// <summary>The files of the checkout that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>A numeric column of a data set in <c>data</c>.</summary>
    public static double[] Column(string file, string name) =>
        [.. Labels(file, name).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    /// <summary>A text column of a data set in <c>data</c>.</summary>
    public static string[] Labels(string file, string name)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Root, "data", file));
        int column = Array.IndexOf(lines[0].Split(','), name);
        return [.. lines.Skip(1).Select(line => line.Split(',')[column])];
    }

    /// <summary>A file of independent answers in <c>tests/reference</c>.</summary>
    public static JsonElement Reference(string file) =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(Root, "tests", "reference", file)));

    public static double Number(this JsonElement entry, string name) => entry.GetProperty(name).GetDouble();

    public static double[] Numbers(this JsonElement entry, string name) =>
        [.. entry.GetProperty(name).EnumerateArray().Select(item => item.GetDouble())];

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Generators.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? throw new DirectoryNotFoundException("The tests must run inside the checkout.");
    }
}
