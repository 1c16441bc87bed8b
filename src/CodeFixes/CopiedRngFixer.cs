using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.CodeFixes;

/// <summary>Takes a stream by reference: in a local variable, or in a parameter and at every call that fills it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CopiedRngFixer() : Fixer(RuleIds.CopiedRng)
{
    private const string Title = "Take the stream by 'ref'";

    private static SyntaxToken Ref => SyntaxFactory.Token(SyntaxKind.RefKeyword).WithTrailingTrivia(SyntaxFactory.Space);

    private protected override void Offer(FixSite site)
    {
        if (site.Node is ParameterSyntax parameter && site.Model.GetDeclaredSymbol(parameter) is { } symbol)
        {
            site.Offer(Title, cancellation => PassByReference(site, parameter, symbol, cancellation));
        }
        else if (site.Node is ExpressionSyntax { Parent: EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } } stream)
        {
            VariableDeclarationSyntax aliased = declaration.ReplaceNode(stream, SyntaxFactory.RefExpression(Ref, stream.WithoutLeadingTrivia()).WithLeadingTrivia(stream.GetLeadingTrivia()));
            site.Offer(Title, declaration, aliased.WithType(SyntaxFactory.RefType(Ref, declaration.Type.WithoutLeadingTrivia()).WithLeadingTrivia(declaration.Type.GetLeadingTrivia())));
        }
    }

    private static async Task<Solution> PassByReference(FixSite site, ParameterSyntax parameter, IParameterSymbol symbol, CancellationToken cancellation)
    {
        SolutionEditor solution = new(site.Solution);
        ParameterSyntax bare = parameter.WithoutLeadingTrivia();
        SyntaxTokenList modifiers = [.. bare.Modifiers.Where(modifier => modifier.Kind() is not (SyntaxKind.InKeyword or SyntaxKind.RefKeyword or SyntaxKind.ReadOnlyKeyword)), Ref];
        DocumentEditor own = await solution.GetDocumentEditorAsync(site.Context.Document.Id, cancellation).ConfigureAwait(false);
        own.ReplaceNode(parameter, bare.WithModifiers(modifiers).WithLeadingTrivia(parameter.GetLeadingTrivia()));

        IEnumerable<ReferencedSymbol> callers = await SymbolFinder.FindReferencesAsync(symbol.ContainingSymbol, site.Solution, cancellation).ConfigureAwait(false);
        foreach (ReferenceLocation use in callers.SelectMany(caller => caller.Locations).Where(use => use.Document is not SourceGeneratedDocument))
        {
            DocumentEditor editor = await solution.GetDocumentEditorAsync(use.Document.Id, cancellation).ConfigureAwait(false);
            SyntaxNode? call = editor.OriginalRoot.FindNode(use.Location.SourceSpan, getInnermostNodeForTie: true).FirstAncestorOrSelf<InvocationExpressionSyntax>();
            IArgumentOperation? passed = call is null ? null : (editor.SemanticModel.GetOperation(call, cancellation) as IInvocationOperation)?.Arguments
                .FirstOrDefault(argument => argument.Parameter?.Name == symbol.Name && argument.Parameter.ContainingSymbol.Name == symbol.ContainingSymbol.Name);

            // The receiver of an extension method needs no keyword.
            if (passed?.Syntax is ArgumentSyntax written)
                editor.ReplaceNode(written, written.WithoutLeadingTrivia().WithRefKindKeyword(Ref).WithLeadingTrivia(written.GetLeadingTrivia()));
        }

        return solution.GetChangedSolution();
    }
}
