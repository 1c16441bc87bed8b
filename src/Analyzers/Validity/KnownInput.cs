using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers;

/// <summary>A known input of either method, and what the code shows of the values it expects.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its lowered type.</param>
/// <param name="Choices">The only values worth trying: its default, or the members of its enum. Empty if it could be anything.</param>
/// <param name="IsUsed">Whether its value matters at all.</param>
/// <param name="IsSimulated">Whether the simulator takes it.</param>
/// <param name="IsMatrix">Whether it is a span that is read as several columns.</param>
internal sealed record KnownInput(string Name, DataType Type, double[] Choices, bool IsUsed, bool IsSimulated, bool IsMatrix)
{
    public static List<KnownInput> Of(ReplicatedMethod simulator, ReplicatedMethod statistic)
    {
        ReplicatedMethod[] methods = [simulator, statistic];
        List<KnownInput> inputs = [];
        foreach (IGrouping<string, IParameterSymbol> twins in methods.SelectMany(method => method.Parameters(InputRole.Known)).GroupBy(parameter => parameter.Name))
        {
            if (DataType.Of(twins.First().Type) is not { } type)
                continue;

            string name = twins.Key;
            (LoweredBody Body, Variable Variable)[] uses = [.. methods.Select(method => method.Lowering.Body!).SelectMany(body =>
                body.Entry.Parameters.Where(parameter => parameter.Variable.Name == name).Select(parameter => (body, parameter.Variable)))];
            inputs.Add(new(name, type, ChoicesFor(twins),
                IsUsed: uses.Any(use => Expressions(use.Body.Entry).Contains(new Read(use.Variable))) || simulator.Inputs.Any(input => input.Nuisance?.Length == name),
                IsSimulated: simulator.Inputs.Any(input => input.Name == name),
                IsMatrix: type.IsSpan && uses.Any(use => IsReadAsMatrix(use.Body, use.Variable))));
        }

        return inputs;
    }

    private static double[] ChoicesFor(IEnumerable<IParameterSymbol> twins)
    {
        IEnumerable<object?> values = twins.FirstOrDefault(parameter => parameter.HasExplicitDefaultValue) is { } optional ? [optional.ExplicitDefaultValue]
            : twins.First().Type is { TypeKind: TypeKind.Enum } kinds ? kinds.GetMembers().OfType<IFieldSymbol>().Select(member => member.ConstantValue)
            : twins.First().Type.SpecialType == SpecialType.System_Boolean ? [true, false]
            : [];
        return [.. values.OfType<IConvertible>().Select(value => value.ToDouble(System.Globalization.CultureInfo.InvariantCulture))];
    }

    /// <summary>Whether the span is a design, has its length divided, or is indexed at a product, here or in a helper.</summary>
    private static bool IsReadAsMatrix(LoweredBody body, Variable span)
    {
        Expression[] all = [.. body.Functions.SelectMany(Expressions)];
        Declare[] declarations = [.. body.Functions.SelectMany(function => function.Body).SelectMany(statement => statement.Tree()).OfType<Declare>()];

        // The variables that are given a value of some kind, or one of each other.
        HashSet<int> Holders(Func<Expression, HashSet<int>, bool> holds, params int[] first)
        {
            (Variable Variable, Expression Value)[] flows =
            [
                .. declarations.Select(declare => (declare.Variable, declare.Value)),
                .. all.OfType<Call>().SelectMany(call => body.Functions[call.Function].Parameters.Zip(call.Arguments, (parameter, argument) => (parameter.Variable, argument))),
            ];
            HashSet<int> found = [.. first];
            for (int before = -1; found.Count > before;)
            {
                before = found.Count;
                found.UnionWith([.. flows.Where(flow => holds(flow.Value, found)).Select(flow => flow.Variable.Id)]);
            }

            return found;
        }

        static bool IsAmong(Expression value, HashSet<int> ids) => value is Read read && ids.Contains(read.Variable.Id);
        static bool IsProduct(Expression value, HashSet<int> ids) =>
            value.Type.IsInteger && value.Tree().Any(part => part is Binary { Operator: BinaryOperator.Multiply } || IsAmong(part, ids));

        HashSet<int> aliases = Holders(IsAmong, span.Id), products = Holders(IsProduct);
        return all.Any(part => part switch
        {
            IntrinsicCall call => call.Intrinsic.Roles[0] == Role.Design && IsAmong(call.Arguments[0], aliases),
            Binary { Operator: BinaryOperator.Divide, Left: Length length, Right: not Constant } => IsAmong(length.Span, aliases),
            Element element => IsAmong(element.Span, aliases) && IsProduct(element.Index, products),
            Slice slice => IsAmong(slice.Span, aliases) && IsProduct(slice.Start, products),
            _ => false,
        });
    }

    private static IEnumerable<Expression> Expressions(Function function) => function.Body.SelectMany(statement => statement.AllExpressions());
}
