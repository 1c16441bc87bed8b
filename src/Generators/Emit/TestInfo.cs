using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

/// <summary>One of the two annotated methods.</summary>
/// <param name="Name">Its name, unescaped.</param>
/// <param name="Inputs">Its parameters.</param>
/// <param name="Body">Its body, if it could be lowered.</param>
/// <param name="Obstacle">Otherwise, the first reason why not.</param>
internal sealed record MethodInfo(string Name, EquatableArray<Input> Inputs, LoweredBody? Body, string? Obstacle)
{
    public static MethodInfo From(IMethodSymbol method, EquatableArray<Input> inputs, SemanticModel model, CancellationToken cancellation)
    {
        LoweringResult lowered = BodyLowerer.Lower(method, model, cancellation);
        return new(method.Name, inputs, lowered.Body, lowered.Declines.Count > 0 ? lowered.Declines[0].Cause : null);
    }
}

/// <summary>All that the emitter needs of an annotated type, as plain values, so that an unrelated edit leaves its output cached.</summary>
/// <param name="Name">The type's name, unescaped.</param>
/// <param name="QualifiedName">Its name from <c>global::</c>.</param>
/// <param name="MetadataName">Its full name, which is unique in the compilation.</param>
/// <param name="Declarations">The headers of its namespace, the types around it and itself, outermost first.</param>
/// <param name="Kind">Its attribute.</param>
/// <param name="Scheme">The member of <c>Shuffle</c> or <c>Resample</c>.</param>
/// <param name="Tail">The member of <c>Tail</c>.</param>
/// <param name="Simulator">Its simulator, for a Monte Carlo test.</param>
/// <param name="Statistic">Its statistic.</param>
internal sealed record TestInfo(
    string Name, string QualifiedName, string MetadataName, EquatableArray<string> Declarations, TestKind Kind, string? Scheme, string? Tail, MethodInfo? Simulator, MethodInfo Statistic)
{
    /// <summary>Each input once: the statistic's in order, then the simulator's others.</summary>
    public IEnumerable<Input> Inputs => Statistic.Inputs.Concat(Simulator?.Inputs ?? []).GroupBy(input => input.Name).Select(
        twins => twins.First() with { Default = twins.Select(twin => twin.Default).FirstOrDefault(text => text is not null), IsEstimated = twins.Any(twin => twin.IsEstimated) });

    /// <summary>The name of the generated file. Hint names ignore case where C# does not, so it ends in a hash.</summary>
    public string HintName
    {
        get
        {
            uint hash = MetadataName.Aggregate(2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
            return $"{string.Concat(MetadataName.Select(letter => char.IsLetterOrDigit(letter) ? letter : '.'))}.{hash:x8}.g.cs";
        }
    }

    public IEnumerable<Input> InputsOf(InputRole role) => Inputs.Where(input => input.Role == role);

    public static TestInfo From(AnnotatedType annotated, SemanticModel model, CancellationToken cancellation)
    {
        INamedTypeSymbol type = annotated.Type;
        IEnumerable<string> declarations = type.AndEnclosing().Reverse().Select(Declaration);
        if (!type.ContainingNamespace.IsGlobalNamespace)
            declarations = declarations.Prepend("namespace " + type.ContainingNamespace.ToDisplayString());

        return new(type.Name, type.Qualified(), type.FullMetadataName(), [.. declarations], annotated.Kind, annotated.Scheme, annotated.Tail,
            annotated.Simulator is null ? null : MethodInfo.From(annotated.Simulator, annotated.SimulatorInputs, model, cancellation),
            MethodInfo.From(annotated.Statistic!, annotated.StatisticInputs, model, cancellation));
    }

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword = (type.IsRecord ? "record " : "") + type.TypeKind switch { TypeKind.Struct => "struct", TypeKind.Interface => "interface", _ => "class" };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => CSharpText.Identifier(parameter.Name)))}>";
        return $"partial {keyword} {CSharpText.Identifier(type.Name)}{parameters}";
    }
}
