using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Exacta.CodeFixes;

/// <summary>Adds the range that a nuisance parameter needs, removes one that it does not, or swaps reversed ends.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RangeFixer() : Fixer(RuleIds.DependsOnNuisance, RuleIds.WastedSearch, RuleIds.InvalidRange)
{
    private protected override void Offer(FixSite site)
    {
        if (site.Diagnostic.Properties.ContainsKey(FixData.Reversed))
        {
            SyntaxNode? list = site.Node is TupleExpressionSyntax ? site.Node : site.Node.ChildNodes().FirstOrDefault(node => node is AttributeArgumentListSyntax or ArgumentListSyntax);
            ExpressionSyntax[] ends = [.. (list?.ChildNodes() ?? []).Where(node => node is not AttributeArgumentSyntax { NameEquals: not null }).Select(node => node.ChildNodes().OfType<ExpressionSyntax>().Last())];
            if (ends is [var first, var second])
                site.Offer("Swap the ends of the range", site.Node, site.Node.ReplaceNodes(ends, (end, _) => (end == first ? second : first).WithTriviaFrom(end)));
        }
        else if (site is { Replacement: { } arguments, Node: ParameterSyntax parameter }
            && site.Model.GetDeclaredSymbol(parameter)?.Attribute("Nuisance")?.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax attribute)
        {
            AttributeSyntax changed = SyntaxFactory.Attribute(attribute.Name.WithoutTrivia(), SyntaxFactory.ParseAttributeArgumentList($"({arguments})")).WithTriviaFrom(attribute);
            site.Offer(site.Diagnostic.Id == RuleIds.WastedSearch ? "Simulate at one value" : $"Maximize over a range, starting from ({arguments})", attribute, changed, site.Diagnostic.Id);
        }
    }
}
