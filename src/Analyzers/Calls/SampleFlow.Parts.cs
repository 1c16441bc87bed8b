using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

// A tuple or an object often holds the sample, or an estimate, beside things that owe nothing to it: a regressor, a length.
// Where the code shows how one part was made, only that is followed. Each member here returns null where it does not.
internal sealed partial class SampleFlow
{
    private const int MaxHops = 8;

    /// <summary>What was passed for the parameters of the helpers that have been entered for one part of their result.</summary>
    private readonly Dictionary<ISymbol, IOperation> arguments = new(SymbolEqualityComparer.Default);

    /// <summary>The values behind <c>summary.Size</c>.</summary>
    private List<IOperation>? Member(IOperation value) =>
        value is IMemberReferenceOperation { Instance: { } whole, Member: var member } && value.Variable() is not null && !StoresBefore(value, value).Any()
            ? Part(whole, member.Name, TuplePosition(member), MaxHops)
            : null;

    /// <summary>The values that <c>(a, b) = ...</c> gives to one variable.</summary>
    private List<IOperation>? Deconstructed(IOperation store, IOperation variable) =>
        store is IDeconstructionAssignmentOperation assignment
        && ((assignment.Target as IDeclarationExpressionOperation)?.Expression ?? assignment.Target) is ITupleOperation targets
            ? Part(assignment.Value, null, targets.Elements.TakeWhile(target => !target.DescendantsAndSelf().Any(part => part.Variable().IsSameAs(variable.Variable()))).Count(), MaxHops)
            : null;

    private List<IOperation>? Part(IOperation? whole, string? name, int position, int hops) => hops == 0 ? null : whole?.WithoutConversions() switch
    {
        ITupleOperation tuple => position >= 0 && position < tuple.Elements.Length ? [tuple.Elements[position]] : null,
        IObjectCreationOperation creation => Named(creation.Arguments, creation.Initializer?.Initializers ?? [], name),
        IAnonymousObjectCreationOperation creation => Named([], creation.Initializers, name),
        IInvocationOperation call => Returned(call, name, position, hops),
        { } variable => Part(sources.OnlyValueOf(variable), name, position, hops - 1),
        null => null,
    };

    // A constructor's parameter is taken to fill the member that has its name.
    private static List<IOperation>? Named(IEnumerable<IArgumentOperation> passed, IEnumerable<IOperation> settings, string? name) =>
        (settings.OfType<ISimpleAssignmentOperation>().FirstOrDefault(setting => setting.Target.Variable()?.Name == name)?.Value
            ?? passed.FirstOrDefault(argument => string.Equals(argument.Parameter?.Name, name, StringComparison.OrdinalIgnoreCase))?.Value) is { } value
            ? [value]
            : null;

    private List<IOperation>? Returned(IInvocationOperation call, string? name, int position, int hops)
    {
        if (call.Instance is not null || sources.CodeOf(call.TargetMethod) is not { } body
            || body.Descendants().OfType<IReturnOperation>().Where(exit => !exit.AndAncestors().OfType<IAnonymousFunctionOperation>().Any()).ToList() is not [var only])
        {
            return null;
        }

        foreach (IArgumentOperation argument in call.Arguments.Where(argument => argument.Parameter is not null))
            arguments[Sources.Inside(argument.Parameter!)] = argument.Value;
        return Part(only.ReturnedValue, name, position, hops - 1);
    }

    private static int TuplePosition(ISymbol member) => member is IFieldSymbol { CorrespondingTupleField: { } item }
        ? member.ContainingType.TupleElements.TakeWhile(element => element.CorrespondingTupleField?.Name != item.Name).Count()
        : -1;
}
