using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

// The methods of Span, Array, MemoryExtensions and LINQ. Most become plain loops.
internal sealed partial class FunctionLowerer
{
    private Expression[] LowerSpanMethod(IInvocationOperation call)
    {
        string name = call.TargetMethod.Name;
        IEnumerable<IOperation> operands = call.Arguments.Select(argument => argument.Value);
        IOperation[] sources = [.. (call.Instance is null ? operands : operands.Prepend(call.Instance)).Select(WithoutUpcast)];
        if (sources.Any(source => DataType.Of(source.Type) is null) || !IsInDeclaredOrder(call))
            throw UnknownSpanMethod(call);

        Expression[] arguments = [.. InOrder(sources).Select(Simple)];
        SyntaxNode syntax = call.Syntax;
        Expression Part(Expression span, Expression start, Expression? count = null) =>
            Simple(new Slice(span, start, count ?? new Length(span).Minus(start), body.SiteOf(syntax)));

        switch (name, arguments)
        {
            case ("Empty", []):
                return [Constant.Default(TypeOf(call.Type, syntax))];
            case (_, not [{ Type.IsSpan: true }, ..]):
                break;
            case ("AsSpan", [var span]):
                return [span];
            case ("AsSpan" or "Slice", [var span, var start]):
                return [Part(span, start)];
            case ("AsSpan" or "Slice", [var span, var start, var count]):
                return [Part(span, start, count)];
            case ("ToArray", [var span]):
                return [CopyOf(span, syntax)];
            case ("CopyTo", [var source, var target]):
                return Copied(source, target);
            case ("CopyTo", [var source, var target, var start]):
                return Copied(source, Part(target, start));
            case ("Copy", [var source, var target, { Type.Scalar: Scalar.Int32 } count]):
                return Copied(Part(source, Constant.Of(0), count), target);
            case ("Copy", [var source, var from, var target, var to, { Type.Scalar: Scalar.Int32 } count]):
                return Copied(Part(source, from, count), Part(target, to));
            case ("Fill", [var span, var value]):
                return Fill(span, value, syntax);
            case ("Clear", [var span]):
                return Fill(span, Constant.Default(span.Type.Element), syntax);
            case ("Clear", [var span, var start, var count]):
                return Fill(Part(span, start, count), Constant.Default(span.Type.Element), syntax);
            case ("Reverse", [var span]) when call.TargetMethod.ReturnsVoid:
                Repeat(new Length(span).Over(Constant.Of(2)), i => Swap(span, i, new Length(span).Minus(Constant.Of(1)).Minus(i), syntax));
                return [];
            case ("Sort", [{ Type.Scalar: Scalar.Double or Scalar.Int32 } span]):
                return Sort(span, syntax);
            case ("Sort", [{ Type.Scalar: Scalar.Double or Scalar.Int32 } span, { Type.IsSpan: false } start, var count]):
                return Sort(Part(span, start, count), syntax);
            case ("Sum" or "Average" or "Min" or "Max", [{ Type.Scalar: Scalar.Double } span]):
                return [Reduce(name, span)];
        }

        throw UnknownSpanMethod(call);

        Expression[] Copied(Expression source, Expression target)
        {
            Copy(source, source.Type.Scalar == target.Type.Scalar ? target : throw UnknownSpanMethod(call), syntax);
            return [];
        }
    }

    private static IOperation WithoutUpcast(IOperation value) =>
        value is IConversionOperation { IsImplicit: true, Operand.Type: IArrayTypeSymbol } conversion ? conversion.Operand : value;

    private DeclinedException UnknownSpanMethod(IInvocationOperation call) =>
        body.Decline(call.Syntax, $"this form of '{BodyLowerer.Describe(call.TargetMethod)}' has no form on lanes",
            call.TargetMethod.Name is "Sort" or "OrderBy" or "Order" ? "Use Stats.Sort or Stats.Ranks." : "Write it as a loop, or use Stats.");

    private Expression[] Fill(Expression span, Expression value, SyntaxNode syntax)
    {
        Repeat(new Length(span), i => statements.Add(new Assign(new Element(span, i), value, body.SiteOf(syntax))));
        return [];
    }

    private void Swap(Expression span, Expression first, Expression second, SyntaxNode syntax)
    {
        Element left = new(span, first), right = new(span, Simple(second));
        Expression held = Freeze(left);
        statements.Add(new Assign(left, right, body.SiteOf(syntax)));
        statements.Add(new Assign(right, held, body.SiteOf(syntax)));
    }

    private Expression[] Sort(Expression span, SyntaxNode syntax)
    {
        // Every int is exactly a double, so one sort serves both.
        Expression keys = span.Type.Scalar == Scalar.Double ? span : AddSpan(Scalar.Double, new Length(span), syntax);
        void Transfer(Expression from, Expression to)
        {
            if (from != to)
                Repeat(new Length(from), i => statements.Add(new Assign(new Element(to, i), new Element(from, i).As(to.Type.Element), body.SiteOf(syntax))));
        }

        Transfer(span, keys);
        statements.Add(new Evaluate(new IntrinsicCall(Intrinsic.Named("Stats.Sort"), [keys], body.SiteOf(syntax))));
        Transfer(keys, span);
        return [];
    }

    // As LINQ has them: NaN is the least value, and only a sum may be empty.
    private Expression Reduce(string name, Expression span)
    {
        if (name != "Sum")
            ThrowIf(new Length(span).EqualTo(Constant.Of(0)));

        Read total = AddLocal("total", DataType.Double, name is "Min" or "Max" ? new Element(span, Constant.Of(0)) : null);
        Repeat(new Length(span), i =>
        {
            Expression item = AddLocal("item", DataType.Double, new Element(span, i));
            statements.Add(new Assign(total, name switch
            {
                "Min" => item.Below(total).Or(item.IsNaN()).Choose(item, total),
                "Max" => item.Above(total).Or(total.IsNaN()).Choose(item, total),
                _ => total.Plus(item),
            }));
        });
        return name == "Average" ? total.Over(new Length(span).As(DataType.Double)) : total;
    }
}
