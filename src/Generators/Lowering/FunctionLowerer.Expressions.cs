using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

internal sealed partial class FunctionLowerer
{
    private Expression Lower(IOperation operation) => LowerItems(operation) is [var value] ? value : throw Unknown(operation);

    private Expression[] LowerItems(IOperation operation) => body.Nested(operation.Syntax, () => operation switch
    {
        { ConstantValue.HasValue: true } when DataType.Of(operation.Type) is { IsSpan: false } type => [ConstantOf(type, operation.ConstantValue.Value)],
        ILocalReferenceOperation or IParameterReferenceOperation => PlacesOf(operation),
        IFieldReferenceOperation field => LowerField(field),
        IDefaultValueOperation when operation.Type is not IArrayTypeSymbol => [.. TypesOf(operation.Type, operation.Syntax).Select(Constant.Default)],
        ITupleOperation tuple => InOrder(tuple.Elements),
        IConversionOperation conversion => LowerConversion(conversion),
        IUnaryOperation { OperatorMethod: null, IsLifted: false } unary => [LowerUnary(unary)],
        IBinaryOperation { OperatorMethod: null, IsLifted: false } binary => [LowerBinary(binary)],
        IConditionalOperation { IsRef: false, WhenFalse: { } otherwise } choice =>
            Choose(Lower(choice.Condition), TypesOf(choice.Type, choice.Syntax), () => LowerItems(choice.WhenTrue), () => LowerItems(otherwise), choice.Syntax),
        IIsPatternOperation test => [Matches([.. LowerItems(test.Value).Select(Simple)], test.Pattern)],
        ISwitchExpressionOperation choice => LowerSwitchExpression(choice),
        IAssignmentOperation or IIncrementOrDecrementOperation => LowerAssignment(operation, isValueUsed: true),
        IInvocationOperation call => LowerInvocation(call),
        IPropertyReferenceOperation property => LowerProperty(property),
        _ => [LowerSpanExpression(operation)],
    });

    private void LowerForEffect(IOperation operation)
    {
        if (operation is IAssignmentOperation or IIncrementOrDecrementOperation)
            LowerAssignment(operation, isValueUsed: false);
        else
            Discard(LowerItems(operation));
    }

    private void Discard(Expression[] values) =>
        statements.AddRange(values.Where(value => value is not (Read or Constant)).Select(value => new Evaluate(value)));

    private static Constant ConstantOf(DataType type, object? value) => value switch
    {
        double number => Constant.Of(number),
        bool truth => Constant.Of(truth),
        _ => new(type, Convert.ToInt64(value, System.Globalization.CultureInfo.InvariantCulture)),
    };

    private Expression[] LowerConversion(IConversionOperation conversion)
    {
        if (!conversion.Conversion.Exists)
            throw Unknown(conversion);

        // Arrays and spans of one element type are all the same thing here, and LINQ sees an array as a sequence.
        if (DataType.Of(conversion.Operand.Type) is { IsSpan: true } span && DataType.Of(conversion.Type) is { IsSpan: true } other && span.Scalar == other.Scalar)
            return LowerItems(conversion.Operand);

        DataType[] types = TypesOf(conversion.Type, conversion.Syntax);
        if (conversion.Operand is IThrowOperation)
        {
            statements.Add(new Throw());
            return [.. types.Select(Constant.Default)];
        }

        if (conversion.Operand is ICollectionExpressionOperation collection)
            return [LowerCollection(collection, types[0].Scalar)];
        if (conversion.OperatorMethod is not null)
            throw Unknown(conversion);

        Expression[] values = LowerItems(conversion.Operand);
        if (values.Length != types.Length)
            throw Unknown(conversion);
        return [.. values.Zip(types, (value, type) => type.IsSpan ? value : Narrowed(value, type, conversion.IsChecked))];
    }

    private Expression Narrowed(Expression value, DataType type, bool isChecked)
    {
        if (!isChecked || !type.IsInteger || value.Type == type || value.Type == DataType.Int32)
            return value.As(type);

        value = Simple(value);
        Expression number = value.As(DataType.Double);
        ThrowIf((type == DataType.Int32
            ? number.Above(Constant.Of(int.MinValue - 1.0)).And(number.Below(Constant.Of(int.MaxValue + 1.0)))
            : number.AtLeast(Constant.Of((double)long.MinValue)).And(number.Below(Constant.Of(-(double)long.MinValue)))).Not());
        return value.As(type);
    }

