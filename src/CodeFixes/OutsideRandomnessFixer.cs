using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Exacta.CodeFixes;

/// <summary>Replaces a draw from another generator with the same draw from the stream in scope.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class OutsideRandomnessFixer() : Fixer(RuleIds.OutsideRandomness)
{
    private protected override void Offer(FixSite site)
    {
        // Named arguments would not carry over, and a lambda or a local function cannot capture a reference.
        if (site is not { Replacement: { } member, Node: InvocationExpressionSyntax call } || call.ArgumentList.Arguments.Any(argument => argument.NameColon is not null)
            || site.Model.GetEnclosingSymbol(call.SpanStart) is not IMethodSymbol method
            || method.Parameters.FirstOrDefault(parameter => parameter.RefKind == RefKind.Ref && parameter.Type.IsRng()) is not { } stream)
        {
            return;
        }

        string draw = $"{stream.ToDisplayString(new SymbolDisplayFormat(parameterOptions: SymbolDisplayParameterOptions.IncludeName, miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers))}.{member}";
        site.Offer($"Draw with {draw}", call, call.WithExpression(SyntaxFactory.ParseExpression(draw).WithTriviaFrom(call.Expression)), nameof(OutsideRandomnessFixer));
    }
}
