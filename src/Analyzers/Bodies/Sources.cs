using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Finds the code behind symbols, in any file of the project, and keeps it for one analysis.</summary>
internal sealed class Sources(Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<IOperation, ILookup<ISymbol?, IOperation>> references = [];
    private readonly Dictionary<IOperation, StorageUses> uses = [];

    public CancellationToken Cancellation => cancellation;

    /// <summary>An editor sees the source of other projects too, but a build does not, and both must give the same diagnostics.</summary>
    public bool Contains(SyntaxTree tree) => compilation.ContainsSyntaxTree(tree);

    public SemanticModel ModelOf(SyntaxTree tree)
    {
#pragma warning disable RS1030 // A helper may be in any file, and only that file's model can bind it.
        return models.TryGetValue(tree, out SemanticModel? model) ? model : models[tree] = compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
    }

    /// <summary>The body of a method, or the initializer of a field or property; null if the project has no source for it.</summary>
    public IOperation? CodeOf(ISymbol? symbol)
    {
        // Where the library itself is compiled these have source, but they are still to be taken on trust.
        if (symbol is null || symbol.ContainingType.IsRng() || symbol.ContainingType.Is("Exacta.Stats"))
            return null;

        symbol = symbol is IMethodSymbol method ? Implementation(method) : symbol.OriginalDefinition;
        if (symbol.DeclaringSyntaxReferences.FirstOrDefault() is not { } reference || !Contains(reference.SyntaxTree))
            return null;

        SyntaxNode? code = reference.GetSyntax(cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            TypeDeclarationSyntax or ParameterSyntax => null,
            var declaration => declaration,
        };
        return code is null ? null : ModelOf(code.SyntaxTree).GetOperation(code, cancellation);
    }

    /// <summary>The parameter as the body of its method knows it.</summary>
    public static IParameterSymbol Inside(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol method && Implementation(method).Parameters is var own && parameter.Ordinal < own.Length
            ? own[parameter.Ordinal]
            : parameter;

    /// <summary>Where a variable, field or property is named in the member that holds <paramref name="code"/>.</summary>
    public IEnumerable<IOperation> ReferencesTo(ISymbol variable, IOperation code)
    {
        IOperation root = code.AndAncestors().Last();
        if (!references.TryGetValue(root, out ILookup<ISymbol?, IOperation>? lookup))
            references[root] = lookup = root.Descendants().Where(part => part.Variable() is not null).ToLookup(Operations.Variable, SymbolEqualityComparer.Default);
        return lookup[variable];
    }

    /// <summary>What becomes of the storage that one expression denotes.</summary>
    public StorageUses UsesOf(IOperation storage) => uses.TryGetValue(storage, out StorageUses? known) ? known : uses[storage] = StorageUses.Of(storage, this);

    public IVariableDeclaratorOperation? DeclaratorOf(ILocalSymbol local, IOperation use) => local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
    {
        ForEachStatementSyntax loop => (use.SemanticModel?.GetOperation(loop, cancellation) as IForEachLoopOperation)?.LoopControlVariable as IVariableDeclaratorOperation,
        VariableDeclaratorSyntax declarator => use.SemanticModel?.GetOperation(declarator, cancellation) as IVariableDeclaratorOperation,
        _ => null,
    };

    /// <summary>The initial value of the variable that <paramref name="use"/> names, if it is never given another.</summary>
    public IOperation? OnlyValueOf(IOperation use) => use.Variable() switch
    {
        ILocalSymbol local when !ReferencesTo(local, use).Any(other => other.Store() is not null || other.IsAliased()) =>
            DeclaratorOf(local, use)?.GetVariableInitializer()?.Value,
        (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true }) and var member => (CodeOf(member) as ISymbolInitializerOperation)?.Value,
        _ => null,
    };

    private static IMethodSymbol Implementation(IMethodSymbol method) => method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
}
