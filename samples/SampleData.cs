using System.Globalization;

/// <summary>Reads the public data sets, which the build copies beside each sample.</summary>
internal static class SampleData
{
    public static double[] Column(string file, string name) =>
        [.. Labels(file, name).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    public static string[] Labels(string file, string name)
    {
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "data", file));
        int column = Array.IndexOf(lines[0].Split(','), name);
        return [.. lines.Skip(1).Select(line => line.Split(',')[column])];
    }
}
