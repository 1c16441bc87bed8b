using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Exacta.CodeFixes;

/// <summary>One diagnostic, the syntax that it is on, and the means to offer fixes for it.</summary>
internal sealed record FixSite(CodeFixContext Context, Diagnostic Diagnostic, SemanticModel Model, SyntaxNode Node)
{
    public string? Replacement => Diagnostic.Properties.TryGetValue(FixData.Replacement, out string? text) ? text : null;

    public Solution Solution => Context.Document.Project.Solution;

    /// <summary>Offers to put one node in the place of another. Fix All gathers the fixes that have the same key, or else the same title.</summary>
    public void Offer(string title, SyntaxNode old, SyntaxNode replacement, string? key = null) => Offer(title, async cancellation =>
        Solution.WithDocumentSyntaxRoot(Solution.GetDocumentId(old.SyntaxTree)!, (await old.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false)).ReplaceNode(old, replacement)), key);

    public void Offer(string title, Func<CancellationToken, Task<Solution>> change, string? key = null) =>
        Context.RegisterCodeFix(CodeAction.Create(title, change, key ?? title), Diagnostic);
}
