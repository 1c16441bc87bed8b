namespace Exacta.Compiler;

/// <summary>
/// An expression, evaluated from left to right with C#'s meaning. It may throw, draw, or write to a span through a call,
/// but only a call that is the whole value of a statement assigns to a variable.
/// </summary>
internal abstract record Expression(DataType Type)
{
    public IEnumerable<Expression> Operands => this switch
    {
        Element e => [e.Span, e.Index],
        Length e => [e.Span],
        Slice e => [e.Span, e.Start, e.Count],
        Allocate e => [e.Count],
        Unary e => [e.Operand],
        Binary e => [e.Left, e.Right],
        Cast e => [e.Operand],
        Conditional e => [e.Condition, e.WhenTrue, e.WhenFalse],
        IntrinsicCall e => e.Arguments,
        Draw e => e.Arguments,
        Call e => e.Arguments,
        _ => [],
    };

    /// <summary>This expression and all those inside it, without entering the functions it calls.</summary>
    public IEnumerable<Expression> Tree() => [this, .. Operands.SelectMany(operand => operand.Tree())];
}

/// <summary>A literal. A double is kept as its bits, so that NaN equals itself and zero differs from negative zero.</summary>
internal sealed record Constant(DataType Type, long Bits) : Expression(Type)
{
    public double Number => Type.Scalar == Scalar.Double ? BitConverter.Int64BitsToDouble(Bits) : Bits;

    public static Constant Of(double value) => new(DataType.Double, BitConverter.DoubleToInt64Bits(value));

    public static Constant Of(int value) => new(DataType.Int32, value);

    public static Constant Of(bool value) => new(DataType.Boolean, value ? 1 : 0);

    /// <summary>Zero, false, or an empty span.</summary>
    public static Constant Default(DataType type) => new(type, 0);
}

internal sealed record Read(Variable Variable) : Expression(Variable.Type);

/// <summary>A <c>static readonly</c> number or table.</summary>
/// <param name="Type">Its lowered type.</param>
/// <param name="Name">Its name.</param>
/// <param name="Owner">Its type: from <c>global::</c> if it is accessible, and as metadata spells it if not.</param>
/// <param name="IsAccessible">Whether code elsewhere in the assembly may name it.</param>
/// <param name="Initializer">The function that gives its value, if its declaration tells.</param>
/// <param name="Site">Where it is read.</param>
internal sealed record StaticField(DataType Type, string Name, string Owner, bool IsAccessible, int? Initializer, Site Site) : Expression(Type);

internal sealed record Element(Expression Span, Expression Index) : Expression(Span.Type.Element);

internal sealed record Length(Expression Span) : Expression(DataType.Int32);

internal sealed record Slice(Expression Span, Expression Start, Expression Count, Site Site) : Expression(Span.Type);

/// <summary>A new span of zeros.</summary>
internal sealed record Allocate(Scalar Scalar, Expression Count, Site Site) : Expression(new DataType(Scalar, Shape.Span));

internal enum UnaryOperator
{
    Negate,
    Not,
    Complement,
}

internal sealed record Unary(UnaryOperator Operator, Expression Operand) : Expression(Operand.Type);

/// <summary>The comparisons come last. None of these short-circuits.</summary>
internal enum BinaryOperator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// <summary>An operation on two values of one type; a shift takes an <see cref="int"/> count. Integers wrap.</summary>
internal sealed record Binary(BinaryOperator Operator, Expression Left, Expression Right)
    : Expression(Operator >= BinaryOperator.Equal ? DataType.Boolean : Left.Type);

/// <summary>An unchecked numeric conversion. From a double it saturates, and takes NaN to zero.</summary>
internal sealed record Cast(DataType Type, Expression Operand) : Expression(Type);

/// <summary>A choice between two numbers that are both safe to compute (see <see cref="Speculation"/>).</summary>
internal sealed record Conditional(Expression Condition, Expression WhenTrue, Expression WhenFalse) : Expression(WhenTrue.Type);

internal sealed record IntrinsicCall(Intrinsic Intrinsic, EquatableArray<Expression> Arguments, Site Site) : Expression(DataType.Double);

/// <summary>A draw from a member of the runtime's <c>Law</c>, with no, one or two parameters. Counts travel as doubles.</summary>
internal sealed record Draw(string Law, EquatableArray<Expression> Arguments) : Expression(DataType.Double);

/// <summary>A call of one of the body's functions. The type means nothing if the function returns nothing.</summary>
internal sealed record Call(DataType Type, int Function, EquatableArray<Expression> Arguments, Site Site) : Expression(Type);
