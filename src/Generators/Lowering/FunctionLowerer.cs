using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

/// <summary>
/// Lowers one method. Whatever assigns inside an expression becomes a statement ahead of it, and a tuple becomes one
/// value for each item, so most members here deal in arrays of expressions that usually hold one.
/// </summary>
internal sealed partial class FunctionLowerer(BodyLowerer body)
{
    /// <summary>Where each local and parameter lives: variables, or elements for a reference into a span.</summary>
    private readonly Dictionary<ISymbol, Expression[]> places = new(SymbolEqualityComparer.Default);
    private readonly List<Parameter> parameters = [];
    private List<Statement> statements = [];
    private Expression[] tupleResult = [];
    private DataType? result;

    public Function LowerEntry(IMethodSymbol method, IOperation block)
    {
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            if (DataType.Of(parameter.Type) is { } type)
                places[parameter] = [AddParameter(parameter.Name, type)];
        }

        result = method.ReturnsVoid ? null : DataType.Double;
        return Finish(method.Name, block);
    }

    private Function Finish(string name, IOperation block)
    {
        LowerStatement(block);
        return new(name, [.. parameters], result, [.. statements]);
    }

    private Read AddParameter(string name, DataType type, bool byReference = false)
    {
        Variable variable = new(body.NextId(), name, type);
        parameters.Add(new(variable, byReference));
        return new(variable);
    }

    private Read AddLocal(string name, DataType type, Expression? value = null)
    {
        Variable variable = new(body.NextId(), name, type);
        statements.Add(new Declare(variable, value ?? Constant.Default(type)));
        return new(variable);
    }

    /// <summary>The value as it is now, whatever is assigned later.</summary>
    private Expression Freeze(Expression value) => value is Constant { Type.IsSpan: false } ? value : AddLocal("held", value.Type, value);

    /// <summary>The value in a form that is cheap to repeat, provided that nothing is assigned in between.</summary>
    private Expression Simple(Expression value) => value is Read ? value : Freeze(value);

    /// <summary>The same storage, whatever is assigned to its index later.</summary>
    private Expression FreezePlace(Expression place) =>
        place is Element element ? new Element(Freeze(element.Span), Freeze(element.Index)) : place;

    /// <summary>Collects the statements that <paramref name="lower"/> adds, instead of adding them here.</summary>
    private EquatableArray<Statement> Apart(Action lower)
    {
        List<Statement> outer = statements;
        statements = [];
        try
        {
            lower();
            return [.. statements];
        }
        finally
        {
            statements = outer;
        }
    }

    /// <summary>
    /// Lowers a later operand. If that takes statements, they would overtake the earlier operands, so
    /// <paramref name="freezeEarlier"/> runs first: <c>a + i++</c> becomes <c>held = a; old = i; i = i + 1; held + old</c>.
    /// </summary>
    private Expression[] After(Action freezeEarlier, Func<Expression[]> lowerLater)
    {
        Expression[] later = [];
        EquatableArray<Statement> needed = Apart(() => later = lowerLater());
        if (needed.Count > 0)
        {
            freezeEarlier();
            statements.AddRange(needed);
        }

        return later;
    }

    /// <summary>Lowers operands so that they take effect from left to right.</summary>
    private Expression[] InOrder(params IEnumerable<IOperation> operands)
    {
        Expression[] values = [];
        foreach (IOperation operand in operands)
        {
            Expression[] next = After(() => values = [.. values.Select(Freeze)], () => LowerItems(operand));
            values = [.. values, .. next];
        }

        return values;
    }

    /// <summary>The lowered type of a value, or of each item of a tuple.</summary>
    private DataType[] TypesOf(ITypeSymbol? type, SyntaxNode use) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple ? [.. tuple.TupleElements.Select(item => TypeOf(item.Type, use))] : [TypeOf(type, use)];

    private DataType TypeOf(ITypeSymbol? type, SyntaxNode use) => DataType.Of(type) ?? throw UnknownType(type, use);

    private DeclinedException UnknownType(ITypeSymbol? type, SyntaxNode use) => type.IsRng()
        ? body.Decline(use, "the random stream is copied or replaced", "Pass the simulator's own Rng by 'ref'.")
        : body.Decline(use, $"the type '{type?.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' has no form on lanes",
            "Use double, int, long or bool, a tuple of them, or a span or one-dimensional array of them.");

    private DeclinedException Unknown(IOperation operation)
    {
        const int Shown = 40;
        string source = operation.Syntax.ToString().Split('\r', '\n')[0];
        return body.Decline(operation.Syntax, $"'{(source.Length > Shown ? source.Substring(0, Shown) + "..." : source)}' has no form on lanes",
            "Write it with arithmetic, loops, conditionals, spans, and calls to Stats or Math.");
    }

    /// <summary>Throws, in the lowered body, where the condition holds.</summary>
    private void ThrowIf(Expression condition) => statements.Add(new If(condition, [new Throw()]));

    /// <summary>Adds <c>for (int i = 0; i &lt; count; i++)</c>.</summary>
    private void Repeat(Expression count, Action<Expression> lowerBody, int? label = null)
    {
        Variable counter = new(body.NextId(), "index", DataType.Int32);
        Read index = new(counter);
        statements.Add(new Loop(label ?? body.NextId(), [new Declare(counter, Constant.Of(0))], index.Below(count),
            Apart(() => lowerBody(index)), [new Assign(index, index.Plus(Constant.Of(1)))]));
    }
}
