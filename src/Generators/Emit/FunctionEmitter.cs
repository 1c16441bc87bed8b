namespace Exacta.Compiler;

/// <summary>
/// Writes one instance of a function on lanes. Code runs only while some lane is active, so whatever is uniform behaves
/// as it would in that lane's own replication, exceptions included.
/// </summary>
internal sealed partial class FunctionEmitter
{
    private readonly LanesEmitter owner;
    private readonly LoweredBody body;
    private readonly Instance instance;
    private readonly CodeWriter code = new();
    private readonly NameScope scope = new(LanesEmitter.Reserved);
    private readonly Dictionary<Variable, string> names = [];
    private readonly Dictionary<int, string> spreadTables = [];
    private Context context;
    private bool mayHoist;
    private int loopDepth;
    private string? result;

    private FunctionEmitter(LanesEmitter owner, LoweredBody body, Instance instance, bool mayHoist, int loopDepth)
    {
        (this.owner, this.body, this.instance, this.mayHoist, this.loopDepth) = (owner, body, instance, mayHoist, loopDepth);
        context = instance.Depth > 0 ? Context.Mask : Context.None;
    }

    public static EmittedFunction EmitEntry(LanesEmitter owner, LoweredBody body, Instance entry) => new FunctionEmitter(owner, body, entry, true, 0).Emit();

    /// <summary>The arguments that a function takes after the user's own.</summary>
    public static IEnumerable<string> Arguments(Context context, string mask) => Pick(context, "ref draws", mask, "workspace", "hoisted");

    private EmittedFunction Emit()
    {
        Function function = instance.Function;
        string[] parameters = [.. function.Parameters.Select(parameter => (parameter.ByReference ? "scoped ref " : "") + Declared(parameter.Variable))];
        string returned = function.Result is { } type ? TypeText.Of(type, Varies(instance.Result, type)) : "void";
        code.Block(null, () => code.Block("unchecked", () => WriteBody(returned)));

        // Unoptimized lanes are over ten times slower, so nothing waits for tiered compilation.
        bool draws = context.HasFlag(Context.Draws);
        CodeWriter whole = new();
        whole.Line(Outliner.IsInlined(function, body.Functions) && !ReferenceEquals(function, body.Entry)
            ? "[MethodImpl(MethodImplOptions.AggressiveInlining)]"
            : "[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]");
        IEnumerable<string> all = parameters.Concat(Pick(context, "scoped ref TDraws draws", "Mask<T> active", "Workspace workspace", "Hoisted hoisted"));
        whole.Line($"public static {returned} {LanesEmitter.NameSlot}{(draws ? "<TDraws>" : "")}({string.Join(", ", all)})");
        if (draws)
            whole.Line("    where TDraws : struct, IDraws<T>, allows ref struct");
        return new(owner.Add(function.Name, whole.Line(code.ToString()).ToString()), context);
    }

    private void WriteBody(string returned)
    {
        Function function = instance.Function;
        foreach (StaticField table in function.Body.SelectMany(statement => statement.AllExpressions()).OfType<StaticField>().Where(instance.IsVarying))
        {
            if (!spreadTables.ContainsKey(table.Site.Index))
                code.Line($"{TypeText.Of(table.Type, true)} {spreadTables[table.Site.Index] = NewName(table.Name)} = Lifted<T>.Spread({owner.Read(table)}, {Use(Context.Workspace)});");
        }

        if (!instance.DivergentLabels.Contains(Return.Label))
        {
            Write(function.Body);
            if (function.Result is not null && function.Body.Last is not (Return or Throw))
                Write(new Throw());
            return;
        }

        if (function.Result is not null)
            code.Line($"{returned} {result = NewName("result")} = default;");
        InRegion(Return.Label, "running", () => code.Block(null, () => Write(function.Body)));
        if (result is not null)
            code.Line($"return {result};");
    }

    private static IEnumerable<string> Pick(Context context, params string[] choices) => choices.Where((_, bit) => ((int)context & (1 << bit)) != 0);

    private string Use(Context needed)
    {
        context |= needed;
        return needed switch { Context.Draws => "draws", Context.Workspace => "workspace", _ => "hoisted" };
    }

    private string NewName(string wanted) => owner.NameLocal(scope, wanted);

    private string NameOf(Variable variable) => names.TryGetValue(variable, out string? name) ? name : names[variable] = NewName(variable.Name);

    private string Declared(Variable variable) => $"{TypeText.Of(variable.Type, Varies(variable))} {NameOf(variable)}";

    private bool Varies(Variable variable) => Varies(instance.CellOf(variable), variable.Type);

    private static bool Varies(Cell cell, DataType type) => type.IsSpan ? cell.Memory.IsVarying : cell.IsVarying;
}
