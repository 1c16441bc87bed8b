using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Checks what is passed to a test: its known inputs, its ranges and its options.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TestCallAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Rules.InputFromSample, Rules.InvalidRange, Rules.TooFewReplications, Rules.UnevenReplications];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);

        // Names are matched before anything is bound, so code that has nothing to do with tests costs next to nothing.
        context.RegisterSyntaxNodeAction(AnalyzeCall, SyntaxKind.InvocationExpression);
        context.RegisterSyntaxNodeAction(AnalyzeOptions, SyntaxKind.ObjectInitializerExpression, SyntaxKind.WithInitializerExpression);
    }

    private static void AnalyzeCall(SyntaxNodeAnalysisContext context)
    {
        ExpressionSyntax target = ((InvocationExpressionSyntax)context.Node).Expression;
        if (((target as MemberAccessExpressionSyntax)?.Name ?? target) is not IdentifierNameSyntax name || !GeneratedCall.IsName(name.Identifier.ValueText)
            || GeneratedCall.Of(context.SemanticModel.GetOperation(context.Node, context.CancellationToken), context.CancellationToken) is not { } call)
        {
            return;
        }

        foreach (Diagnostic diagnostic in ArgumentRules.Check(call, new Sources(context.Compilation, context.CancellationToken)))
            context.ReportDiagnostic(diagnostic);
    }

    private static void AnalyzeOptions(SyntaxNodeAnalysisContext context)
    {
        if (((InitializerExpressionSyntax)context.Node).Expressions.Any(setting => setting is AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "Replications" } })
            && context.SemanticModel.GetOperation(context.Node, context.CancellationToken) is IObjectOrCollectionInitializerOperation { Parent: { } options }
            && options.Type.Is("Exacta.TestOptions")
            && ReplicationRules.Check(options, new Sources(context.Compilation, context.CancellationToken)) is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
