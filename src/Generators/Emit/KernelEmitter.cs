namespace Exacta.Compiler;

/// <summary>Writes the private class through which the runtime reaches the user's methods and their forms on lanes.</summary>
internal sealed class KernelEmitter
{
    public const string ClassName = "__ExactaKernel";

    private const string Services = "global::Exacta.CompilerServices.";
    private const string Lanes = "__TLanes";
    private const string Optimized =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]";

    private readonly TestInfo test;
    private readonly LanesEmitter lanes;
    private readonly Lifting? simulator;
    private readonly Lifting statistic;

    public KernelEmitter(TestInfo test, LanesEmitter lanes)
    {
        (this.test, this.lanes) = (test, lanes);
        simulator = test.Simulator is null ? null : Lift(test.Simulator);
        statistic = Lift(test.Statistic);
    }

    /// <summary>Sentences that say what runs on lanes, and why anything does not.</summary>
    public IEnumerable<string> Remarks => ((Lifting?[])[simulator, statistic]).OfType<Lifting>().Select(lifting =>
        $"'{lifting.Method.Name}' runs " + (lifting.Plan is null ? $"one replication at a time, because {lifting.Obstacle}." : "on vector lanes."));

    /// <summary>The lines of the object initializer that makes a kernel from the parameters of <c>Definition</c>.</summary>
    public IEnumerable<string> Initializers()
    {
        yield return $"Name = {CSharpText.Literal(test.Name)}";
        yield return $"StatisticName = {CSharpText.Literal(test.Statistic.Name)}";
        yield return $"SampleNames = new string[] {{ {string.Join(", ", test.InputsOf(InputRole.Sample).Select(sample => CSharpText.Literal(sample.Name)))} }}";
        if (statistic.Plan is not null)
            yield return "ComputesOnLanes = true";
        if (simulator?.Plan is { } plan)
        {
            IEnumerable<Memory> samples = Variables(plan, simulator.Method).Where(pair => pair.Input.Role == InputRole.Sample).Select(pair => plan.Entry.CellOf(pair.Variable).Memory);
            yield return "SimulatesOnLanes = true";
            yield return $"HasFixedDraws = {CSharpText.Literal(plan.HasFixedDraws)}";
            yield return $"NeedsClearedSamples = {CSharpText.Literal(samples.Any(memory => memory.ShowsOldContents))}";
        }

        if (test.Inputs.Any(input => input.IsEstimated))
            yield return "HasEstimatedInput = true";
        foreach (Input input in Kept)
        {
            string name = CSharpText.Identifier(input.Name), copy = $"{Services}KnownInput.Copy<{input.ElementType}>({name}, {CSharpText.Literal(input.Name)}";
            yield return $"{Field(input)} = " + input.Container switch
            {
                Container.Span => copy + ")",
                Container.Array => $"{copy}, {CSharpText.Literal(input.Type.EndsWith("?", StringComparison.Ordinal))})!",
                _ => name,
            };
        }
    }

    public void Write(CodeWriter code) => code.Line(TestEmitter.GeneratedCode).Block($"private sealed class {ClassName} : {Services}Kernel", () =>
    {
        foreach (Input input in Kept)
            code.Line($"internal {(input.Container == Container.Span ? input.ElementType + "[]" : input.Type)} {Field(input)} = default!;").Line();

        if (simulator is not null)
        {
            code.Line($"public override void Simulate(scoped {Services}Spans<double> samples, ref global::Exacta.Rng rng, scoped {Services}Spans<double> nuisance) =>");
            code.Line($"    {OwnCall(simulator.Method)};").Line();
            WriteOnLanes(code, simulator, $"void Simulate<{Lanes}, __TDraws>(scoped {Services}Spans<{Lanes}> samples, ref __TDraws draws, scoped {Services}Spans<{Lanes}> nuisance");
        }

        WriteOnLanes(code, statistic, $"{Lanes} Statistic<{Lanes}>(scoped {Services}Spans<{Lanes}> samples");
        code.Line($"public override double Statistic(scoped {Services}Spans<double> samples) =>").Line($"    {OwnCall(test.Statistic)};");
    });

    private IEnumerable<Input> Kept => test.Inputs.Where(input => input.Role is InputRole.Known or InputRole.Strata);

    private static string Field(Input input) => "_" + input.Name;

    private static Lifting Lift(MethodInfo method)
    {
        if (method.Body is null)
            return new(method, null, null, method.Obstacle);

        // The analyzer plans the body as written, so that plan decides; outlining only ever helps the JIT.
        string[] varying = [.. method.Inputs.Where(input => input.Varies).Select(input => input.Name)];
        LanePlan plan = Lifter.Plan(method.Body, varying);
        if (plan.Declines.Count > 0)
            return new(method, null, null, plan.Declines[0].Cause);

        LoweredBody outlined = Outliner.Apply(method.Body);
        return outlined.Functions.Count > method.Body.Functions.Count && Lifter.Plan(outlined, varying) is { Declines.Count: 0 } lighter
            ? new(method, outlined, lighter, null)
            : new(method, method.Body, plan, null);
    }

    private static IEnumerable<(Variable Variable, Input Input)> Variables(LanePlan plan, MethodInfo method) =>
        plan.Entry.Function.Parameters.Select(parameter => (parameter.Variable, method.Inputs.First(input => input.Name == parameter.Variable.Name)));

    private string Position(Input input) => CSharpText.Literal(test.InputsOf(input.Role).TakeWhile(other => other.Name != input.Name).Count());

    // Every argument has exactly its parameter's type, so an overload of the user's method is never picked instead.
    private string OwnCall(MethodInfo method) => $"{test.QualifiedName}.{CSharpText.Identifier(method.Name)}({string.Join(", ", method.Inputs.Select(input => input switch
    {
        { Role: InputRole.Stream } => "ref rng",
        { Role: InputRole.Sample } => $"({input.Type})samples[{Position(input)}]",
        { Role: InputRole.Nuisance, Container: Container.None } => $"nuisance[{Position(input)}][0]",
        { Role: InputRole.Nuisance } => $"({input.Type})nuisance[{Position(input)}]",
        { Container: Container.Span } => $"new {input.Type}({Field(input)})",
        _ => Field(input),
    }))})";

    private void WriteOnLanes(CodeWriter code, Lifting lifting, string signature)
    {
        if (lifting is not { Plan: { } plan, Body: { } body })
            return;

        bool simulates = lifting == simulator;
        EmittedFunction entry = FunctionEmitter.EmitEntry(lanes, body, plan.Entry);
        IEnumerable<string> arguments = Variables(plan, lifting.Method).Select(pair => pair.Input switch
        {
            { Role: InputRole.Sample } => $"{Services}Lifted<{Lanes}>.Item(samples, {Position(pair.Input)})",
            { Role: InputRole.Nuisance, Container: Container.None } => $"nuisance[{Position(pair.Input)}][0]",
            { Role: InputRole.Nuisance } => $"{Services}Lifted<{Lanes}>.Item(nuisance, {Position(pair.Input)})",
            { Container: Container.None } => $"({TypeText.Plain(pair.Variable.Type)}){Field(pair.Input)}",
            _ => plan.Entry.CellOf(pair.Variable).Memory.IsVarying ? $"{Services}Lifted<{Lanes}>.Spread({Field(pair.Input)}, workspace)" : Field(pair.Input),
        });
        code.Line(Optimized).Block($"public override {signature}, {Services}Workspace workspace)", () =>
        {
            code.Line("workspace.Depth = 0;");
            if (entry.Context.HasFlag(Context.Hoisted))
                code.Line($"{Services}Hoisted hoisted = {Services}Hoisted.Rewind(workspace, this, simulates: {CSharpText.Literal(simulates)}, samples);");
            string all = string.Join(",\n    ", arguments.Concat(FunctionEmitter.Arguments(entry.Context, "true")));
            code.Line($"{(simulates ? "" : "return ")}{Services}{LanesEmitter.ClassName}<{Lanes}>.{entry.Name}(\n    {all});");
        }).Line();
    }

    private sealed record Lifting(MethodInfo Method, LoweredBody? Body, LanePlan? Plan, string? Obstacle);
}
