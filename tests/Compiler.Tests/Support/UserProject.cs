using System.Reflection;
using System.Runtime.Loader;
using Exacta.Compiler;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Exacta.Tests;

/// <summary>A user's source, compiled in memory with the generator, nullable types and documentation all on.</summary>
internal sealed class UserProject
{
    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
        [.. Basic.Reference.Assemblies.Net100.References.All, MetadataReference.CreateFromFile(typeof(Rng).Assembly.Location)];

    public UserProject(params string[] sources)
        : this(Compile("User", sources))
    {
    }

    public UserProject(Compilation compilation)
    {
        Driver = CSharpGeneratorDriver
            .Create([new TestGenerator().AsSourceGenerator()], parseOptions: ParseOptions, driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(Input = compilation, out Compilation output, out _);
        Output = output;
        Assert.Null(Driver.GetRunResult().Results[0].Exception);
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public string[] Generated => [.. Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

    /// <summary>The errors anywhere, and the warnings in generated code.</summary>
    public string[] Complaints => [.. Output.GetDiagnostics().Where(IsComplaint).Select(diagnostic => diagnostic.ToString())];

    public static SyntaxTree Parse(string source, string path = "") => CSharpSyntaxTree.ParseText(source, ParseOptions, path);

    public static CSharpCompilation Compile(string name, params string[] sources) => CSharpCompilation.Create(
        name,
        [Parse("global using System; global using System.Linq; global using Exacta;"), .. sources.Select((source, i) => Parse(source, $"File{i}.cs"))],
        References,
        new(Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));

    /// <summary>Builds the project, which must be free of complaints, and loads it.</summary>
    public Assembly Load()
    {
        using MemoryStream image = new();
        string[] complaints = [.. Output.Emit(image).Diagnostics.Where(IsComplaint).Select(diagnostic => $"{diagnostic}\n{SourceLine(diagnostic)}")];
        Assert.True(complaints.Length == 0, string.Join("\n", complaints.Take(10)));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    /// <summary>Builds the project, and gives what its <c>Program.Run()</c> returns.</summary>
    public TResult Run<TResult>() =>
        (TResult)Load().GetType("Program")!.GetMethod("Run", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;

    private static bool IsComplaint(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning && diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);

    private static string? SourceLine(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString();
}
