namespace Exacta.Compiler;

/// <summary>
/// One function as called from one place. Each call gets its own, so that a helper runs on plain numbers where its
/// arguments are known, and on lanes where they are simulated.
/// </summary>
internal sealed class Instance(Function function)
{
    private readonly Dictionary<int, Cell> cells = [];
    private readonly Dictionary<int, Memory> origins = [];

    public Function Function { get; } = function;

    public Cell Result { get; } = new();

    /// <summary>The instance behind each call, by site.</summary>
    public Dictionary<int, Instance> Callees { get; } = [];

    /// <summary>The loops and scopes, and perhaps the function, that lanes leave at different times. Each needs a mask.</summary>
    public HashSet<int> DivergentLabels { get; } = [];

    /// <summary>How many masks deep it is called.</summary>
    public int Depth { get; set; }

    public bool Draws => Reaches(Function.Body, (_, part) => part is Draw);

    public IEnumerable<Memory> Memories => cells.Values.Append(Result).Select(cell => cell.Memory).Concat(origins.Values);

    public Cell CellOf(Variable variable) => cells.TryGetValue(variable.Id, out Cell? cell) ? cell : cells[variable.Id] = new();

    public void Alias(Variable parameter, Cell argument) => cells[parameter.Id] = argument;

    public Instance CalleeOf(Call call) => Callees[call.Site.Index];

    public Memory MemoryOf(Expression span) => span switch
    {
        Read read => CellOf(read.Variable).Memory,
        Slice slice => MemoryOf(slice.Span),
        Call call => CalleeOf(call).Result.Memory,
        Allocate allocate => Origin(allocate.Site),
        StaticField table => Origin(table.Site),
        _ => new(),
    };

    /// <summary>Whether the expression, or for a span its elements, can differ between replications.</summary>
    public bool IsVarying(Expression value) => value switch
    {
        { Type.IsSpan: true } => MemoryOf(value).IsVarying,
        Read read => CellOf(read.Variable).IsVarying,
        Call call => CalleeOf(call).Result.IsVarying,
        Draw => true,
        Length => false,
        _ => value.Operands.Any(IsVarying),
    };

    /// <summary>Whether the statements leave buffers taken in the workspace. A table that varies is copied there.</summary>
    public bool Allocates(IEnumerable<Statement> statements) =>
        Reaches(statements, (owner, part) => part is Allocate || (part is StaticField { Type.IsSpan: true } && owner.IsVarying(part)));

    /// <summary>Whether some expression that the statements evaluate, here or in the functions they call, passes a test.</summary>
    public bool Reaches(IEnumerable<Statement> statements, Func<Instance, Expression, bool> test) =>
        statements.SelectMany(statement => statement.AllExpressions()).Any(part =>
            test(this, part) || (part is Call call && CalleeOf(call).Reaches(CalleeOf(call).Function.Body, test)));

    private Memory Origin(Site site) => origins.TryGetValue(site.Index, out Memory? memory) ? memory : origins[site.Index] = new();
}
