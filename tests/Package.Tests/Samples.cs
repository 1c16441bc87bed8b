using System.Collections.Concurrent;

namespace Exacta.Tests;

/// <summary>The sample programs, each run at most once.</summary>
internal static class Samples
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Outputs = [];

    /// <summary>Those that run to their end with no arguments.</summary>
    public static IEnumerable<string> Names => Directory.GetDirectories(Path.Combine(Repository.Root, "samples"))
        .Where(folder => Directory.GetFiles(folder, "*.csproj").Length > 0).Select(folder => Path.GetFileName(folder)).Except(["PaperTables", "ShiftService"]).Order();

    public static string Output(string name) => Outputs.GetOrAdd(name, _ => new(() => Dotnet.Run(Path.GetTempPath(), Program(name)))).Value;

    /// <summary>The path of a sample's built program.</summary>
    public static string Program(string name)
    {
        string built = Path.Combine(Repository.Root, "samples", name, "bin", Dotnet.Configuration, "net10.0");
        return Directory.GetFiles(built, $"*{name}.runtimeconfig.json").Single().Replace(".runtimeconfig.json", ".dll", StringComparison.Ordinal);
    }
}
