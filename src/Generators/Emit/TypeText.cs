namespace Exacta.Compiler;

/// <summary>Spells lowered types, inside the class that holds the functions on lanes.</summary>
internal static class TypeText
{
    public static string Plain(DataType type) => Of(type, varies: false);

    public static string Of(DataType type, bool varies)
    {
        string element = (type.Scalar, varies) switch
        {
            (Scalar.Double, true) => "T",
            (Scalar.Boolean, true) => "Mask<T>",
            (_, true) => "WholeLanes<T>",
            (Scalar.Double, _) => "double",
            (Scalar.Boolean, _) => "bool",
            (Scalar.Int32, _) => "int",
            _ => "long",
        };
        return type.IsSpan ? $"{type.Shape}<{element}>" : element;
    }
}
