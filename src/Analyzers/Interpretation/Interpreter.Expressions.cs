namespace Exacta.Analyzers;

// Expressions, by the kind of value that they give.
internal sealed partial class Interpreter
{
    // About what a logarithm or a draw costs, in plain operations.
    private const int FunctionCost = 8;

    private Func<double> Number(Expression value)
    {
        switch (value)
        {
            case Constant { Number: var number }:
                return () => number;
            case Read read:
                Home home = HomeOf(read.Variable);
                return () => home.Slot.Number;
            case Element element:
                return Stored(element);
            case Unary negation:
                Func<double> operand = Number(negation.Operand);
                return () => -operand();
            case Binary binary:
                return Arithmetic.OnNumbers(binary.Operator, Number(binary.Left), Number(binary.Right));
            case Cast cast:
                return AsNumber(cast.Operand);
            case Conditional choice:
                Func<long> condition = Whole(choice.Condition);
                Func<double> first = Number(choice.WhenTrue), second = Number(choice.WhenFalse);
                return () => condition() != 0 ? first() : second();
            case Draw draw:
                Func<double>[] shape = [.. draw.Arguments.Select(AsNumber), () => 0, () => 0];
                Func<double, double, double> law = draws.Law(draw.Law) ?? throw Unknown(draw.Law);
                return () => { budget.Spend(FunctionCost); return law(shape[0](), shape[1]()); };
            case IntrinsicCall { Intrinsic.IsElementary: true } call:
                Func<double> function = ElementaryFunctions.Find(call.Intrinsic.Name, [.. call.Arguments.Select(AsNumber)]) ?? throw Unknown(call.Intrinsic.Name);
                return call.Intrinsic.Family == Family.Exact ? function : () => { budget.Spend(FunctionCost); return function(); };
            case IntrinsicCall call:
                return OnSpans(call);
            default:
                Func<Slot> slot = Held(value);
                return () => slot().Number;
        }
    }

    private Func<long> Whole(Expression value)
    {
        switch (value)
        {
            case Constant { Bits: var bits }:
                return () => bits;
            case Read read:
                Home home = HomeOf(read.Variable);
                return () => home.Slot.Whole;
            case Element element:
                Func<double> stored = Stored(element);
                return () => BitConverter.DoubleToInt64Bits(stored());
            case Length length:
                Func<View> span = Span(length.Span);
                return () => span().Length;
            case Unary unary:
                return Arithmetic.OnWhole(unary.Operator, Whole(unary.Operand), unary.Type);
            case Binary binary:
                return binary.Left.Type == DataType.Double
                    ? Arithmetic.Compare(binary.Operator, Number(binary.Left), Number(binary.Right))
                    : Arithmetic.OnWholes(binary.Operator, Whole(binary.Left), Whole(binary.Right), binary.Type);
            case Cast cast:
                return cast.Operand.Type == DataType.Double ? Arithmetic.Saturate(Number(cast.Operand), cast.Type) : Arithmetic.Wrap(Whole(cast.Operand), cast.Type);
            case Conditional choice:
                Func<long> condition = Whole(choice.Condition), first = Whole(choice.WhenTrue), second = Whole(choice.WhenFalse);
                return () => condition() != 0 ? first() : second();
            default:
                Func<Slot> slot = Held(value);
                return () => slot().Whole;
        }
    }

    private Func<View> Span(Expression value)
    {
        switch (value)
        {
            case Constant:
                return () => default;
            case Read read:
                Home home = HomeOf(read.Variable);
                return () => home.Slot.Span;
            case Slice slice:
                Func<View> whole = Span(slice.Span);
                Func<long> start = Whole(slice.Start), count = Whole(slice.Count);
                return () => whole().Slice(start(), count());
            case Allocate allocate:
                Func<long> size = Whole(allocate.Count);
                return () =>
                {
                    long length = size();
                    RunFailedException.Unless(length >= 0);
                    budget.Spend(FunctionCost + length);
                    return new(new double[length]);
                };
            default:
                Func<Slot> slot = Held(value);
                return () => slot().Span;
        }
    }

    private Func<double> Stored(Element element)
    {
        Func<long> index = Whole(element.Index);
        if (element.Span is Read read)
        {
            // The commonest node of all, so it is spared a call.
            Home home = HomeOf(read.Variable);
            return () => home.Slot.Span[index()];
        }

        Func<View> span = Span(element.Span);
        return () => span()[index()];
    }

    private Func<double> AsNumber(Expression value)
    {
        if (value.Type == DataType.Double)
            return Number(value);
        Func<long> whole = Whole(value);
        return () => whole();
    }

    private Func<Slot> Held(Expression value) => value switch
    {
        Call call => Result(call),
        StaticField field => () => ValueOf(field),
        _ => throw Unknown(value.GetType().Name),
    };

    private Func<double> OnSpans(IntrinsicCall call)
    {
        Func<Slot[], StepBudget, double> function = SpanFunctions.Find(call.Intrinsic.Name) ?? throw Unknown(call.Intrinsic.Name);
        Slot[] slots = [.. call.Arguments.Select(_ => new Slot())];
        Func<int>[] arguments = [.. call.Arguments.Select((argument, i) => Store(new Home { Slot = slots[i] }, argument, Next))];
        return () =>
        {
            for (int i = 0; i < slots.Length; i++)
            {
                arguments[i]();
                budget.Spend(slots[i].Span.Length);
            }

            return function(slots, budget);
        };
    }
}
