using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Finds what one replication could pass to another: static variables, and writes to static tables or known inputs.</summary>
internal static class SharedStateRule
{
    private const string UseLocal = "Work in a local variable, a 'stackalloc' buffer or a copy";

    public static IEnumerable<Diagnostic> Check(ReplicatedMethod method)
    {
        IEnumerable<IGrouping<ISymbol?, IOperation>> statics = method.Operations
            .Where(operation => operation.Variable() is (IFieldSymbol { IsConst: false } or IPropertySymbol) and { IsStatic: true })
            .Where(operation => !operation.IsAside() && !operation.AndAncestors().Any(part => part is ILockOperation))
            .GroupBy(Operations.Variable, SymbolEqualityComparer.Default);
        foreach (IGrouping<ISymbol?, IOperation> uses in statics)
        {
            if (CheckStatic(uses.Key!, [.. uses], method) is { } diagnostic)
                yield return diagnostic;
        }

        foreach (IParameterSymbol input in method.Parameters(InputRole.Known).Concat(method.Parameters(InputRole.Strata)).Where(input => input.Type.IsReferenceType))
        {
            if (First(StorageUses.Of(input, method.Sources).Writes) is { } write)
                yield return Report(write, $"This writes to the known input '{input.Name}'", UseLocal, method);
        }
    }

    private static Diagnostic? CheckStatic(ISymbol variable, IOperation[] uses, ReplicatedMethod method)
    {
        // A generator is reported where it draws, and a buffer for each thread is the usual way to avoid sharing.
        ITypeSymbol? type = uses[0].Type;
        if (!IsStorage(variable) || OutsideRandomnessRule.IsGenerator(type) || (type is { IsReferenceType: true } && IsPerThread(variable)))
            return null;

        string name = BodyLowerer.Describe(variable);
        if (type.IsRng())
            return Report(uses[0], $"'{name}' is a static random stream", "Draw from the simulator's own Rng", method);
        if (variable is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null })
        {
            return uses.FirstOrDefault(use => use.Store() is not null || use.IsAliased()) is { } store
                ? Report(store, $"This writes to the static '{name}'", UseLocal, method)
                : Report(uses[0], $"The static '{name}' can change", "Make it 'const' or 'readonly', or pass it as a known input", method);
        }

        return type is { IsReferenceType: true } && First(uses.SelectMany(use => StorageUses.Of(use, method.Sources).Writes)) is { } write
            ? Report(write, $"This writes to the contents of the static '{name}'", UseLocal, method)
            : null;
    }

    /// <summary>A field, or a property that is one in all but name. The accessors of other properties are followed as helpers.</summary>
    private static bool IsStorage(ISymbol variable) =>
        variable is IFieldSymbol || variable.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => field.AssociatedSymbol.IsSameAs(variable));

    private static bool IsPerThread(ISymbol variable) => variable.GetAttributes().Any(attribute => attribute.AttributeClass.Is("System.ThreadStaticAttribute"));

    private static IOperation? First(IEnumerable<IOperation> writes) => writes.OrderBy(write => write.Syntax.SpanStart).FirstOrDefault();

    private static Diagnostic Report(IOperation place, string cause, string remedy, ReplicatedMethod method) =>
        Diagnostic.Create(Rules.SharedState, place.Syntax.GetLocation(), cause, method.Method.Name, remedy);
}
