using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

internal enum Scalar
{
    Double,
    Int32,
    Int64,
    Boolean,
}

internal enum Shape
{
    Single,

    /// <summary>A span or an array.</summary>
    Span,
    ReadOnlySpan,
}

/// <summary>The types that a lowered body knows. An enum is its underlying <see cref="int"/>.</summary>
internal readonly record struct DataType(Scalar Scalar, Shape Shape = Shape.Single)
{
    public static DataType Double => new(Scalar.Double);

    public static DataType Int32 => new(Scalar.Int32);

    public static DataType Int64 => new(Scalar.Int64);

    public static DataType Boolean => new(Scalar.Boolean);

    public bool IsSpan => Shape != Shape.Single;

    public bool IsInteger => !IsSpan && Scalar is Scalar.Int32 or Scalar.Int64;

    public DataType Element => new(Scalar);

    /// <summary>The lowered form of a C# type, or null if it has none.</summary>
    public static DataType? Of(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol { IsSZArray: true } array => SpanOf(array.ElementType, Shape.Span),
        INamedTypeSymbol { EnumUnderlyingType.SpecialType: SpecialType.System_Int32 } => Int32,
        INamedTypeSymbol { Arity: 1 } named when named.Is("System.Span`1") => SpanOf(named.TypeArguments[0], Shape.Span),
        INamedTypeSymbol { Arity: 1 } named when named.Is("System.ReadOnlySpan`1") => SpanOf(named.TypeArguments[0], Shape.ReadOnlySpan),
        _ => ScalarOf(type) is { } scalar ? new DataType(scalar) : null,
    };

    private static DataType? SpanOf(ITypeSymbol element, Shape shape) => ScalarOf(element) is { } scalar ? new DataType(scalar, shape) : null;

    private static Scalar? ScalarOf(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Double => Scalar.Double,
        SpecialType.System_Int32 => Scalar.Int32,
        SpecialType.System_Int64 => Scalar.Int64,
        SpecialType.System_Boolean => Scalar.Boolean,
        _ => null,
    };
}
