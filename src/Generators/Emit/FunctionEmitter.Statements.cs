namespace Exacta.Compiler;

internal sealed partial class FunctionEmitter
{
    private bool MayHoist => mayHoist && Depth == 0;

    private void Write(EquatableArray<Statement> statements)
    {
        foreach (Statement statement in statements)
        {
            Write(statement);
            if (statement is Exit or Return or Throw)
                break;
        }
    }

    private void Write(Statement statement)
    {
        if (MayHoist && instance.ResultsOf(statement, mayWriteSpans: loopDepth == 0) is { Count: > 0 } results)
        {
            WriteHoisted(statement, results);
            return;
        }

        switch (statement)
        {
            case Declare declare:
                code.Line(Text(declare) + ";");
                break;
            case Assign assign:
                code.Line(Text(assign) + ";");
                break;
            case Evaluate { Value: Call call }:
                code.Line(CallText(call) + ";");
                break;
            case Evaluate { Value: IntrinsicCall call }:
                code.Line(IntrinsicText(call, isValueUsed: false) + ";");
                break;
            case Evaluate evaluate:
                code.Line($"_ = {Text(evaluate.Value)};");
                break;
            case If branch:
                WriteIf(branch);
                break;
            case Loop loop:
                WriteLoop(loop);
                break;
            case Scope block:
                InRegion(block.Label, "inside", () => code.Block(null, () => Write(block.Body)), block);
                break;
            case Exit exit:
                WriteExit(exit.Label, statement);
                break;
            case Return exit:
                WriteReturn(exit);
                break;
            case Throw:
                code.Line("throw new LaneFaultException();");
                break;
        }
    }

    private void WriteHoisted(Statement statement, IReadOnlyList<Variable> results)
    {
        code.Line("// This is the same in every replication, so only the first block does it.");
        code.Block($"if ({Use(Context.Hoisted)}.HasNext)", () =>
        {
            foreach (Variable kept in results)
                code.Line(kept.Type.IsSpan ? $"hoisted.Next({NameOf(kept)});" : $"{NameOf(kept)} = hoisted.Next<{TypeText.Plain(kept.Type)}>();");
        });
        code.Block("else", () =>
        {
            mayHoist = false;
            Write(statement);
            mayHoist = true;
            foreach (Variable kept in results)
                code.Line($"hoisted.{(kept.Type.IsSpan ? "KeepAll" : "Keep")}({NameOf(kept)});");
        });
    }

    private void WriteReturn(Return exit)
    {
        string? value = exit.Value is null ? null : Passed(exit.Value);
        if (!instance.DivergentLabels.Contains(Return.Label))
        {
            code.Line(value is null ? "return;" : $"return {value};");
            return;
        }

        if (value is not null)
            code.Line($"{result} = {Select(exit.Value!.Type, Mask, value, result!)};");
        WriteExit(Return.Label, exit);
    }

    private string Text(Declare declare) => $"{Declared(declare.Variable)} = {Passed(declare.Value)}";

    private string Text(Assign assign)
    {
        if (assign.Target is Element element && instance.IsVarying(element.Index))
            return $"Lifted<T>.Scatter({Text(element.Span)}, {Text(element.Index)}, {Text(assign.Value)}, {Mask})";

        // Lanes that are masked off keep their value, unless they can never see this storage again.
        int visibleFrom = assign.Target is Element item ? instance.MemoryOf(item.Span).Depth : instance.CellOf(((Read)assign.Target).Variable).Depth;
        string target = Text(assign.Target), value = Passed(assign.Value);
        return $"{target} = {(Depth > visibleFrom && instance.IsVarying(assign.Target) ? Select(assign.Target.Type, Mask, value, target) : value)}";
    }
}
