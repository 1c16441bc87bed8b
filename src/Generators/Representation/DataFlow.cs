namespace Exacta.Compiler;

/// <summary>How a statement touches the code around it.</summary>
internal static class DataFlow
{
    /// <summary>Whether it can leave a function, loop or scope that it does not hold.</summary>
    public static bool JumpsOut(this Statement statement) => statement.LabelsLeft().Any();

    /// <summary>The labels outside it that it can leave. A return leaves <see cref="Return.Label"/>.</summary>
    public static IEnumerable<int> LabelsLeft(this Statement statement) => statement switch
    {
        Exit exit => [exit.Label],
        Return => [Return.Label],
        _ => statement.Children.SelectMany(LabelsLeft).Where(label => label != ((statement as Loop)?.Label ?? (statement as Scope)?.Label)),
    };

    /// <summary>The variables that it names but does not declare.</summary>
    public static IEnumerable<Variable> OuterVariables(this Statement statement) =>
        statement.AllExpressions().OfType<Read>().Select(read => read.Variable).Except(statement.Tree().OfType<Declare>().Select(declare => declare.Variable));

    /// <summary>The variables that it assigns or passes by reference.</summary>
    public static IEnumerable<Variable> AssignedVariables(this Statement statement, Func<Call, Function> calleeOf) =>
        statement.Tree().OfType<Assign>().Select(assign => assign.Target)
            .Concat(statement.AllExpressions().OfType<Call>().SelectMany(call => call.Arguments.Where((_, i) => calleeOf(call).Parameters[i].ByReference)))
            .OfType<Read>().Select(read => read.Variable);
}
