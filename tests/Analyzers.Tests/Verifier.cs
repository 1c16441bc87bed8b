using System.Collections.Immutable;
using System.Reflection;
using Basic.Reference.Assemblies;
using Exacta.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace Exacta.Analyzers.Tests;

/// <summary>Runs the generator, all the analyzers and all the fixes on a user's source, as a build and an editor would.</summary>
internal static class Verifier
{
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq; global using Exacta;";

    private static readonly Type[] Generators =
        [.. Assembly.Load("Exacta.Generators").GetTypes().Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))];

    private static readonly MetadataReference[] References =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Rng).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(MathNet.Numerics.Generate).Assembly.Location),
    ];

    private static readonly CSharpCompilation Empty =
        CSharpCompilation.Create("User", [CSharpSyntaxTree.ParseText(Usings)], References, new(OutputKind.DynamicallyLinkedLibrary));

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [new AnnotatedTypeAnalyzer(), new TestCallAnalyzer()];

    /// <summary>Expects exactly the diagnostics that are marked in the files, and no compiler error but those marked.</summary>
    public static Task Expect(params string[] files)
    {
        Harness harness = new();
        foreach (string file in files)
            harness.TestState.Sources.Add(file);
        return harness.Run();
    }

    /// <summary>Expects the fix to turn one source into the other, one diagnostic at a time and through Fix All.</summary>
    public static Task ExpectFix(string before, string after, int choice = 0)
    {
        Harness harness = new() { TestCode = before, FixedCode = after, CodeActionIndex = choice };
        harness.FixedState.Sources.Add(("Usings.cs", Usings));
        harness.FixedState.MarkupHandling = MarkupMode.Allow;
        return harness.Run();
    }

    public static Compilation Compile(params IEnumerable<string> files) => Empty.AddSyntaxTrees(files.Select(file => CSharpSyntaxTree.ParseText(file)));

    public static Compilation WithGenerated(this Compilation compilation)
    {
        CSharpGeneratorDriver.Create([.. Generators.Select(type => (IIncrementalGenerator)Activator.CreateInstance(type)!)])
            .RunGeneratorsAndUpdateCompilation(compilation, out Compilation whole, out ImmutableArray<Diagnostic> crashes);
        Assert.Empty(crashes);
        return whole;
    }

    /// <summary>What the analyzers say, at every severity. A crash is among them, as AD0001.</summary>
    public static Task<ImmutableArray<Diagnostic>> Analyze(this Compilation compilation) => compilation.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync();

    private sealed class Harness : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
    {
        public Task Run()
        {
            // With no package named, nothing is downloaded.
            ReferenceAssemblies = new("net10.0");
            TestState.AdditionalReferences.AddRange(References);
            TestState.Sources.Add(("Usings.cs", Usings));
            MarkupOptions = MarkupOptions.UseFirstDescriptor;
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
            CodeFixTestBehaviors = CodeFixTestBehaviors.SkipFixAllInDocumentCheck | CodeFixTestBehaviors.SkipFixAllInProjectCheck;
            return RunAsync();
        }

        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Analyzers;

        protected override IEnumerable<Type> GetSourceGenerators() => Generators;

        protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() =>
            typeof(Fixer).Assembly.GetExportedTypes().Where(type => !type.IsAbstract).Select(type => (CodeFixProvider)Activator.CreateInstance(type)!);
    }
}
