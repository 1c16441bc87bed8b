using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

/// <summary>Questions about symbols that every stage asks.</summary>
internal static class Symbols
{
    /// <summary>The name with its namespace and enclosing types, as metadata spells it: <c>Lab.Box`1+Trial</c>.</summary>
    public static string FullMetadataName(this ITypeSymbol type) =>
        type.ContainingType is { } outer ? outer.FullMetadataName() + "+" + type.MetadataName
        : NamespaceOf(type.ContainingNamespace) + type.MetadataName;

    public static bool Is(this ITypeSymbol? type, string fullMetadataName) =>
        type is INamedTypeSymbol && fullMetadataName.EndsWith(type.MetadataName, StringComparison.Ordinal) && type.FullMetadataName() == fullMetadataName;

    public static bool IsRng(this ITypeSymbol? type) => type.Is("Exacta.Rng");

    /// <summary>One of the library's attributes, named as in source: <c>Nuisance</c>.</summary>
    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is($"Exacta.{name}Attribute"));

    /// <summary>The type as generated code must spell it, from <c>global::</c>.</summary>
    public static string Qualified(this ITypeSymbol type) => type.ToDisplayString(
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier));

    /// <summary>The type, then those around it.</summary>
    public static IEnumerable<INamedTypeSymbol> AndEnclosing(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
            yield return current;
    }

    /// <summary>The type, and its element types and type arguments at any depth.</summary>
    public static IEnumerable<ITypeSymbol> AndParts(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [type, .. array.ElementType.AndParts()],
        INamedTypeSymbol named => [type, .. named.TypeArguments.SelectMany(AndParts)],
        _ => [type],
    };

    private static string NamespaceOf(INamespaceSymbol? space) =>
        space is null or { IsGlobalNamespace: true } ? "" : NamespaceOf(space.ContainingNamespace) + space.Name + ".";
}
