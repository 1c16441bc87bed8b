using System.Text.RegularExpressions;
using Exacta.Tests;

namespace Exacta.Analyzers.Tests;

/// <summary>
/// The users' code that the analyzers are judged on. <c>Corpus/Valid</c> is ordinary C#, built with this project.
/// Each file in <c>Corpus/Marked</c> holds cases that start at a line <c>== name</c>, with every diagnostic marked as <c>{|id:span|}</c>.
/// </summary>
internal static partial class Corpus
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Analyzers.Tests", "Corpus");

    public static IReadOnlyList<string> Valid { get; } = [.. Directory.GetFiles(Path.Combine(Folder, "Valid")).Order().Select(File.ReadAllText)];

    /// <summary>The cases, by their file and name.</summary>
    public static IReadOnlyDictionary<string, string> Marked { get; } = Directory.GetFiles(Path.Combine(Folder, "Marked"))
        .SelectMany(path => ("\n" + File.ReadAllText(path).ReplaceLineEndings("\n")).Split("\n== ").Skip(1)
            .Select(text => text.Split('\n', 2))
            .Select(parts => KeyValuePair.Create($"{Path.GetFileNameWithoutExtension(path)}: {parts[0]}", parts[1])))
        .ToDictionary();

    public static string WithoutMarks(string source) => Marks().Replace(source, "");

    [GeneratedRegex(@"\{\|\w+:|\|\}")]
    private static partial Regex Marks();
}
