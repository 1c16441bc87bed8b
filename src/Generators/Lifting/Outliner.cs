namespace Exacta.Compiler;

/// <summary>
/// Moves the loops of a long function into functions of their own. The JIT stops inlining the lanes' operators after about
/// 200 of them in one method, and each one past that costs ten times as much.
/// </summary>
internal sealed class Outliner
{
    /// <summary>The weight up to which a function is left whole.</summary>
    private const int Budget = 110;

    /// <summary>The weight up to which a helper with no loop is inlined into its callers.</summary>
    private const int InlineBudget = 30;

    // Far above any number that lowering hands out, for variables and sites alike.
    private int nextId = 1 << 30;
    private readonly List<Function> functions;

    private Outliner(LoweredBody body) => functions = [.. body.Functions];

    public static LoweredBody Apply(LoweredBody body)
    {
        Outliner outliner = new(body);
        for (int i = 0; i < body.Functions.Count; i++)
        {
            Function function = body.Functions[i];
            outliner.functions[i] = function with { Body = outliner.Lighten(function.Body, function) };
        }

        return new([.. outliner.functions]);
    }

    public static bool IsInlined(Function function, IReadOnlyList<Function> functions) =>
        !function.Body.Any(statement => statement.Tree().OfType<Loop>().Any()) && Weight(function.Body, functions) <= InlineBudget;

    /// <summary>Roughly, the operations on lanes. Plain integer arithmetic is taken to be on counters, which stay scalar.</summary>
    private static int Weight(IEnumerable<Statement> statements, IReadOnlyList<Function> functions) => statements.Sum(statement =>
        3 * statement.Tree().Count(inner => inner is If or Exit) + statement.AllExpressions().Sum(part => part switch
        {
            Call call => IsInlined(functions[call.Function], functions) ? Weight(functions[call.Function].Body, functions) : 0,
            Draw or IntrinsicCall => 2,
            Binary binary => binary.Left.Type.IsInteger ? 0 : 1,
            Constant constant => constant.Type == DataType.Double ? 1 : 0,
            Unary or Cast or Conditional => 1,
            _ => 0,
        }));

    private EquatableArray<Statement> Lighten(EquatableArray<Statement> statements, Function owner) =>
        Weight(statements, functions) <= Budget ? statements : Split(statements, owner);

    private EquatableArray<Statement> Split(EquatableArray<Statement> statements, Function owner) => [.. statements.Select(statement => statement switch
    {
        Loop loop => Outline(loop with { Body = Lighten(loop.Body, owner) }, owner),
        If branch => branch with { Then = Split(branch.Then, owner), Else = Split(branch.Else, owner) },
        Scope scope => scope with { Body = Split(scope.Body, owner) },
        _ => statement,
    })];

    /// <summary>
    /// <c>for (...) sum += x[i];</c> becomes <c>Part(x, ref sum);</c>, which works on a local copy of the sum so that it can
    /// stay in a register. A loop stays where it is if a copy could miss a write through an alias.
    /// </summary>
    private Statement Outline(Loop loop, Function owner)
    {
        Variable[] outer = [.. loop.OuterVariables()];
        Variable[] assigned = [.. outer.Intersect(loop.AssignedVariables(call => functions[call.Function]))];
        return loop.JumpsOut() || assigned.Any(variable => variable.Type.IsSpan) || owner.Parameters.Any(p => p.ByReference && outer.Contains(p.Variable))
            ? loop with { Body = Split(loop.Body, owner) }
            : CallOf(loop, owner, outer, assigned);
    }

    private Evaluate CallOf(Loop loop, Function owner, Variable[] outer, Variable[] assigned)
    {
        Variable[] read = [.. outer.Except(assigned)], results = [.. assigned.Select(variable => variable with { Id = nextId++, Name = variable.Name + "Result" })];
        functions.Add(new(
            owner.Name + "Loop",
            [.. read.Select(variable => new Parameter(variable)), .. results.Select(variable => new Parameter(variable, ByReference: true))],
            null,
            [
                .. assigned.Zip(results, (local, result) => new Declare(local, new Read(result))),
                loop,
                .. assigned.Zip(results, (local, result) => new Assign(new Read(result), new Read(local))),
            ]));
        return new Evaluate(new Call(DataType.Double, functions.Count - 1, [.. read.Concat(assigned).Select(variable => new Read(variable))], new(nextId++)));
    }
}
