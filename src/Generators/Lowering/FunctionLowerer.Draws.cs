using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

// The members of Rng, each as a standard draw and the same checks and arithmetic that Rng applies to it.
// Keeping location and scale outside the draw lets a maximized test reuse the draws at every nuisance value.
internal sealed partial class FunctionLowerer
{
    private Expression[] LowerDraw(IInvocationOperation call)
    {
        RequireStream(call.Instance!);
        string name = call.TargetMethod.Name;
        Expression[] arguments = [.. ArgumentsOf(call).Select(Simple)];
        Expression zero = Constant.Of(0.0);
        Draw Standard(string law, params Expression[] shape) => new(law, [.. shape.Select(value => value.As(DataType.Double))]);
        Expression IndexBelow(Expression count) => Standard("Index", count).As(DataType.Int32);

        switch (name, arguments)
        {
            case ("Uniform" or "Normal" or "Exponential" or "Laplace" or "Logistic" or "Cauchy", []):
            case ("StudentT" or "ChiSquare" or "Gamma", [_]):
                return [Standard(name, arguments)];
            case ("Uniform", [var low, var high]):
                RequireAtLeast(high, low);
                return [low.Plus(high.Minus(low).Times(Standard(name)))];
            case ("Normal" or "Laplace" or "Logistic" or "Cauchy", [var location, var scale]):
                RequireAtLeast(scale, zero);
                return [location.Plus(scale.Times(Standard(name)))];
            case ("Exponential", [var rate]):
                ThrowIf(rate.Above(zero).Not());
                return [Standard(name).Over(rate)];
            case ("LogNormal", []):
                return [Build.Math("Exp", Standard("Normal"))];
            case ("LogNormal", [var location, var scale]):
                RequireAtLeast(scale, zero);
                return [Build.Math("Exp", location.Plus(scale.Times(Standard("Normal"))))];
            case ("Gamma", [var shape, var scale]):
                RequireAtLeast(scale, zero);
                return [scale.Times(Standard(name, shape))];
            case ("Bernoulli", [var probability]):
                RequireAtLeast(probability, zero);
                RequireAtLeast(Constant.Of(1.0), probability);
                return [Standard("Uniform").Below(probability)];
            case ("Binomial" or "Poisson", _):
                return [Standard(name, arguments).As(DataType.Int32)];
            case ("Next", [var count]):
                return [IndexBelow(count)];
            case ("Next", [var low, var high]):
                Expression start = low.As(DataType.Double);
                return [start.Plus(Standard("Index", high.As(DataType.Double).Minus(start))).As(DataType.Int32)];
            case ("Shuffle", [var span]):
                Repeat(new Length(span).Minus(Constant.Of(1)), done =>
                {
                    Expression left = Freeze(new Length(span).Minus(done));
                    Swap(span, left.Minus(Constant.Of(1)), IndexBelow(left), call.Syntax);
                });
                return [];
            case ("Resample", [var source, var target]):
                Repeat(new Length(target), i => statements.Add(
                    new Assign(new Element(target, i), new Element(source, IndexBelow(new Length(source))), body.SiteOf(call.Syntax))));
                return [];
            default:
                throw Unknown(call);
        }
    }

    private void RequireAtLeast(Expression value, Expression least)
    {
        if (!(value is Constant known && least is Constant bound && known.Number >= bound.Number))
            ThrowIf(value.AtLeast(least).Not());
    }

    /// <summary>No other Rng can be lowered, so every <c>ref Rng</c> parameter is the replication's stream.</summary>
    private void RequireStream(IOperation rng)
    {
        if (rng is not IParameterReferenceOperation { Parameter.RefKind: RefKind.Ref })
            throw UnknownType(rng.Type, rng.Syntax);
    }
}
