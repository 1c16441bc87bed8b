using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

/// <summary>A variable from outside a local function that it, or another that it calls, uses.</summary>
internal sealed record Capture(ISymbol Symbol, ITypeSymbol Type, bool IsWritten)
{
    /// <summary>Whether it aliases other storage, which could change during the call.</summary>
    public bool IsReference => Symbol is ILocalSymbol { IsRef: true } or IParameterSymbol { RefKind: not RefKind.None };
}

/// <summary>Finds what a local function captures, so that each capture can become a parameter.</summary>
internal static class Captures
{
    public static IEnumerable<Capture> Of(ILocalFunctionOperation function)
    {
        IOperation root = function;
        while (root.Parent is not null)
            root = root.Parent;

        ILocalFunctionOperation[] siblings = [.. root.Descendants().OfType<ILocalFunctionOperation>()];
        List<ILocalFunctionOperation> reached = [function];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (IInvocationOperation call in reached[i].Descendants().OfType<IInvocationOperation>())
                reached.AddRange(siblings.Where(other => Same(other.Symbol, call.TargetMethod)).Except(reached).ToList());
        }

        return reached
            .SelectMany(local => local.Descendants())
            .Select(use => use switch
            {
                ILocalReferenceOperation { Local.IsConst: false } local => new Capture(local.Local, local.Local.Type, IsWritten(use)),
                IParameterReferenceOperation parameter => new Capture(parameter.Parameter, parameter.Parameter.Type, IsWritten(use)),
                _ => null,
            })
            .OfType<Capture>()
            .Where(capture => Encloses(capture.Symbol.ContainingSymbol, function.Symbol))
            .GroupBy(capture => capture.Symbol, SymbolEqualityComparer.Default)
            .Select(uses => uses.First() with { IsWritten = uses.Any(use => use.IsWritten) || IsPassedByReference(uses.Key!, root) });
    }

    private static bool Same(ISymbol left, ISymbol right) => SymbolEqualityComparer.Default.Equals(left, right);

    private static bool Encloses(ISymbol owner, ISymbol function) =>
        function.ContainingSymbol is IMethodSymbol outer && (Same(outer, owner) || Encloses(owner, outer));

    // Through F(ref x), the function could write to x and then read it as a capture.
    private static bool IsPassedByReference(ISymbol variable, IOperation root) => root.Descendants().Any(use =>
        Same((use as ILocalReferenceOperation)?.Local ?? (ISymbol?)(use as IParameterReferenceOperation)?.Parameter ?? variable.ContainingSymbol, variable)
        && IsReferenced(use));

    private static bool IsWritten(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IIncrementOrDecrementOperation => true,
        ITupleOperation or IFieldReferenceOperation => IsWritten(use.Parent),
        _ => IsReferenced(use),
    };

    private static bool IsReferenced(IOperation use) => use.Parent
        is IArgumentOperation { Parameter.RefKind: not RefKind.None }
        or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: true } };
}
