namespace Exacta.Analyzers;

/// <summary>The operators, as C# defines them on the .NET that runs the test, whichever .NET runs the compiler.</summary>
internal static class Arithmetic
{
    public static Func<double> OnNumbers(BinaryOperator kind, Func<double> left, Func<double> right) => kind switch
    {
        BinaryOperator.Add => () => left() + right(),
        BinaryOperator.Subtract => () => left() - right(),
        BinaryOperator.Multiply => () => left() * right(),
        BinaryOperator.Divide => () => left() / right(),
        _ => () => left() % right(),
    };

    public static Func<long> Compare(BinaryOperator kind, Func<double> left, Func<double> right) => kind switch
    {
        BinaryOperator.Equal => () => left() == right() ? 1 : 0,
        BinaryOperator.NotEqual => () => left() != right() ? 1 : 0,
        BinaryOperator.Less => () => left() < right() ? 1 : 0,
        BinaryOperator.LessOrEqual => () => left() <= right() ? 1 : 0,
        BinaryOperator.Greater => () => left() > right() ? 1 : 0,
        _ => () => left() >= right() ? 1 : 0,
    };

    public static Func<long> OnWhole(UnaryOperator kind, Func<long> operand, DataType type) => kind switch
    {
        UnaryOperator.Negate => Wrap(() => -operand(), type),
        UnaryOperator.Not => () => operand() ^ 1,
        _ => () => ~operand(),
    };

    public static Func<long> OnWholes(BinaryOperator kind, Func<long> left, Func<long> right, DataType type)
    {
        bool isNarrow = type == DataType.Int32;
        int shiftMask = isNarrow ? 31 : 63;
        long least = isNarrow ? int.MinValue : long.MinValue;
        return kind switch
        {
            BinaryOperator.Add => isNarrow ? () => (int)(left() + right()) : () => left() + right(),
            BinaryOperator.Subtract => isNarrow ? () => (int)(left() - right()) : () => left() - right(),
            BinaryOperator.Multiply => Wrap(() => left() * right(), type),
            BinaryOperator.Divide => () => Divide(left(), right(), least).Quotient,
            BinaryOperator.Remainder => () => Divide(left(), right(), least).Remainder,
            BinaryOperator.And => () => left() & right(),
            BinaryOperator.Or => () => left() | right(),
            BinaryOperator.Xor => () => left() ^ right(),
            BinaryOperator.ShiftLeft => Wrap(() => left() << ((int)right() & shiftMask), type),
            BinaryOperator.ShiftRight => () => left() >> ((int)right() & shiftMask),
            BinaryOperator.Equal => () => left() == right() ? 1 : 0,
            BinaryOperator.NotEqual => () => left() != right() ? 1 : 0,
            BinaryOperator.Less => () => left() < right() ? 1 : 0,
            BinaryOperator.LessOrEqual => () => left() <= right() ? 1 : 0,
            BinaryOperator.Greater => () => left() > right() ? 1 : 0,
            _ => () => left() >= right() ? 1 : 0,
        };
    }

    public static Func<long> Wrap(Func<long> value, DataType type) => type == DataType.Int32 ? () => (int)value() : value;

    public static Func<long> Saturate(Func<double> value, DataType type)
    {
        (long least, long most) = type == DataType.Int32 ? (int.MinValue, int.MaxValue) : (long.MinValue, long.MaxValue);
        return () => value() switch
        {
            double.NaN => 0,
            var number => number <= least ? least : number >= most ? most : (long)number,
        };
    }

    private static (long Quotient, long Remainder) Divide(long dividend, long divisor, long least)
    {
        RunFailedException.Unless(divisor != 0 && !(dividend == least && divisor == -1));
        return (dividend / divisor, dividend % divisor);
    }
}
