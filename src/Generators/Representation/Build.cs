namespace Exacta.Compiler;

/// <summary>Shorthand for writing expressions.</summary>
internal static class Build
{
    public static Expression Plus(this Expression left, Expression right) => new Binary(BinaryOperator.Add, left, right);

    public static Expression Minus(this Expression left, Expression right) =>
        right is Constant { Bits: 0, Type.IsInteger: true } ? left : new Binary(BinaryOperator.Subtract, left, right);

    public static Expression Times(this Expression left, Expression right) => new Binary(BinaryOperator.Multiply, left, right);

    public static Expression Over(this Expression left, Expression right) => new Binary(BinaryOperator.Divide, left, right);

    public static Expression And(this Expression left, Expression right) => new Binary(BinaryOperator.And, left, right);

    public static Expression Or(this Expression left, Expression right) => new Binary(BinaryOperator.Or, left, right);

    public static Expression EqualTo(this Expression left, Expression right) => new Binary(BinaryOperator.Equal, left, right);

    public static Expression Below(this Expression left, Expression right) => new Binary(BinaryOperator.Less, left, right);

    public static Expression Above(this Expression left, Expression right) => new Binary(BinaryOperator.Greater, left, right);

    public static Expression AtLeast(this Expression left, Expression right) => new Binary(BinaryOperator.GreaterOrEqual, left, right);

    // Not x != x, because an enclosure cannot know that its two operands are one value.
    public static Expression IsNaN(this Expression value) => new Binary(BinaryOperator.LessOrEqual, value, Constant.Of(double.PositiveInfinity)).Not();

    public static Expression Not(this Expression condition) =>
        condition is Unary { Operator: UnaryOperator.Not } negated ? negated.Operand : new Unary(UnaryOperator.Not, condition);

    public static Expression Choose(this Expression condition, Expression whenTrue, Expression whenFalse) =>
        new Conditional(condition, whenTrue, whenFalse);

    public static Expression As(this Expression value, DataType type) =>
        value.Type == type ? value
        : value is Constant { Type.IsInteger: true } whole && type == DataType.Double ? Constant.Of(whole.Number)
        : value is Constant { Type.Scalar: Scalar.Int32 } small && type == DataType.Int64 ? new Constant(type, small.Bits)
        : new Cast(type, value);

    /// <summary>A call of an elementary intrinsic.</summary>
    public static Expression Math(string name, params Expression[] arguments) => new IntrinsicCall(Intrinsic.Named(name), new(arguments), default);
}
