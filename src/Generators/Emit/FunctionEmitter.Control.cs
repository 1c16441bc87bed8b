namespace Exacta.Compiler;

// Branches, loops and jumps. Where lanes can part ways, a region of code gets a mask of the lanes that are in it.
internal sealed partial class FunctionEmitter
{
    /// <summary>The enclosing loops, scopes and masked branches, outermost first.</summary>
    private readonly List<Region> regions = [];

    private int Depth => instance.Depth + regions.Count(region => region.Mask is not null);

    private Region? MaskedRegion => regions.LastOrDefault(region => region.Mask is not null);

    private string Mask => MaskedRegion?.Mask ?? (instance.Depth > 0 ? "active" : "true");

    private string WithinMask(string condition) => Depth == 0 ? condition : $"{Mask} & {condition}";

    private void WriteIf(If branch)
    {
        if (!instance.IsVarying(branch.Condition))
        {
            code.Block($"if ({Text(branch.Condition)})", () => Write(branch.Then));
            if (branch.Else.Count > 0)
                code.Block("else", () => Write(branch.Else));
            return;
        }

        string condition = Depth == 0 ? Text(branch.Condition) : WithinMask(Operand(branch.Condition));
        if (branch is { Then: [Throw], Else: [] })
        {
            code.Block($"if (({condition}).Any)", () => Write(branch.Then));
            return;
        }

        // Both masks are settled first, since the first branch may take lanes out of the enclosing mask.
        string then = NewName("then"), otherwise = branch.Else.Count > 0 ? NewName("otherwise") : "";
        code.Line($"Mask<T> {then} = {condition};");
        if (branch.Else.Count > 0)
            code.Line($"Mask<T> {otherwise} = {WithinMask("!" + then)};");
        WriteBranch(then, branch.Then, branch.Condition);
        WriteBranch(otherwise, branch.Else, branch.Condition);
        LeaveIfEmptied(branch);
    }

    private void WriteBranch(string mask, EquatableArray<Statement> statements, Expression guard)
    {
        if (statements.Count == 0)
            return;

        Enter(new(null, mask) { Last = statements.Last }, () =>
        {
            if (statements is [Exit] || statements.All(statement => IsHarmless(statement, guard)))
                Write(statements);
            else
                code.Block($"if ({mask}.Any)", () => Write(statements));
        });
    }

    /// <summary>Whether it can run with no lane active, which saves testing the mask.</summary>
    private bool IsHarmless(Statement statement, Expression guard) => statement switch
    {
        Declare or Assign => statement.Expressions.All(value => !value.Type.IsSpan && Speculation.IsSafe(value, guard))
            && !statement.AllExpressions().Any(part => part is IntrinsicCall { Intrinsic.Family: Family.Function } || (part is Element element && instance.IsVarying(element.Index))),
        If branch => Speculation.IsSafe(branch.Condition, guard) && branch.Children.All(inner => IsHarmless(inner, guard)),
        _ => false,
    };

    private void WriteLoop(Loop loop) => InRegion(loop.Label, "looping", () =>
    {
        bool allocates = instance.Allocates([.. loop.Body, .. loop.Step, new Evaluate(loop.Condition)]);
        bool diverges = instance.IsVarying(loop.Condition);
        bool isCounted = !diverges && !instance.Allocates(loop.Start) && loop is { Start: [Declare], Step: [Assign { Target: Read }] };
        string mark = allocates ? NewName("taken") : "";
        if (!isCounted)
            Write(loop.Start);
        if (allocates)
            code.Line($"int {mark} = {Use(Context.Workspace)}.Depth;");

        loopDepth++;
        string header = isCounted ? $"for ({Text((Declare)loop.Start[0])}; {Text(loop.Condition)}; {Text((Assign)loop.Step[0])})"
            : diverges ? $"while (({Mask} &= {Text(loop.Condition)}).Any)"
            : $"while ({Text(loop.Condition)})";
        code.Block(header, () =>
        {
            if (allocates)
                code.Line($"workspace.Depth = {mark};");
            Write(loop.Body);
            if (!isCounted)
                Write(loop.Step);
        });
        loopDepth--;
    }, loop);

    /// <summary>Writes a loop, a scope or the function's body, with a mask of its own if lanes leave it apart.</summary>
    private void InRegion(int label, string maskName, Action write, Statement? statement = null)
    {
        string? mask = instance.DivergentLabels.Contains(label) ? NewName(maskName) : null;
        if (mask is not null)
            code.Line($"Mask<T> {mask} = {Mask};");
        Enter(new(label, mask) { IsLoop = statement is Loop, Last = statement is null ? instance.Function.Body.Last : null }, write);
        if (mask is not null && statement is not null)
            LeaveIfEmptied(statement);
    }

    private void Enter(Region region, Action write)
    {
        regions.Add(region);
        write();
        regions.Remove(region);
        if (region.End is not null)
            code.Line($"{region.End}: ;");
    }

    /// <summary>The active lanes leave every region up to the one with this label.</summary>
    private void WriteExit(int label, Statement jump)
    {
        int target = regions.FindLastIndex(region => region.Label == label);
        Region left = regions.Skip(target).LastOrDefault(region => region.Mask is not null) ?? regions[target];
        foreach (Region outer in regions.Skip(target).Where(region => region.Mask is not null && region != left))
            code.Line($"{outer.Mask} &= !{left.Mask};");
        if (!ReferenceEquals(jump, left.Last))
            code.Line(JumpOutOf(left));
    }

    /// <summary>After a masked statement that may have taken lanes out of the current region, skips the rest if none is left.</summary>
    private void LeaveIfEmptied(Statement statement)
    {
        if (MaskedRegion is { } current && statement.LabelsLeft().Any(label => regions.FindLastIndex(region => region.Label == label) <= regions.IndexOf(current)))
            code.Line($"if (!{current.Mask}.Any) {JumpOutOf(current)}");
    }

    private string JumpOutOf(Region region) =>
        region == regions.LastOrDefault(outer => outer.IsLoop) ? "break;" : $"goto {region.End ??= NewName("end")};";

    private sealed class Region(int? label, string? mask)
    {
        public int? Label => label;

        public string? Mask => mask;

        public bool IsLoop { get; init; }

        /// <summary>The statement that ends it, which needs no goto to leave it.</summary>
        public Statement? Last { get; init; }

        /// <summary>The C# label after it, once something jumps there.</summary>
        public string? End { get; set; }
    }
}
