using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Exacta.CodeFixes;

/// <summary>Writes a number of replications that suits alpha.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ReplicationsFixer() : Fixer(RuleIds.TooFewReplications, RuleIds.UnevenReplications)
{
    private protected override void Offer(FixSite site)
    {
        if (site is { Replacement: { } count, Node: ExpressionSyntax written })
            site.Offer($"Use {count} replications", written, SyntaxFactory.ParseExpression(count).WithTriviaFrom(written), nameof(ReplicationsFixer));
    }
}
