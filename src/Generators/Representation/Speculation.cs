namespace Exacta.Compiler;

/// <summary>Says what may be computed even though the user's code would not have reached it, which saves a branch.</summary>
internal static class Speculation
{
    /// <summary>Whether <paramref name="value"/> has no effect and cannot throw, once <paramref name="guard"/> has been evaluated.</summary>
    public static bool IsSafe(Expression value, Expression guard) => value switch
    {
        Constant or Read => true,

        // The guard has just read the same element without throwing.
        Element => HasNoEffect(value) && HasNoEffect(guard) && guard.Tree().Contains(value),
        Binary { Operator: BinaryOperator.Divide or BinaryOperator.Remainder, Type.IsInteger: true } division =>
            division.Right is Constant { Bits: > 0 } && IsSafe(division.Left, guard),
        Length or Unary or Binary or Cast or Conditional or IntrinsicCall { Intrinsic.IsElementary: true } =>
            value.Operands.All(operand => IsSafe(operand, guard)),
        _ => false,
    };

    /// <summary>Whether evaluating the expression twice is the same as evaluating it once.</summary>
    public static bool HasNoEffect(Expression value) => !value.Tree().Any(part =>
        part is Draw or Call or Allocate || (part is IntrinsicCall call && call.Intrinsic.Roles.Contains(Role.Output)));
}
