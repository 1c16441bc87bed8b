namespace Exacta.Compiler;

/// <summary>A function on lanes, as its callers must know it.</summary>
/// <param name="Name">Its name in the generated class.</param>
/// <param name="Context">The arguments that follow the user's own: the stream, the mask and so on.</param>
internal sealed record EmittedFunction(string Name, Context Context);

/// <summary>What a function on lanes is passed beside the user's own arguments.</summary>
[Flags]
internal enum Context
{
    None = 0,
    Draws = 1,
    Mask = 2,
    Workspace = 4,
    Hoisted = 8,
}

/// <summary>Collects the functions on lanes of one annotated type, and writes the file-local classes that hold them.</summary>
internal sealed class LanesEmitter
{
    public const string ClassName = "OnLanes";

    /// <summary>Stands where a function's name will go, so that two with the same text can share one.</summary>
    public const string NameSlot = "\0";

    /// <summary>Every simple name that generated code relies on.</summary>
    public static readonly string[] Reserved =
    [
        ClassName, "T", "TDraws", "draws", "active", "workspace", "hoisted", "_", "nameof", "Lifted", "Math", "ScalarMath", "Stats", "LaneStats", "Law", "Mask",
        "WholeLanes", "Span", "ReadOnlySpan", "PrivateFields", "LaneFaultException", "Workspace", "Hoisted", "Equals", "ToString", "GetType", "GetHashCode",
    ];

    private readonly Dictionary<string, string> namesByText = [];
    private readonly List<string> functions = [];
    private readonly Dictionary<(string Owner, string Field), string> accessorNames = [];
    private readonly List<string> accessors = [];
    private readonly NameScope functionNames = new(Reserved), fieldNames = new(Reserved);
    private readonly HashSet<string> localNames = [];

    public bool IsEmpty => functions.Count == 0;

    /// <summary>A name for a local, which must hide no function.</summary>
    public string NameLocal(NameScope scope, string wanted)
    {
        string name = scope.Take(wanted, functionNames.Contains);
        localNames.Add(name.TrimStart('@'));
        return name;
    }

    /// <summary>Adds a function whose text holds <see cref="NameSlot"/>, and gives its name.</summary>
    public string Add(string wanted, string text)
    {
        if (!namesByText.TryGetValue(text, out string? name))
        {
            namesByText[text] = name = functionNames.Take(wanted, localNames.Contains);
            functions.Add(text.Replace(NameSlot, name));
        }

        return name;
    }

    /// <summary>An expression that reads a static field, private or not.</summary>
    public string Read(StaticField field)
    {
        if (field.IsAccessible)
            return $"{field.Owner}.{CSharpText.Identifier(field.Name)}";

        if (!accessorNames.TryGetValue((field.Owner, field.Name), out string? name))
        {
            accessorNames[(field.Owner, field.Name)] = name = fieldNames.Take(field.Name);
            accessors.Add($"""
                [UnsafeAccessor(UnsafeAccessorKind.StaticField, Name = {CSharpText.Literal(field.Name)})]
                public static extern ref {TypeText.Plain(field.Type.Element)}{(field.Type.IsSpan ? "[]" : "")} {name}([UnsafeAccessorType({CSharpText.Literal(field.Owner)})] object? owner);
                """);
        }

        return $"PrivateFields.{name}(null)";
    }

    public void Write(CodeWriter code, string testName) => code.Block("namespace Exacta.CompilerServices", () =>
    {
        code.Line("using global::System;").Line("using global::System.Runtime.CompilerServices;").Line();
        code.Line($"/// <summary>The methods of {CSharpText.Comment(testName)}, with one replication in each lane of T. A mask holds the lanes that take a branch.</summary>");
        code.Line(TestEmitter.GeneratedCode);
        code.Block($"file static class {ClassName}<T>\n    where T : unmanaged, ILanes<T>", () => code.Line(string.Join("\n\n", Enumerable.Reverse(functions))));
        if (accessors.Count > 0)
            code.Line().Block("file static class PrivateFields", () => code.Line(string.Join("\n\n", accessors)));
    });
}
