using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Exacta.Analyzers.Tests;

/// <summary>Prints the compiler's own timing of the analyzers, test by test. It runs only when asked, since it needs an idle machine.</summary>
public class CostReport(ITestOutputHelper output)
{
    private const int WarmUps = 2, Runs = 3;

    [Fact(Explicit = true)]
    public async Task Milliseconds_for_each_annotated_test()
    {
        string[] types = [.. Corpus.Valid.SelectMany(file => CSharpSyntaxTree.ParseText(file).GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>()).Select(type => type.ToString())];
        string helpers = string.Concat(types.Where(type => !type.StartsWith('[')));

        await Report("valid", [.. types.Where(type => type.StartsWith('[')).Select(type => type + helpers)]);
        await Report("invalid or undecided", [.. Corpus.Marked.Where(pair => pair.Key.Split(':')[0] is "Nuisance" or "Undecided").Select(pair => Corpus.WithoutMarks(pair.Value))]);
        await Report("no annotated test", [string.Concat(Enumerable.Range(0, 20).Select(copy =>
            $"namespace Copy{copy} {{ {string.Concat(types.Select(type => type[type.IndexOf("internal", StringComparison.Ordinal)..]))} }}\n"))
            .Replace("[Simulator]", "", StringComparison.Ordinal).Replace("[Statistic]", "", StringComparison.Ordinal)]);
    }

    private async Task Report(string name, string[] sources)
    {
        List<double>[] times = [.. sources.Select(_ => new List<double>())];
        for (int run = 0; run < WarmUps + Runs; run++)
        {
            for (int i = 0; i < sources.Length; i++)
                times[i].Add(await Milliseconds(Verifier.Compile(sources[i])));
        }

        double[] medians = [.. times.Select(runs => Stats.Median([.. runs.Skip(WarmUps)]))];
        output.WriteLine(string.Create(CultureInfo.InvariantCulture,
            $"{name}: {sources.Length} sources, {sources.Sum(source => source.Count('\n'))} lines, median {Stats.Median(medians):F1} ms, slowest {medians.Max():F1} ms"));
        Assert.All(medians, median => Assert.True(median > 0));
    }

    private static async Task<double> Milliseconds(Compilation compilation)
    {
        CompilationWithAnalyzersOptions options = new(new([]), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        AnalysisResult result = await compilation.WithAnalyzers(Verifier.Analyzers, options).GetAnalysisResultAsync(default);
        return result.AnalyzerTelemetryInfo.Values.Sum(analyzer => analyzer.ExecutionTime.TotalMilliseconds);
    }
}
