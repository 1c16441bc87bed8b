using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Says what keeps a method off lanes, and what it then allocates. On lanes nothing is allocated: arrays become reused scratch.</summary>
internal static class SpeedRules
{
    public static IEnumerable<Diagnostic> Check(ReplicatedMethod method)
    {
        IReadOnlyList<Decline> declines = method.Plan?.Declines ?? method.Lowering.Declines;
        if (declines.Count == 0)
            yield break;

        // One obstacle, such as a type, shows at each of its uses. The first is enough.
        foreach (Decline decline in declines.GroupBy(decline => decline.Cause).Select(same => same.First()))
        {
            SyntaxNode site = method.Lowering.Sites[decline.Site.Index];
            Location location = site is MethodDeclarationSyntax declaration ? declaration.Identifier.GetLocation() : site.GetLocation();
            yield return Diagnostic.Create(Rules.NotOnLanes, location, method.Method.Name, decline.Cause, decline.Remedy.TrimEnd('.'));
        }

        HashSet<IOperation> reported = [];
        foreach (IOperation operation in method.Operations.Where(operation => Allocates(operation) && !operation.IsAside()))
        {
            if (!operation.AndAncestors().Any(part => reported.Contains(part) || part is ICoalesceAssignmentOperation) && reported.Add(operation))
                yield return Diagnostic.Create(Rules.Allocation, operation.Syntax.GetLocation(), Wording.Excerpt(operation.Syntax), method.Method.Name);
        }
    }

    private static bool Allocates(IOperation operation) => operation switch
    {
        IArrayCreationOperation or IAnonymousObjectCreationOperation => true,
        IObjectCreationOperation or IInterpolatedStringOperation => operation.Type is { IsReferenceType: true } && !operation.ConstantValue.HasValue,
        ICollectionExpressionOperation { Elements.IsEmpty: false } => operation.Type is { IsReferenceType: true },
        IArrayElementReferenceOperation { Indices: [var index] } => index.Type.Is("System.Range"),
        IInvocationOperation { TargetMethod: var method } => method.ReturnType.IsReferenceType
            && (method.ContainingType.Is("System.Linq.Enumerable") || (method.Name is "ToArray" or "Clone" && method.DeclaringSyntaxReferences.IsEmpty)),
        _ => false,
    };
}
