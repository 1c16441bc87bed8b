using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Finds copies of a random stream. Drawing from a copy leaves the original where it was, so the same numbers come again.</summary>
internal static class CopiedRngRule
{
    public static IEnumerable<Diagnostic> Check(ReplicatedMethod method)
    {
        HashSet<ISymbol> reported = new(SymbolEqualityComparer.Default);
        foreach (IOperation stream in method.Operations.Where(operation => operation is ILocalReferenceOperation or IParameterReferenceOperation && operation.Type.IsRng()))
        {
            if (Receiver(stream) is { } parameter)
            {
                if (parameter.RefKind is RefKind.Ref or RefKind.Out || !reported.Add(parameter.OriginalDefinition))
                    continue;

                // The helper's signature is the mistake, however many calls there are.
                bool isOurs = parameter.OriginalDefinition.Type.IsRng() && method.Sources.CodeOf((stream.Parent as IArgumentOperation)?.Parent?.Callee() ?? stream.Parent!.Callee()) is not null;
                yield return isOurs && parameter.Locations.FirstOrDefault() is { IsInSource: true } declaration
                    ? Diagnostic.Create(Rules.CopiedRng, declaration, $"'{parameter.Name}' is not passed by 'ref', so its draws would repeat", $"Declare it as 'ref Rng {parameter.Name}'")
                    : Copy(stream);
            }
            else if (IsCopied(stream) && !IsWrittenBack(stream, method.Sources))
            {
                yield return Copy(stream);
            }
        }
    }

    private static Diagnostic Copy(IOperation stream) => Diagnostic.Create(
        Rules.CopiedRng, stream.Syntax.GetLocation(), $"This copies '{stream.Variable()!.Name}', so its draws would repeat", "Use the stream itself, or take it by 'ref'");

    /// <summary>The parameter that the stream is passed to, which may be that of an extension block.</summary>
    private static IParameterSymbol? Receiver(IOperation stream) =>
        stream.Parent is IArgumentOperation argument ? argument.Parameter : stream.Parent?.Callee()?.ContainingType?.ExtensionParameter;

    private static bool IsCopied(IOperation stream) => !stream.IsAliased() && stream.Store() is null && stream.Parent
        is IVariableInitializerOperation or ISimpleAssignmentOperation { Target: not IDiscardOperation } or IConversionOperation or ITupleOperation
        or IConditionalOperation or IArrayInitializerOperation or ICollectionExpressionOperation;

    /// <summary>Recognises both halves of <c>var local = rng; ...; rng = local;</c>, which loses no draws.</summary>
    private static bool IsWrittenBack(IOperation stream, Sources sources) =>
        stream.Parent is ISimpleAssignmentOperation { Target: IParameterReferenceOperation { Parameter.RefKind: RefKind.Ref } }
        || (stream.Initialized() is { } local && sources.ReferencesTo(local, stream).Any(use =>
            use.Parent is ISimpleAssignmentOperation back && back.Value == use && back.Target.Variable().IsSameAs(stream.Variable())));
}
