using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

// The functions of Math, double, int and long. Those that are not intrinsics are spelled out as .NET defines them.
internal sealed partial class FunctionLowerer
{
    private Expression LowerMath(IInvocationOperation call)
    {
        string name = call.TargetMethod.Name;
        Expression[] arguments = ArgumentsOf(call);
        if (name == "Pow" && arguments[1] == Constant.Of(2.0))
        {
            Expression root = Simple(arguments[0]);
            return root.Times(root);
        }

        if (Intrinsic.Find(name) is { IsElementary: true } intrinsic && intrinsic.Roles.Count == arguments.Length && arguments.All(a => a.Type == DataType.Double))
            return Build.Math(name, arguments);

        arguments = [.. arguments.Select(Simple)];
        return (arguments is [{ Type.IsSpan: false }, ..] ? AnyNumberFunction(name, arguments) ?? DoubleFunction(call, arguments) : null)
            ?? throw body.Decline(call.Syntax, $"this form of '{BodyLowerer.Describe(call.TargetMethod)}' has no form on lanes",
                "Write it in terms of Exp, Log, Pow, Sqrt and the other common Math functions.");
    }

    private Expression? AnyNumberFunction(string name, Expression[] arguments)
    {
        Expression x = arguments[0], zero = Constant.Default(x.Type);
        switch (name, arguments)
        {
            case ("Abs", [_]):
                ThrowIf(x.EqualTo(new Constant(x.Type, x.Type == DataType.Int32 ? int.MinValue : long.MinValue)));
                return x.Below(zero).Choose(new Unary(UnaryOperator.Negate, x), x);
            case ("Min", [_, var y]):
                return x.Below(y).Choose(x, y);
            case ("Max", [_, var y]):
                return x.Above(y).Choose(x, y);
            case ("Sign", [_]):
                if (x.Type == DataType.Double)
                    ThrowIf(x.IsNaN());
                return x.Above(zero).Choose(Constant.Of(1), x.Below(zero).Choose(Constant.Of(-1), Constant.Of(0)));
            case ("Clamp", [_, var low, var high]):
                ThrowIf(low.Above(high));
                return x.Below(low).Choose(low, x.Above(high).Choose(high, x));
            default:
                return null;
        }
    }

    private Expression? DoubleFunction(IInvocationOperation call, Expression[] arguments)
    {
        Expression x = arguments[0], one = Constant.Of(1.0), infinity = Constant.Of(double.PositiveInfinity);
        if (x.Type != DataType.Double)
            return null;

        return (call.TargetMethod.Name, arguments) switch
        {
            ("IsNaN", _) => x.IsNaN(),
            ("IsFinite", _) => Build.Math("Abs", x).Below(infinity),
            ("IsInfinity", _) => Build.Math("Abs", x).EqualTo(infinity),
            ("IsPositiveInfinity", _) => x.EqualTo(infinity),
            ("IsNegativeInfinity", _) => x.EqualTo(Constant.Of(double.NegativeInfinity)),
            ("IsInteger", _) => Build.Math("Abs", x).Below(infinity).And(x.EqualTo(Build.Math("Truncate", x))),
            ("LogP1", _) => Build.Math("Log", x.Plus(one)),
            ("ExpM1", _) => Build.Math("Exp", x).Minus(one),
            ("Exp2", _) => Build.Math("Pow", Constant.Of(2.0), x),
            ("Exp10", _) => Build.Math("Pow", Constant.Of(10.0), x),
            ("Log", [_, var radix]) => radix.EqualTo(one).Or(x.EqualTo(one).Not().And(radix.EqualTo(Constant.Of(0.0)).Or(radix.EqualTo(infinity))))
                .Choose(Constant.Of(double.NaN), Build.Math("Log", x).Over(Build.Math("Log", radix))),
            ("Atanh", _) => InverseTanh(x),
            ("Hypot", [_, var y]) => Hypotenuse(x, y),
            ("Lerp", [_, var y, var share]) => x.Times(one.Minus(share)).Plus(y.Times(share)),
            ("DegreesToRadians", _) => x.Times(Constant.Of(Math.PI)).Over(Constant.Of(180.0)),
            ("RadiansToDegrees", _) => x.Times(Constant.Of(180.0)).Over(Constant.Of(Math.PI)),
            ("Round", [_, Constant mode]) when call.TargetMethod.Parameters[1].Type.TypeKind == TypeKind.Enum => Rounded(x, mode.Bits),
            ("Round", [_, Constant digits]) => Rounded(x, digits.Bits, (long)MidpointRounding.ToEven),
            ("Round", [_, Constant digits, Constant mode]) => Rounded(x, digits.Bits, mode.Bits),
            _ => null,
        };
    }

    // Half the logarithm of 1 + t, with t = 2|x| / (1 - |x|). Near zero, the factor t / (u - 1) undoes the rounding of u = 1 + t.
    private Expression InverseTanh(Expression x)
    {
        Expression one = Constant.Of(1.0), size = Freeze(Build.Math("Abs", x));
        Expression t = Freeze(size.Plus(size).Over(one.Minus(size))), u = Freeze(one.Plus(t)), log = Freeze(Build.Math("Log", u));
        Expression twice = u.EqualTo(one).Choose(t, size.Below(Constant.Of(0.5)).Choose(log.Times(t.Over(u.Minus(one))), log));
        return Build.Math("CopySign", twice.Times(Constant.Of(0.5)), x);
    }

    // Scaled by the longer side, so that the squares neither overflow nor vanish. An infinite side wins over NaN.
    private Expression Hypotenuse(Expression x, Expression y)
    {
        Expression a = Freeze(Build.Math("Abs", x)), b = Freeze(Build.Math("Abs", y)), infinity = Constant.Of(double.PositiveInfinity);
        Expression longer = Freeze(Build.Math("Max", a, b)), ratio = Freeze(Build.Math("Min", a, b).Over(longer));
        Expression length = longer.Times(Build.Math("Sqrt", Constant.Of(1.0).Plus(ratio.Times(ratio))));
        return a.EqualTo(infinity).Or(b.EqualTo(infinity)).Choose(infinity, longer.EqualTo(Constant.Of(0.0)).Choose(longer, length));
    }

    private Expression? Rounded(Expression x, long digits, long mode)
    {
        if (digits is < 0 or > 15)
            return null;

        Constant scale = Constant.Of(Enumerable.Repeat(10.0, (int)digits).Aggregate(1.0, (power, ten) => power * ten));
        return Rounded(Freeze(x.Times(scale)), mode) is { } whole ? Build.Math("Abs", x).Below(Constant.Of(1e16)).Choose(whole.Over(scale), x) : null;
    }

    // The modes of MidpointRounding, in order.
    private static Expression? Rounded(Expression x, long mode) => mode switch
    {
        0 => Build.Math("Round", x),
        1 => Build.Math("Truncate", x.Plus(Build.Math("CopySign", Constant.Of(0.49999999999999994), x))),
        2 => Build.Math("Truncate", x),
        3 => Build.Math("Floor", x),
        4 => Build.Math("Ceiling", x),
        _ => null,
    };
}
