namespace Exacta.Compiler;

internal abstract record Statement
{
    /// <summary>The expressions that this statement holds itself.</summary>
    public IEnumerable<Expression> Expressions => this switch
    {
        Declare s => [s.Value],
        Assign s => [s.Target, s.Value],
        Evaluate s => [s.Value],
        If s => [s.Condition],
        Loop s => [s.Condition],
        Return { Value: { } value } => [value],
        _ => [],
    };

    public IEnumerable<Statement> Children => this switch
    {
        If s => s.Then.Concat(s.Else),
        Loop s => s.Start.Concat(s.Body).Concat(s.Step),
        Scope s => s.Body,
        _ => [],
    };

    /// <summary>This statement and all those inside it.</summary>
    public IEnumerable<Statement> Tree() => [this, .. Children.SelectMany(child => child.Tree())];

    /// <summary>Every expression in <see cref="Tree"/>, at any depth.</summary>
    public IEnumerable<Expression> AllExpressions() => Tree().SelectMany(s => s.Expressions).SelectMany(e => e.Tree());
}

/// <summary>A variable, in scope to the end of the list that holds this statement.</summary>
internal sealed record Declare(Variable Variable, Expression Value) : Statement;

/// <summary>A store to a <see cref="Read"/> or an <see cref="Element"/>. Evaluating the target has no effect.</summary>
internal sealed record Assign(Expression Target, Expression Value, Site Site = default) : Statement;

internal sealed record Evaluate(Expression Value) : Statement;

internal sealed record If(Expression Condition, EquatableArray<Statement> Then, EquatableArray<Statement> Else = default) : Statement;

/// <summary>Any loop, as <c>for (Start; Condition; Step) Body</c>. To continue is to exit a <see cref="Scope"/> in the body.</summary>
internal sealed record Loop(
    int Label, EquatableArray<Statement> Start, Expression Condition, EquatableArray<Statement> Body, EquatableArray<Statement> Step) : Statement;

/// <summary>A block that can be left early.</summary>
internal sealed record Scope(int Label, EquatableArray<Statement> Body) : Statement;

/// <summary>Leaves the enclosing <see cref="Loop"/> or <see cref="Scope"/> with this label.</summary>
internal sealed record Exit(int Label) : Statement;

internal sealed record Return(Expression? Value, Site Site = default) : Statement
{
    /// <summary>Stands for the function itself among the labels that a jump can leave.</summary>
    public const int Label = -1;
}

/// <summary>Throws. What it throws is not kept: the runtime runs the user's own method to find out.</summary>
internal sealed record Throw : Statement;
