namespace Exacta.Compiler;

internal sealed partial class FunctionEmitter
{
    private string CallText(Call call)
    {
        Instance callee = instance.CalleeOf(call);
        string[] arguments = [.. call.Arguments.Select((argument, i) => (callee.Function.Parameters[i].ByReference ? "ref " : "") + Passed(argument))];
        EmittedFunction emitted = new FunctionEmitter(owner, body, callee, MayHoist, loopDepth).Emit();
        context |= emitted.Context & ~Context.Mask;
        return $"{emitted.Name}({string.Join(", ", arguments.Concat(Arguments(emitted.Context, Mask)))})";
    }

    private string DrawText(Draw draw)
    {
        IEnumerable<string> rest = draw.Arguments switch
        {
            [] => Depth == 0 ? [] : [Mask],
            [var only] => [Text(only), "default", Mask],
            var both => [.. both.Select(Text), Mask],
        };
        return $"{Use(Context.Draws)}.Draw({string.Join(", ", rest.Prepend("Law." + draw.Law))})";
    }

    private string IntrinsicText(IntrinsicCall call, bool isValueUsed)
    {
        Intrinsic intrinsic = call.Intrinsic;
        if (!instance.IsVarying(call))
            return Invocation(intrinsic, onLanes: false, [.. call.Arguments.Select(Operand)]);

        bool[] spread = [.. call.Arguments.Select((argument, i) => intrinsic.Roles[i] == Role.Input && !instance.IsVarying(argument))];
        bool[] masked = [.. call.Arguments.Select((argument, i) => intrinsic.Roles[i] == Role.Output && argument is not Constant && Depth > instance.MemoryOf(argument).Depth)];
        string[] arguments = [.. call.Arguments.Select((argument, i) => intrinsic.Roles[i] == Role.Output ? Passed(argument) : Text(argument))];
        if (intrinsic.Family == Family.Statistic || spread.Contains(true) || masked.Contains(true))
            Use(Context.Workspace);
        if (!spread.Contains(true) && !masked.Contains(true))
            return Invocation(intrinsic, onLanes: true, arguments);

        string adapter = owner.Add(intrinsic.Member + "Adapted", Adapter(call, spread, masked, isValueUsed));
        return $"{adapter}({string.Join(", ", arguments)}, {Mask}, workspace)";
    }

    private static string Invocation(Intrinsic intrinsic, bool onLanes, string[] arguments) => intrinsic.Family switch
    {
        Family.Memory => $"{arguments[0]}.CopyTo({arguments[1]})",
        Family.Statistic when onLanes => $"LaneStats.{intrinsic.Member}<T>({string.Join(", ", arguments)}, workspace)",
        Family.Statistic => $"Stats.{intrinsic.Member}({string.Join(", ", arguments)})",
        _ => $"{(onLanes ? "T" : intrinsic.Family == Family.Exact ? "Math" : "ScalarMath")}.{intrinsic.Member}({string.Join(", ", arguments)})",
    };

    /// <summary>An intrinsic takes only lanes, and writes to all of them. This spreads its plain inputs, and spares the lanes that are masked off.</summary>
    private string Adapter(IntrinsicCall call, bool[] spread, bool[] masked, bool isValueUsed)
    {
        string[] parameters = [.. call.Arguments.Select((_, i) => call.Intrinsic.Roles[i].ToString().ToLowerInvariant() + CSharpText.Literal(i))];
        IEnumerable<string> declared = call.Arguments.Select((argument, i) =>
            $"{TypeText.Of(argument.Type, call.Intrinsic.Roles[i] == Role.Output || instance.IsVarying(argument))} {parameters[i]}");
        string[] outputs = [.. parameters.Where((_, i) => masked[i])];

        CodeWriter adapter = new();
        adapter.Line("[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]");
        return adapter.Block($"public static {(isValueUsed ? "T" : "void")} {LanesEmitter.NameSlot}({string.Join(", ", declared)}, Mask<T> active, Workspace workspace)", () =>
        {
            adapter.Line("int taken = workspace.Depth;");
            foreach (string output in outputs)
                adapter.Line($"Span<T> {output}Before = Lifted<T>.Save({output}, workspace);");
            string[] arguments = [.. parameters.Select((name, i) => spread[i] ? $"Lifted<T>.Spread({name}, workspace)" : name)];
            adapter.Line($"{(isValueUsed ? "T result = " : "")}{Invocation(call.Intrinsic, onLanes: true, arguments)};");
            foreach (string output in outputs)
                adapter.Line($"Lifted<T>.Restore({output}, {output}Before, active);");
            adapter.Line("workspace.Depth = taken;");
            if (isValueUsed)
                adapter.Line("return result;");
        }).ToString();
    }
}