    private Expression LowerUnary(IUnaryOperation unary)
    {
        Expression operand = Lower(unary.Operand);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus when unary.IsChecked && operand.Type.IsInteger =>
                Arithmetic(BinaryOperator.Subtract, Constant.Default(operand.Type), operand, isChecked: true, unary),
            UnaryOperatorKind.Minus => new Unary(UnaryOperator.Negate, operand),
            UnaryOperatorKind.Not => operand.Not(),
            UnaryOperatorKind.BitwiseNegation => new Unary(UnaryOperator.Complement, operand),
            _ => throw Unknown(unary),
        };
    }

    private Expression LowerBinary(IBinaryOperation binary)
    {
        if (binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)
        {
            BinaryOperator logic = binary.OperatorKind == BinaryOperatorKind.ConditionalAnd ? BinaryOperator.And : BinaryOperator.Or;
            return ShortCircuit(logic, Lower(binary.LeftOperand), () => Lower(binary.RightOperand));
        }

        return InOrder(binary.LeftOperand, binary.RightOperand) is [{ Type.IsSpan: false } left, var right]
            ? Arithmetic(OperatorOf(binary.OperatorKind, binary), left, right, binary.IsChecked, binary)
            : throw Unknown(binary);
    }

    private Expression Arithmetic(BinaryOperator kind, Expression left, Expression right, bool isChecked, IOperation source)
    {
        if (!isChecked || !left.Type.IsInteger || kind > BinaryOperator.Multiply)
            return new Binary(kind, left, right);
        return left.Type == DataType.Int32
            ? Narrowed(new Binary(kind, left.As(DataType.Int64), right.As(DataType.Int64)), DataType.Int32, isChecked: true)
            : throw body.Decline(source.Syntax, "checked arithmetic on 'long' has no form on lanes", "Put it in an 'unchecked' block.");
    }

    private Expression ShortCircuit(BinaryOperator logic, Expression left, Func<Expression> lowerRight)
    {
        Expression right = left;
        EquatableArray<Statement> needed = Apart(() => right = lowerRight());
        if (needed.Count == 0 && Speculation.IsSafe(right, left))
            return new Binary(logic, left, right);

        Read holds = AddLocal("holds", DataType.Boolean, left);
        statements.Add(new If(logic == BinaryOperator.And ? holds : holds.Not(), [.. needed, new Assign(holds, right)]));
        return holds;
    }

    private Expression[] Choose(Expression condition, DataType[] types, Func<Expression[]> whenTrue, Func<Expression[]> whenFalse, SyntaxNode syntax)
    {
        Expression[] first = [], second = [];
        EquatableArray<Statement> then = Apart(() => first = whenTrue()), otherwise = Apart(() => second = whenFalse());
        if (then.Count + otherwise.Count == 0 && types is [{ IsSpan: false }] && Speculation.IsSafe(first[0], condition) && Speculation.IsSafe(second[0], condition))
            return [condition.Choose(first[0], second[0])];

        Expression[] chosen = [.. types.Select(type => AddLocal("chosen", type))];
        statements.Add(new If(condition, [.. then, .. Apart(() => Store(chosen, first, syntax))], [.. otherwise, .. Apart(() => Store(chosen, second, syntax))]));
        return chosen;
    }

    private BinaryOperator OperatorOf(BinaryOperatorKind kind, IOperation source) => kind switch
    {
        BinaryOperatorKind.Add => BinaryOperator.Add,
        BinaryOperatorKind.Subtract => BinaryOperator.Subtract,
        BinaryOperatorKind.Multiply => BinaryOperator.Multiply,
        BinaryOperatorKind.Divide => BinaryOperator.Divide,
        BinaryOperatorKind.Remainder => BinaryOperator.Remainder,
        BinaryOperatorKind.And => BinaryOperator.And,
        BinaryOperatorKind.Or => BinaryOperator.Or,
        BinaryOperatorKind.ExclusiveOr => BinaryOperator.Xor,
        BinaryOperatorKind.LeftShift => BinaryOperator.ShiftLeft,
        BinaryOperatorKind.RightShift => BinaryOperator.ShiftRight,
        BinaryOperatorKind.Equals => BinaryOperator.Equal,
        BinaryOperatorKind.NotEquals => BinaryOperator.NotEqual,
        BinaryOperatorKind.LessThan => BinaryOperator.Less,
        BinaryOperatorKind.LessThanOrEqual => BinaryOperator.LessOrEqual,
        BinaryOperatorKind.GreaterThan => BinaryOperator.Greater,
        BinaryOperatorKind.GreaterThanOrEqual => BinaryOperator.GreaterOrEqual,
        _ => throw Unknown(source),
    };
}
