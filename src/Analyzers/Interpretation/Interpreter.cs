namespace Exacta.Analyzers;

/// <summary>
/// Evaluates a lowered body, one replication at a time. The compiler must never run a user's code, so this is the only way
/// to learn what it computes. Each node becomes a delegate once, since a body is evaluated hundreds of times. No function
/// calls itself, so each variable has one home and no stack of frames is needed.
/// </summary>
internal sealed partial class Interpreter(LoweredBody body, StepBudget budget, ProbeDraws draws)
{
    // A statement returns one of these, or the label that it leaves.
    private const int Next = -2, Returned = -1;

    // Each call takes several frames of the compiler's own stack.
    private const int MaxCallDepth = 64;

    private readonly Dictionary<int, Home> homes = [];
    private readonly Routine?[] routines = new Routine?[body.Functions.Count];
    private readonly Dictionary<int, Slot> statics = [];
    private int callDepth;

    /// <summary>Runs the annotated method and returns its result, if it has one.</summary>
    /// <exception cref="RunFailedException">The method throws, runs out of steps, or needs something that is unknown.</exception>
    public double Run(IReadOnlyDictionary<string, Slot> arguments)
    {
        foreach (Parameter parameter in body.Entry.Parameters)
        {
            Slot given = arguments[parameter.Variable.Name], own = HomeOf(parameter.Variable).Slot;
            (own.Number, own.Whole, own.Span) = (given.Number, given.Whole, given.Span);
        }

        callDepth = 0;
        return Invoke(0).Number;
    }

    private Slot Invoke(int function)
    {
        if (++callDepth > MaxCallDepth)
            throw new RunFailedException("its helpers are nested too deeply");

        Routine routine = routines[function] ??= Translate(body.Functions[function]);
        RunFailedException.Unless(routine.Body() == Returned || !routine.HasResult);
        callDepth--;
        return routine.Result;
    }

    private Routine Translate(Function function)
    {
        Slot result = new();
        return new(Block(function.Body, result), result, function.Result is not null);
    }

    private Func<int> Block(EquatableArray<Statement> block, Slot result)
    {
        Func<int>[] steps = [.. block.Select(statement => Translate(statement, result))];
        int cost = 1 + block.Sum(statement => statement.Expressions.Sum(Size));
        return () =>
        {
            budget.Spend(cost);
            foreach (Func<int> step in steps)
            {
                int jump = step();
                if (jump != Next)
                    return jump;
            }

            return Next;
        };
    }

    private Func<int> Translate(Statement statement, Slot result)
    {
        switch (statement)
        {
            case Declare declare:
                return Store(HomeOf(declare.Variable), declare.Value, Next);
            case Assign { Target: Read target } assign:
                return Store(HomeOf(target.Variable), assign.Value, Next);
            case Assign { Target: Element target } assign:
                return Store(target, assign.Value);
            case Evaluate evaluate:
                return Store(new Home(), evaluate.Value, Next);
            case If branch:
                Func<long> condition = Whole(branch.Condition);
                Func<int> then = Block(branch.Then, result), otherwise = Block(branch.Else, result);
                return () => condition() != 0 ? then() : otherwise();
            case Loop loop:
                return Translate(loop, result);
            case Scope scope:
                Func<int> inner = Block(scope.Body, result);
                return () => inner() is var jump && jump == scope.Label ? Next : jump;
            case Exit exit:
                return () => exit.Label;
            case Return { Value: { } value }:
                return Store(new Home { Slot = result }, value, Returned);
            case Return:
                return () => Returned;
            case Throw:
                return () => throw RunFailedException.Thrown();
            default:
                throw Unknown(statement.GetType().Name);
        }
    }

    private Func<int> Translate(Loop loop, Slot result)
    {
        Func<int> start = Block(loop.Start, result), pass = Block([.. loop.Body, .. loop.Step], result);
        Func<long> condition = Whole(loop.Condition);
        int cost = Size(loop.Condition);
        return () =>
        {
            int jump = start();
            while (jump == Next && condition() != 0)
            {
                budget.Spend(cost);
                jump = pass();
            }

            return jump == loop.Label ? Next : jump;
        };
    }

    private Func<int> Store(Home home, Expression value, int then)
    {
        if (value.Type.IsSpan)
        {
            Func<View> span = Span(value);
            return () => { home.Slot.Span = span(); return then; };
        }

        if (value.Type == DataType.Double)
        {
            Func<double> number = Number(value);
            return () => { home.Slot.Number = number(); return then; };
        }

        Func<long> whole = Whole(value);
        return () => { home.Slot.Whole = whole(); return then; };
    }

    private Func<int> Store(Element target, Expression value)
    {
        Func<View> span = Span(target.Span);
        Func<long> index = Whole(target.Index);
        Func<long>? whole = value.Type == DataType.Double ? null : Whole(value);
        Func<double> stored = whole is null ? Number(value) : () => BitConverter.Int64BitsToDouble(whole());
        return () => { span()[index()] = stored(); return Next; };
    }

    private Func<Slot> Result(Call call)
    {
        // Arguments wait in slots of the call's own, since a later one may call the same function.
        EquatableArray<Parameter> parameters = body.Functions[call.Function].Parameters;
        Home[] targets = [.. parameters.Select(parameter => HomeOf(parameter.Variable))];
        Home[] passed = [.. parameters.Select((parameter, i) => parameter.ByReference ? HomeOf(((Read)call.Arguments[i]).Variable) : new())];
        Func<int>[] arguments = [.. Enumerable.Range(0, parameters.Count).Where(i => !parameters[i].ByReference).Select(i => Store(passed[i], call.Arguments[i], Next))];
        return () =>
        {
            foreach (Func<int> argument in arguments)
                argument();
            for (int i = 0; i < targets.Length; i++)
                targets[i].Slot = passed[i].Slot;
            return Invoke(call.Function);
        };
    }

    private Slot ValueOf(StaticField field)
    {
        if (field.Initializer is { } initializer && statics.TryGetValue(initializer, out Slot? known))
            return known;

        // A table that starts as zeros is filled somewhere else.
        Slot? value = field.Initializer is null ? null : Invoke(field.Initializer.Value);
        return value is null || (field.Type.IsSpan && value.Span.ToArray().All(item => BitConverter.DoubleToInt64Bits(item) == 0))
            ? throw new RunFailedException($"the value of '{field.Name}' is not known until the program runs")
            : statics[field.Initializer!.Value] = value;
    }

    private Home HomeOf(Variable variable) => homes.TryGetValue(variable.Id, out Home? home) ? home : homes[variable.Id] = new();

    private static int Size(Expression value) => 1 + value.Operands.Sum(Size);

    private static RunFailedException Unknown(string construct) => new($"the analyzer cannot evaluate '{construct}'");

    /// <summary>Where a variable lives now. A parameter passed by reference moves to its argument's slot.</summary>
    private sealed class Home
    {
        public Slot Slot = new();
    }

    private sealed record Routine(Func<int> Body, Slot Result, bool HasResult);
}
