using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;

namespace Exacta.CodeFixes;

/// <summary>Marks a known input of the simulator as computed from the sample.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class KnownInputFixer() : Fixer(RuleIds.InputFromSample)
{
    private protected override void Offer(FixSite site)
    {
        if (site.Diagnostic.AdditionalLocations is not [{ SourceTree: { } tree } location] || site.Solution.GetDocumentId(tree) is null
            || tree.GetRoot().FindNode(location.SourceSpan) is not ParameterSyntax parameter)
        {
            return;
        }

        void OfferMark(string mark, string title)
        {
            AttributeSyntax attribute = SyntaxFactory.Attribute(SyntaxFactory.ParseName("global::Exacta." + mark)).WithAdditionalAnnotations(Simplifier.Annotation);
            AttributeListSyntax list = SyntaxFactory.AttributeList([attribute]).WithTrailingTrivia(SyntaxFactory.Space);
            site.Offer(title, parameter, parameter.WithoutLeadingTrivia().AddAttributeLists(list).WithLeadingTrivia(parameter.GetLeadingTrivia()));
        }

        OfferMark("Estimated", "Mark it [Estimated]: the test is a bootstrap");
        OfferMark("Conditioned", "Mark it [Conditioned]: the draws are conditional on it");
    }
}
