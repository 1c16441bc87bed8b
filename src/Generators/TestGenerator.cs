using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Exacta.Compiler;

/// <summary>Gives each annotated type its test. It reports nothing: a type that it cannot use is skipped, and the analyzers say why.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TestGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (TestKind kind in (TestKind[])Enum.GetValues(typeof(TestKind)))
        {
            IncrementalValuesProvider<TestInfo?> tests = context.SyntaxProvider
                .ForAttributeWithMetadataName($"Exacta.{kind}Attribute", static (node, _) => node is TypeDeclarationSyntax, Read)
                .Where(static test => test is not null)
                .WithTrackingName(nameof(TestInfo));

            context.RegisterSourceOutput(tests, static (output, test) => output.AddSource(test!.HintName, TestEmitter.Emit(test)));
        }
    }

    // An attribute repeated on two parts of a type is a compiler error, but must not give two files of one name.
    private static TestInfo? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        context.TargetSymbol is INamedTypeSymbol type && AnnotatedType.Read(type, cancellation) is { IsUsable: true } annotated && context.Attributes.Contains(annotated.Attribute)
            ? TestInfo.From(annotated, context.SemanticModel, cancellation)
            : null;
}
