using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>
/// What becomes of the contents of a span, an array or an object, followed through views, local aliases and helpers.
/// Where the trail is lost it is assumed to be read and perhaps written, so both "never" and "surely" can be trusted.
/// </summary>
internal sealed class StorageUses
{
    private static readonly HashSet<string> Sizes = ["Length", "LongLength", "Count", "IsEmpty", "GetLength"];
    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddRange", "Clear", "Dequeue", "Enqueue", "Fill", "Insert", "Pop", "Push", "Remove", "RemoveAt", "Reverse", "Sort", "TryAdd",
    ];

    private readonly Sources sources;
    private readonly List<IOperation> writes = [];
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);
    private readonly Stack<IOperation> views = [];

    private StorageUses(Sources sources) => this.sources = sources;

    public bool MayBeRead { get; private set; }

    public bool MayBeWritten { get => field || writes.Count > 0; private set; }

    /// <summary>The places that surely write to it.</summary>
    public IReadOnlyList<IOperation> Writes => writes;

    public static StorageUses Of(IParameterSymbol parameter, Sources sources)
    {
        StorageUses uses = new(sources);
        uses.FollowParameter(parameter);
        return uses.Finish();
    }

    /// <summary>Starts from one expression that denotes the storage.</summary>
    public static StorageUses Of(IOperation storage, Sources sources)
    {
        StorageUses uses = new(sources);
        uses.views.Push(storage);
        return uses.Finish();
    }

    /// <summary>Whether the expression is used for its length alone.</summary>
    public static bool IsOnlyMeasured(IOperation storage) => storage.WithConversions().Parent switch
    {
        IPropertyReferenceOperation property => Sizes.Contains(property.Property.Name) && IsFramework(property.Property),
        IInvocationOperation call => Sizes.Contains(call.TargetMethod.Name) && IsFramework(call.TargetMethod),
        IArgumentOperation { Parent: IInvocationOperation call } when call.TargetMethod.ContainingType.Is("System.Linq.Enumerable") =>
            call is { TargetMethod.Name: "Count", Arguments.Length: 1 } || IgnoresElements(call),
        _ => false,
    };

    // As in y.Select((_, t) => t).
    private static bool IgnoresElements(IInvocationOperation call) =>
        call is { TargetMethod.Name: "Select", Arguments: [_, { Value: IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } }] }
        && !lambda.Descendants().OfType<IParameterReferenceOperation>().Any(use => use.Parameter.IsSameAs(lambda.Symbol.Parameters.FirstOrDefault()));

    private static bool IsFramework(ISymbol member) => member.IsIn("System") || member.IsIn("System.Collections.Generic");

    private StorageUses Finish()
    {
        while (views.Count > 0)
            Classify(views.Pop());
        return this;
    }

    private void Classify(IOperation view)
    {
        if (IsOnlyMeasured(view))
            return;

        switch (view.Parent)
        {
            case INameOfOperation or ISimpleAssignmentOperation { Target: IDiscardOperation }:
            case ISimpleAssignmentOperation replaced when replaced.Target == view:
                break;
            case IConversionOperation conversion:
                views.Push(conversion);
                break;
            case IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IPropertyReferenceOperation or IFieldReferenceOperation:
                ClassifyPart(view.Parent, view);
                break;
            case IInvocationOperation call:
                ClassifyMethod(call, view);
                break;
            case IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation call }:
                ClassifyArgument(call, parameter, view);
                break;
            case IVariableInitializerOperation when view.Initialized() is { } alias:
                Follow(alias, view);
                break;
            case IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation { Symbol.RefKind: RefKind.None } } or ISpreadOperation:
                MayBeRead = true;
                break;
            default:
                Escape(view);
                break;
        }
    }

    /// <summary>An element, a member or a range.</summary>
    private void ClassifyPart(IOperation part, IOperation whole)
    {
        bool isCopy = part is IArrayElementReferenceOperation { Indices: [var index] } && index.Type.Is("System.Range");
        if (part.Store() is { } store)
        {
            if (!IsThreadSafe(whole.Type))
                writes.Add(part);
            MayBeRead |= store is ICompoundAssignmentOperation or IIncrementOrDecrementOperation;
        }
        else if (!isCopy && (part.Type.IsSpan() || part.Type is IArrayTypeSymbol))
        {
            views.Push(part);
        }
        else
        {
            MayBeRead = true;
            MayBeWritten |= part.IsAliased();
        }
    }

    private void ClassifyMethod(IInvocationOperation call, IOperation view)
    {
        IMethodSymbol method = call.TargetMethod;
        if (method.Name == "Slice" && view.Type.IsSpan())
            views.Push(call);
        else if (method.Name is "CopyTo" or "TryCopyTo" or "ToArray" && IsFramework(method))
            MayBeRead = true;
        else if (Mutators.Contains(method.Name) && IsFramework(method))
            writes.Add(call);
        else
            Escape(view);
    }

    private void ClassifyArgument(IInvocationOperation call, IParameterSymbol parameter, IOperation view)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isArrayMethod = method.ContainingType.Is("System.Array");
        if (sources.CodeOf(method) is not null && !method.IsVirtual && !method.IsOverride)
        {
            FollowParameter(parameter);
        }
        else if (method.Name == "AsSpan" && IsFramework(method))
        {
            views.Push(call);
        }
        else if (isArrayMethod ? (Mutators.Contains(method.Name) && parameter.Name is "array" or "keys" or "items") || parameter.Name == "destinationArray"
            : parameter.Type.Is("System.Span`1") && (method.ReturnsVoid || method.IsIn("Exacta")))
        {
            writes.Add(call);
            MayBeRead = true;
        }
        else
        {
            Escape(view);
        }
    }

    private void FollowParameter(IParameterSymbol parameter)
    {
        if (sources.CodeOf(parameter.ContainingSymbol) is { } body)
            Follow(Sources.Inside(parameter), body);
        else
            MayBeRead = MayBeWritten = true;
    }

    private void Follow(ISymbol variable, IOperation code)
    {
        if (!followed.Add(variable))
            return;

        IOperation[] uses = [.. sources.ReferencesTo(variable, code)];
        IOperation[] replacements = [.. uses.Select(use => use.Store()).OfType<IOperation>().Where(store => !IsReslicing(store, variable))];
        foreach (IOperation use in uses)
        {
            // Once the variable has been given other storage, a use may be of either.
            IOperation[] earlier = [.. replacements.Where(store => store.Syntax.Span.End <= use.Syntax.SpanStart)];
            if (earlier.Length == 0)
                views.Push(use);
            else if (!IsOnlyMeasured(use) && !(earlier is [var only] && IsFreshArrayFor(use, only)))
                Escape(use);
        }
    }

    // As in y = y[1..], which is still the same storage.
    private static bool IsReslicing(IOperation store, ISymbol variable) =>
        store is ISimpleAssignmentOperation { Value: var value } && value.Type.IsSpan()
        && variable.IsSameAs(((value as IInvocationOperation)?.Instance ?? (value as IImplicitIndexerReferenceOperation)?.Instance)?.Variable());

    // As in y = new double[n], in a block around the use.
    private static bool IsFreshArrayFor(IOperation use, IOperation store) =>
        store is ISimpleAssignmentOperation assignment && assignment.Value.WithoutConversions() is IArrayCreationOperation
        && use.AndAncestors().Contains(store.Parent?.Parent);

    private void Escape(IOperation view)
    {
        MayBeRead = true;
        MayBeWritten |= !view.Type.Is("System.ReadOnlySpan`1");
    }

    private static bool IsThreadSafe(ITypeSymbol? type) => type.IsIn("System.Collections.Concurrent") || type.IsIn("System.Threading");
}
