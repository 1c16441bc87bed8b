using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Exacta.CodeFixes;

/// <summary>Makes a type partial or visible to other files, a method static, or a field that nothing assigns read-only.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ModifierFixer() : Fixer(RuleIds.NotExtensible, RuleIds.NotStatic, RuleIds.SharedState)
{
    private protected override void Offer(FixSite site)
    {
        var generator = SyntaxGenerator.GetGenerator(site.Context.Document);
        void Change(string title, SyntaxNode declaration, Func<DeclarationModifiers, DeclarationModifiers> change) =>
            site.Offer(title, declaration, generator.WithModifiers(declaration, change(generator.GetModifiers(declaration))));

        switch (site.Node)
        {
            case TypeDeclarationSyntax type when type.Modifiers.Any(SyntaxKind.FileKeyword):
                Change("Remove the 'file' modifier", type, modifiers => modifiers.WithIsFile(false).WithPartial(true));
                break;
            case TypeDeclarationSyntax type:
                Change("Make the type partial", type, modifiers => modifiers.WithPartial(true));
                break;
            case MethodDeclarationSyntax method:
                Change("Make the method static", method, modifiers => modifiers.WithIsStatic(true).WithIsReadOnly(false));
                break;
            case var use when site.Model.GetSymbolInfo(use).Symbol is IFieldSymbol field && UnassignedDeclaration(field, site.Model) is { } declaration:
                Change("Make the field read-only", declaration, modifiers => modifiers.WithIsReadOnly(true));
                break;
        }
    }

    /// <summary>The declaration of a private field that keeps its initial value, if all the code that can see it is in this file.</summary>
    private static FieldDeclarationSyntax? UnassignedDeclaration(IFieldSymbol field, SemanticModel model)
    {
        if (field is not { DeclaredAccessibility: Accessibility.Private, IsReadOnly: false, IsVolatile: false } || field.Type.IsRng()
            || field.DeclaringSyntaxReferences[0].GetSyntax() is not VariableDeclaratorSyntax { Initializer: not null, Parent.Parent: FieldDeclarationSyntax { Declaration.Variables.Count: 1 } declaration }
            || field.ContainingType.DeclaringSyntaxReferences.Any(part => part.SyntaxTree != model.SyntaxTree && !part.SyntaxTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)))
        {
            return null;
        }

        IEnumerable<SyntaxNode> uses = model.SyntaxTree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == field.Name && SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, field))
            .Select(name => name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (SyntaxNode)name);
        return uses.Any(MayBeAssigned) ? null : declaration;
    }

    private static bool MayBeAssigned(SyntaxNode use) => use.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == use,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None) || argument.Parent is TupleExpressionSyntax,
        var parent => parent is PostfixUnaryExpressionSyntax or RefExpressionSyntax || parent?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression,
    };
}
