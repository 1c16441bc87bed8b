using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Exacta.Compiler;

/// <summary>Named as the attributes are.</summary>
internal enum TestKind
{
    MonteCarloTest,
    PermutationTest,
    Bootstrap,
}

/// <summary>
/// A type that carries a test attribute, read once for the generator and the analyzers alike: the generator skips it if
/// there is any problem, and the analyzers report each.
/// </summary>
internal sealed partial class AnnotatedType
{
    private readonly List<SetupProblem> problems = [];

    private AnnotatedType(INamedTypeSymbol type, TestKind kind, AttributeData attribute) => (Type, Kind, Attribute) = (type, kind, attribute);

    public INamedTypeSymbol Type { get; }

    public TestKind Kind { get; }

    public AttributeData Attribute { get; }

    public IMethodSymbol? Simulator { get; private set; }

    public IMethodSymbol? Statistic { get; private set; }

    /// <summary>One for each parameter of the simulator.</summary>
    public EquatableArray<Input> SimulatorInputs { get; private set; }

    /// <summary>One for each parameter of the statistic.</summary>
    public EquatableArray<Input> StatisticInputs { get; private set; }

    public IReadOnlyList<SetupProblem> Problems => problems;

    /// <summary>Whether the compiler itself has an error to report here, so that nothing more should be said or generated.</summary>
    public bool IsBroken { get; private set; }

    public bool IsUsable => !IsBroken && problems.Count == 0;

    /// <summary>The name of the <c>Shuffle</c> or <c>Resample</c> member that the attribute gives.</summary>
    public string? Scheme => Kind == TestKind.MonteCarloTest ? null : EnumMember(Attribute.ConstructorArguments.FirstOrDefault());

    /// <summary>The name of the <c>Tail</c> member that the attribute gives.</summary>
    public string? Tail => Kind == TestKind.Bootstrap ? null : EnumMember(Attribute.ConstructorArguments.LastOrDefault());

    private Location AttributeLocation => LocationOf(Attribute, Type);

    /// <summary>Null if the type has no test attribute.</summary>
    public static AnnotatedType? Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        AnnotatedType? annotated = null;
        foreach (TestKind kind in (TestKind[])[TestKind.MonteCarloTest, TestKind.PermutationTest, TestKind.Bootstrap])
        {
            if (type.Attribute(kind.ToString()) is not { } attribute)
                continue;
            if (annotated is null)
                annotated = new(type, kind, attribute);
            else
                annotated.Report(ProblemKind.Duplicate, LocationOf(attribute, type), $"'{type.Name}' has both [{annotated.Kind}] and [{kind}]", "Give each a type of its own");
        }

        annotated?.ReadMembers(cancellation);
        return annotated;
    }

    private void ReadMembers(CancellationToken cancellation)
    {
        IsBroken = Attribute.AttributeConstructor is null;
        if (!IsBroken && (Kind != TestKind.MonteCarloTest && Scheme is null || Kind != TestKind.Bootstrap && Tail is null))
            Report(ProblemKind.Signature, AttributeLocation, $"[{Kind}] is given a value that its enum does not have", "Use one of the named values");

        CheckDeclarations(cancellation);
        Statistic = FindMethod("Statistic", isNeeded: true);
        Simulator = FindMethod("Simulator", isNeeded: Kind == TestKind.MonteCarloTest);
        IsBroken |= ((IMethodSymbol?[])[Statistic, Simulator]).OfType<IMethodSymbol>().Any(method =>
            method.ReturnType.TypeKind == TypeKind.Error
            || method.Parameters.Any(parameter => parameter.Name.Length == 0 || HasErrors(parameter.Type) || parameter.GetAttributes().Any(a => a.AttributeConstructor is null))
            || method.Parameters.Select(parameter => parameter.Name).Distinct().Count() < method.Parameters.Length);
        if (IsBroken || Statistic is null || (Simulator is null && Kind == TestKind.MonteCarloTest))
            return;

        ReadInputs(Statistic);
        string[] generated = Kind == TestKind.Bootstrap ? ["Definition"]
            : SimulatorInputs.Any(input => input.Nuisance?.Range is not null) ? ["Test", "TestAt", "Definition"] : ["Test", "Definition"];
        foreach (string name in generated)
        {
            // An analyzer sees the generated members too.
            ISymbol? taken = Type.Name == name ? Type
                : Type.GetMembers(name).FirstOrDefault(member => !member.GetAttributes().Any(a => a.AttributeClass.Is("System.CodeDom.Compiler.GeneratedCodeAttribute")));
            if (taken is not null)
                Report(ProblemKind.NameTaken, taken.Locations[0], $"'{Type.Name}' needs the name '{name}' for a generated member", "Rename this");
        }
    }

    private void CheckDeclarations(CancellationToken cancellation)
    {
        foreach (INamedTypeSymbol type in Type.AndEnclosing())
        {
            if (type.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is not TypeDeclarationSyntax declaration)
                IsBroken = true;
            else if (type.IsFileLocal)
                Report(ProblemKind.FileLocal, declaration.Identifier.GetLocation(), $"'{type.Name}' is file-local, so generated code cannot extend it", "Remove the 'file' modifier");
            else if (!declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
                Report(ProblemKind.NotPartial, declaration.Identifier.GetLocation(), $"'{type.Name}' is not partial, so generated code cannot extend it", "Add the 'partial' modifier");
        }
    }

    private IMethodSymbol? FindMethod(string role, bool isNeeded)
    {
        IMethodSymbol[] marked = [.. Type.GetMembers().OfType<IMethodSymbol>().Where(method => method.Attribute(role) is not null)];
        if (marked is not [var found, ..])
        {
            if (isNeeded)
                Report(ProblemKind.MissingMethod, AttributeLocation, $"'{Type.Name}' has no [{role}] method", $"Mark one static method with [{role}]");
            return null;
        }

        if (!isNeeded)
        {
            Report(ProblemKind.Signature, found.Locations[0], $"[{Kind}] makes its own samples, and would never call '{found.Name}'", "Remove the simulator, or use [MonteCarloTest]");
            return null;
        }

        foreach (IMethodSymbol extra in marked.Skip(1))
            Report(ProblemKind.Duplicate, extra.Locations[0], $"'{Type.Name}' has more than one [{role}] method", "Keep one, and give each other test a type of its own");
        if (!found.IsStatic)
            Report(ProblemKind.NotStatic, found.Locations[0], $"'{found.Name}' is not static, yet all threads share it", "Add the 'static' modifier");
        if (found.IsGenericMethod || found.IsAsync || found.MethodKind != MethodKind.Ordinary)
            Report(ProblemKind.Signature, found.Locations[0], $"'{found.Name}' is generic, async or not an ordinary method", "Make it a plain static method");
        return found;
    }

    private void Report(ProblemKind kind, Location location, string cause, string remedy) => problems.Add(new(kind, location, cause, remedy));

    private static Location LocationOf(AttributeData attribute, ISymbol owner) =>
        attribute.ApplicationSyntaxReference is { } syntax ? Location.Create(syntax.SyntaxTree, syntax.Span) : owner.Locations[0];

    private static string? EnumMember(TypedConstant value) =>
        value.Type?.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => member.HasConstantValue && Equals(member.ConstantValue, value.Value))?.Name;

    private static bool HasErrors(ITypeSymbol type) => type.AndParts().Any(part => part.TypeKind == TypeKind.Error);
}
