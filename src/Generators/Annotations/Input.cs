namespace Exacta.Compiler;

internal enum InputRole
{
    Sample,
    Known,
    Strata,
    Nuisance,
    Stream,
}

/// <summary>How a caller's value is kept, so that changing it later changes no test.</summary>
internal enum Container
{
    None,
    Span,
    Array,
}

/// <summary>A parameter of the simulator or the statistic.</summary>
/// <param name="Name">Its name, unescaped.</param>
/// <param name="Role">What it is to the test.</param>
/// <param name="Type">Its type, from <c>global::</c>.</param>
internal sealed record Input(string Name, InputRole Role, string Type)
{
    public Container Container { get; init; }

    /// <summary>The type of an element, for a span or an array.</summary>
    public string? ElementType { get; init; }

    /// <summary>Its default value as C#, if it has one.</summary>
    public string? Default { get; init; }

    public bool IsEstimated { get; init; }

    public bool IsConditioned { get; init; }

    /// <summary>Whether its type is hidden from other assemblies, and so the generated members must be too.</summary>
    public bool IsInternal { get; init; }

    public NuisanceInfo? Nuisance { get; init; }

    /// <summary>Whether it can differ between the replications that run side by side.</summary>
    public bool Varies => Role is InputRole.Sample or InputRole.Nuisance;
}
