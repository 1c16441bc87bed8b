using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Checks the known inputs and the ranges at a call of a generated test.</summary>
internal static class ArgumentRules
{
    public static IEnumerable<Diagnostic> Check(GeneratedCall call, Sources sources)
    {
        foreach (Input input in call.Test.SimulatorInputs)
        {
            if (call.Argument(input.Name) is not { } argument)
                continue;
            if ((input.Role == InputRole.Known ? CheckKnown(input, argument, call, sources) : CheckRange(input, argument)) is { } diagnostic)
                yield return diagnostic;
        }
    }

    private static Diagnostic? CheckKnown(Input input, IOperation argument, GeneratedCall call, Sources sources)
    {
        if (call.Test.SimulatorInputs.Concat(call.Test.StatisticInputs).Any(twin => twin.Name == input.Name && (twin.IsEstimated || twin.IsConditioned)))
            return null;

        Input? source = call.Test.StatisticInputs.FirstOrDefault(sample => sample.Role == InputRole.Sample
            && call.Argument(sample.Name) is { } observed && new SampleFlow(observed, call.Call, sources).Reaches(argument));
        IEnumerable<Location> declaration = call.Test.Simulator!.Parameters.First(parameter => parameter.Name == input.Name).Locations
            .Where(location => location.SourceTree is { } tree && sources.Contains(tree));
        return source is null ? null : Diagnostic.Create(Rules.InputFromSample, argument.Syntax.GetLocation(), declaration, input.Name, source.Name);
    }

    private static Diagnostic? CheckRange(Input input, IOperation argument)
    {
        if (input.Role != InputRole.Nuisance || !argument.Type.AsNotNullable().Is("Exacta.Interval"))
            return null;

        IOperation range = argument.WithoutConversions();
        IEnumerable<IOperation> ends = range is ITupleOperation tuple ? tuple.Elements
            : (range as IObjectCreationOperation)?.Arguments.OrderBy(end => end.Parameter?.Ordinal).Select(end => end.Value) ?? [];
        if (ends.Select(end => end.Number()).ToList() is not [{ } low, { } high] || low <= high)
            return null;

        return low > high
            ? Diagnostic.Create(Rules.InvalidRange, range.Syntax.GetLocation(), FixData.Of(FixData.Reversed), $"The range of '{input.Name}' is reversed", "Put the lower end first")
            : Diagnostic.Create(Rules.InvalidRange, range.Syntax.GetLocation(), $"The range of '{input.Name}' has a NaN end", "Give two numbers");
    }

    private static ITypeSymbol? AsNotNullable(this ITypeSymbol? type) => type.Is("System.Nullable`1") ? ((INamedTypeSymbol)type!).TypeArguments[0] : type;
}
