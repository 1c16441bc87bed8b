namespace Exacta.Compiler;

/// <summary>
/// Finds work that every replication would do alike, and that costs more than reading its results back. The emitter asks
/// only outside all masks, where every block of replications reaches the same work in the same order.
/// </summary>
internal static class Hoisting
{
    /// <summary>Whether a number can be kept in place of computing it.</summary>
    public static bool IsHoistable(this Instance instance, Expression value) =>
        value is IntrinsicCall or Call && !value.Type.IsSpan && !instance.IsVarying(value)
        && instance.ResultsOf(new Evaluate(value), mayWriteSpans: false) is [];

    /// <summary>The outer variables, numbers or spans, that a loop or a call changes; null if it is not to be hoisted.</summary>
    /// <param name="instance">The function that holds it.</param>
    /// <param name="statement">The work.</param>
    /// <param name="mayWriteSpans">False inside a loop, where keeping a whole span for each pass could cost more than the work.</param>
    public static IReadOnlyList<Variable>? ResultsOf(this Instance instance, Statement statement, bool mayWriteSpans)
    {
        if (statement is not (Loop or Evaluate) || statement.JumpsOut() || !IsCostly(instance, statement)
            || instance.Reaches([statement], (owner, part) => !part.Type.IsSpan && owner.IsVarying(part)))
        {
            return null;
        }

        Variable[] outer = [.. statement.OuterVariables()];
        Variable[] assigned = [.. outer.Intersect(statement.AssignedVariables(call => instance.CalleeOf(call).Function))];
        Memory[] written = [.. WrittenBy(instance, [statement])];
        Variable[] changed = [.. outer.Where(span => span.Type.Shape == Shape.Span && written.Any(instance.CellOf(span).Memory.MayOverlap))];
        return assigned.Any(variable => variable.Type.IsSpan) || (changed.Length > 0 && !mayWriteSpans) ? null : [.. assigned, .. changed];
    }

    private static bool IsCostly(Instance instance, Statement statement) =>
        statement is Loop || instance.Reaches([statement], (owner, part) =>
            part is IntrinsicCall { Intrinsic.Family: Family.Function or Family.Statistic }
            || (part is Call call && owner.CalleeOf(call).Function.Body.Any(inner => inner.Tree().OfType<Loop>().Any())));

    private static IEnumerable<Memory> WrittenBy(Instance instance, IEnumerable<Statement> statements)
    {
        foreach (Statement statement in statements.SelectMany(statement => statement.Tree()))
        {
            if (statement is Assign { Target: Element element })
                yield return instance.MemoryOf(element.Span);

            foreach (Memory memory in statement.Expressions.SelectMany(value => value.Tree()).SelectMany(part => part switch
            {
                IntrinsicCall call => call.Arguments.Where((_, i) => call.Intrinsic.Roles[i] == Role.Output).Select(instance.MemoryOf),
                Call call => WrittenBy(instance.CalleeOf(call), instance.CalleeOf(call).Function.Body),
                _ => [],
            }))
            {
                yield return memory;
            }
        }
    }
}
