namespace Exacta.Compiler;

// A plain number converts to lanes by itself, so only the operations that C# cannot overload are spelled differently.
internal sealed partial class FunctionEmitter
{
    private static readonly string[] Symbols = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "==", "!=", "<", "<=", ">", ">="];

    /// <summary>A value that flows to a variable or a parameter, which gives an empty span its type.</summary>
    private string Passed(Expression value) => value is Constant { Type.IsSpan: true } ? "default" : Text(value);

    /// <summary>The value, in parentheses unless it binds as tightly as a name.</summary>
    private string Operand(Expression value)
    {
        (string text, bool isPrimary) = Spell(value);
        return isPrimary ? text : $"({text})";
    }

    private string Text(Expression value) => Spell(value).Text;

    private (string Text, bool IsPrimary) Spell(Expression value)
    {
        if (MayHoist && instance.IsHoistable(value))
        {
            mayHoist = false;
            string computed = Text(value);
            mayHoist = true;
            return ($"{Use(Context.Hoisted)}.HasNext ? hoisted.Next<{TypeText.Plain(value.Type)}>() : hoisted.Keep({computed})", false);
        }

        bool varies = instance.IsVarying(value);
        return value switch
        {
            Constant constant => (Literal(constant), constant.Bits >= 0 || double.IsNaN(constant.Number)),
            Read read => (NameOf(read.Variable), true),
            StaticField field => (varies ? spreadTables[field.Site.Index] : $"(({TypeText.Plain(field.Type)}){owner.Read(field)})", true),
            Element element when instance.IsVarying(element.Index) => ($"Lifted<T>.Gather({Text(element.Span)}, {Text(element.Index)}, {Mask})", true),
            Element element => ($"{Operand(element.Span)}[{Text(element.Index)}]", true),
            Length length => (Operand(length.Span) + ".Length", true),
            Slice slice => ($"{Operand(slice.Span)}.Slice({Text(slice.Start)}, {Text(slice.Count)})", true),
            Allocate allocate => ($"{Use(Context.Workspace)}.Take<{TypeText.Of(allocate.Type.Element, varies)}>({Text(allocate.Count)})", true),
            Unary unary => Wrapped(unary, "-!~"[(int)unary.Operator] + Operand(unary.Operand), varies && unary.Operator == UnaryOperator.Negate),
            Binary binary => varies ? SpellOnLanes(binary) : (Infix(binary), false),
            Cast cast => varies ? SpellOnLanes(cast) : ($"({TypeText.Plain(cast.Type)}){Operand(cast.Operand)}", false),
            Conditional choice when instance.IsVarying(choice.Condition) => (Select(choice.Type, Text(choice.Condition), OnLanes(choice.WhenTrue), Text(choice.WhenFalse)), true),
            Conditional choice => ($"{Operand(choice.Condition)} ? {(varies ? OnLanes(choice.WhenTrue) : Operand(choice.WhenTrue))} : {Operand(choice.WhenFalse)}", false),
            IntrinsicCall call => (IntrinsicText(call, isValueUsed: true), true),
            Draw draw => (DrawText(draw), true),
            _ => (CallText((Call)value), true),
        };
    }

    private static string Literal(Constant constant) => constant.Type switch
    {
        { IsSpan: true } => $"default({TypeText.Plain(constant.Type)})",
        { Scalar: Scalar.Double } => CSharpText.Literal(constant.Number),
        { Scalar: Scalar.Boolean } => CSharpText.Literal(constant.Bits != 0),
        _ => CSharpText.Literal(constant.Bits) + (constant.Type == DataType.Int64 ? "L" : ""),
    };

    private string OnLanes(Expression value) => instance.IsVarying(value) ? Operand(value) : $"({TypeText.Of(value.Type, true)}){Operand(value)}";

    private string Infix(Binary binary) => $"{Operand(binary.Left)} {Symbols[(int)binary.Operator]} {Operand(binary.Right)}";

    private (string Text, bool IsPrimary) SpellOnLanes(Binary binary)
    {
        DataType type = binary.Left.Type;
        switch (binary.Operator)
        {
            case BinaryOperator.Equal or BinaryOperator.NotEqual when type == DataType.Boolean:
                return ($"{(binary.Operator == BinaryOperator.Equal ? "!" : "")}({Infix(binary with { Operator = BinaryOperator.Xor })})", false);
            case BinaryOperator.Equal or BinaryOperator.NotEqual:
                string equal = $"{(type.IsInteger ? "Lifted<T>" : "T")}.Equal({Text(binary.Left)}, {Text(binary.Right)})";
                return binary.Operator == BinaryOperator.Equal ? (equal, true) : ("!" + equal, false);
            case BinaryOperator.Divide or BinaryOperator.Remainder when type.IsInteger:
                return ($"Lifted<T>.{binary.Operator}({Text(binary.Left)}, {Text(binary.Right)}, {TypeText.Plain(type)}.MinValue, {Mask})", true);
            case BinaryOperator.Remainder:
                return ($"T.Remainder({Text(binary.Left)}, {Text(binary.Right)})", true);
            case BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight:
                // C# looks for a shift operator on the left operand only.
                Expression count = type == DataType.Int32 ? binary.Right.And(Constant.Of(31)) : binary.Right;
                return Wrapped(binary, $"{OnLanes(binary.Left)} {Symbols[(int)binary.Operator]} {Operand(count)}", mayOverflow: true);
            default:
                return Wrapped(binary, Infix(binary), binary.Operator <= BinaryOperator.Multiply);
        }
    }

    private (string Text, bool IsPrimary) SpellOnLanes(Cast cast) => (cast.Operand.Type.Scalar, cast.Type.Scalar) switch
    {
        (Scalar.Int32, Scalar.Int64) => Spell(cast.Operand),
        (Scalar.Int64, Scalar.Int32) => ($"Lifted<T>.Wrap({Text(cast.Operand)})", true),
        _ => ($"Lifted<T>.To{cast.Type.Scalar}({Text(cast.Operand)})", true),
    };

    /// <summary>An <see cref="int"/> is held in 64 bits, and must be cut back to 32 wherever it could overflow.</summary>
    private static (string Text, bool IsPrimary) Wrapped(Expression value, string text, bool mayOverflow) =>
        mayOverflow && value.Type == DataType.Int32 ? ($"Lifted<T>.Wrap({text})", true) : (text, false);

    private static string Select(DataType type, string condition, string whenTrue, string whenFalse) =>
        $"{(type == DataType.Double ? "T" : "Lifted<T>")}.Select({condition}, {whenTrue}, {whenFalse})";
}
