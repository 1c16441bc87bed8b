using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Rename;

namespace Exacta.CodeFixes;

/// <summary>Gives a sample in the simulator the name that the statistic has for it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SampleNameFixer() : Fixer(RuleIds.UnmatchedSample)
{
    private protected override void Offer(FixSite site)
    {
        if (site is { Replacement: { } name, Node: ParameterSyntax { Parent.Parent: { } simulator } parameter }
            && !simulator.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name)
            && site.Model.GetDeclaredSymbol(parameter) is { } sample)
        {
            site.Offer($"Rename the sample to '{name}'", cancellation => Renamer.RenameSymbolAsync(site.Solution, sample, default, name, cancellation), nameof(SampleNameFixer));
        }
    }
}
