using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>
/// Says whether a value was computed from the values of an observed sample. It walks back from the value through the
/// stores that come before it in the source, through initializers and through helpers.
/// </summary>
internal sealed partial class SampleFlow
{
    private readonly List<IOperation> names = [];
    private readonly Sources sources;
    private readonly IOperation caller;

    /// <summary>Where the sample last changed before the test. What was read from it earlier was other data.</summary>
    private readonly int settledAt;

    public SampleFlow(IOperation sample, IOperation call, Sources sources)
    {
        this.sources = sources;
        caller = call.AndAncestors().Last();
        for (IOperation? name = Whole(sample); name is not null && names.Count < MaxHops; name = sources.OnlyValueOf(name) is { } value ? Whole(value) : null)
        {
            // Two calls of one method may give different data, and a variable stands for what it was given.
            if (name.Variable() is null && !(names.Count == 0 && name is IImplicitIndexerReferenceOperation or IArrayElementReferenceOperation or IPropertyReferenceOperation))
                break;
            names.Add(name);
        }

        settledAt = names.Take(1).SelectMany(name => StoresBefore(Root(name), call)).Select(store => store.Syntax.Span.End).Append(0).Max();
    }

    public bool Reaches(IOperation value)
    {
        HashSet<IOperation> seen = [];
        Stack<IOperation> pending = new([value]);
        while (names.Count > 0 && pending.Count > 0)
        {
            sources.Cancellation.ThrowIfCancellationRequested();
            IOperation part = pending.Pop();
            if (!seen.Add(part) || part is INameOfOperation || part.ConstantValue.HasValue || IsUnread(part))
                continue;
            if (names.Any(name => IsSamePlace(name, part)))
            {
                if (part.Syntax.SpanStart >= settledAt || part.AndAncestors().Last() != caller)
                    return true;
                continue;
            }

            foreach (IOperation origin in Origins(part))
                pending.Push(origin);
        }

        return false;
    }

    /// <summary>What a value is made from.</summary>
    private IEnumerable<IOperation> Origins(IOperation value)
    {
        if (value is ILocalReferenceOperation or IParameterReferenceOperation)
            return Definitions(value).Concat(arguments.TryGetValue(value.Variable()!, out IOperation? passed) ? [passed] : []);
        if (Member(value) is { } parts)
            return parts;

        IEnumerable<IOperation?> origins = value.ChildOperations;
        if (value.Variable() is { } member)
            origins = origins.Concat(StoresBefore(value, value).Where(store => store.Syntax.SpanStart >= settledAt)).Append(sources.OnlyValueOf(value));
        if (value.Callee() is { } helper && sources.CodeOf(helper) is { } body)
            origins = origins.Concat(body.Descendants().OfType<IReturnOperation>().Select(exit => exit.ReturnedValue));
        return origins.OfType<IOperation>();
    }

    private IEnumerable<IOperation> Definitions(IOperation use)
    {
        foreach (IOperation store in StoresBefore(use, use).OrderByDescending(store => store.Syntax.SpanStart))
        {
            IOperation? assigned = store is ISimpleAssignmentOperation { Target: ILocalReferenceOperation or IParameterReferenceOperation } plain ? plain.Value : null;
            foreach (IOperation value in Deconstructed(store, use) ?? [assigned ?? store])
                yield return value;

            // A count is computed from the sample as much as a sum is: if (y[i] > 0) count++.
            IOperation[] around = [.. store.AndAncestors().Skip(1).Except(use.AndAncestors())];
            foreach (IConditionalOperation branch in around.OfType<IConditionalOperation>())
                yield return branch.Condition;

            // An assignment that always runs hides everything before it.
            if (assigned is not null && around is [IExpressionStatementOperation])
                yield break;
        }

        if (use is ILocalReferenceOperation { Local: var local } && sources.DeclaratorOf(local, use) is { } declarator
            && (declarator.Parent is IForEachLoopOperation loop ? loop.Collection : declarator.GetVariableInitializer()?.Value) is { } first)
        {
            yield return first;
        }
    }

    /// <summary>The assignments and calls, ending before <paramref name="point"/>, that change a variable or its contents.</summary>
    private IEnumerable<IOperation> StoresBefore(IOperation name, IOperation point)
    {
        if (name.Variable() is not { } variable)
            return [];

        return sources.ReferencesTo(variable, point)
            .Where(use => IsSamePlace(name, use))
            .Select(use => use.Store() ?? (use.IsAliased() && use.Parent is IArgumentOperation ? use.Parent : ContentStore(use)))
            .Select(store => store is IArgumentOperation ? store.Parent : store)
            .OfType<IOperation>()
            .Where(store => store.Syntax.Span.End <= point.Syntax.SpanStart);
    }

    private IOperation? ContentStore(IOperation use)
    {
        if (use.Type is not { } type || !(type.IsReferenceType || type.IsSpan()) || sources.UsesOf(use).Writes is not [var write, ..])
            return null;

        // The write is in this very expression, or else in a helper that it calls.
        return use.AndAncestors().Contains(write) ? write.Store() ?? write : use.AndAncestors().OfType<IInvocationOperation>().FirstOrDefault();
    }

    /// <summary>Whether only the length of the value is used, here or by the helper that it is passed to.</summary>
    private bool IsUnread(IOperation value) => StorageUses.IsOnlyMeasured(value)
        || (value.WithConversions().Parent is IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation call }
            && (value.Type.IsSpan() || value.Type is IArrayTypeSymbol) && sources.CodeOf(call.TargetMethod) is not null && !StorageUses.Of(parameter, sources).MayBeRead);

    /// <summary>The expression without the conversions and copies that keep all its values.</summary>
    private static IOperation Whole(IOperation value) => value.WithoutConversions() switch
    {
        IInvocationOperation { TargetMethod.Name: "AsSpan" or "ToArray" } call when call.ChildOperations.ToList() is [var only] => Whole((only as IArgumentOperation)?.Value ?? only),
        ICollectionExpressionOperation { Elements: [ISpreadOperation spread] } => Whole(spread.Operand),
        var other => other,
    };

    private static IOperation Root(IOperation name) => name.DescendantsAndSelf().FirstOrDefault(part => part.Variable() is not null) ?? name;

    // Two parts of one table, such as data.X and data.Y, are different samples.
    private static bool IsSamePlace(IOperation name, IOperation other) => name.Kind == other.Kind && name.Variable().IsSameAs(other.Variable())
        && (name.Variable() is not null && !name.ChildOperations.Any(part => part is not IInstanceReferenceOperation)
            ? !other.ChildOperations.Any(part => part is not IInstanceReferenceOperation)
            : SyntaxFactory.AreEquivalent(name.Syntax, other.Syntax));
}
