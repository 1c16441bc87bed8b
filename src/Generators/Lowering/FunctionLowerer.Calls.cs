using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

internal sealed partial class FunctionLowerer
{
    /// <summary>What a call passes for one parameter or captured variable: values, or places if it goes by reference.</summary>
    private sealed record Binding(ISymbol Symbol, ITypeSymbol Type, bool ByReference, Expression[] Items);

    private Expression[] LowerInvocation(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        switch (method.MethodKind == MethodKind.LocalFunction ? null : method.ContainingType.FullMetadataName())
        {
            case "Exacta.Rng":
                return LowerDraw(call);
            case "Exacta.Stats" when (Intrinsic.Find("Stats." + method.Name) ?? Intrinsic.Find(method.Name)) is { } intrinsic:
                return [new IntrinsicCall(intrinsic, [.. ArgumentsOf(call)], body.SiteOf(call.Syntax))];
            case "System.Math" or "System.Double" when method.Name == "SinCos":
                Expression angle = Simple(ArgumentsOf(call)[0]);
                return [Build.Math("Sin", angle), Build.Math("Cos", angle)];
            case "System.Math" or "System.Double" or "System.Int32" or "System.Int64" when method.IsStatic:
                return [LowerMath(call)];
            case "System.Span`1" or "System.ReadOnlySpan`1" or "System.Array" or "System.MemoryExtensions" or "System.Linq.Enumerable":
                return LowerSpanMethod(call);
            default:
                return CallHelper(method, call.Arguments, call);
        }
    }

    /// <summary>The arguments in the order of the parameters, though evaluated in the order written.</summary>
    private Expression[] ArgumentsOf(IInvocationOperation call)
    {
        Expression[] values = InOrder(call.Arguments.Select(argument => argument.Value));
        if (values.Length != call.Arguments.Length)
            throw Unknown(call);
        return IsInDeclaredOrder(call) ? values
            : [.. values.Select(Freeze).Zip(call.Arguments, (value, argument) => (value, argument.Parameter!.Ordinal)).OrderBy(pair => pair.Ordinal).Select(pair => pair.value)];
    }

    private static bool IsInDeclaredOrder(IInvocationOperation call) => call.Arguments.Select((argument, i) => argument.Parameter?.Ordinal == i).All(same => same);

    private Expression[] CallHelper(IMethodSymbol method, IReadOnlyList<IArgumentOperation> arguments, IOperation call)
    {
        // The compiler drops these calls from some builds, and they cannot change a result.
        if (method.ContainingType.Is("System.Diagnostics.Debug"))
            return [];

        IOperation block = body.BodyOf(method, call.Syntax);
        if ((!method.IsStatic && method.MethodKind != MethodKind.LocalFunction) || method.IsGenericMethod || method.RefKind != RefKind.None
            || method.GetAttributes().Any(attribute => attribute.AttributeClass.Is("System.Diagnostics.ConditionalAttribute")))
        {
            throw body.Decline(call.Syntax, $"'{BodyLowerer.Describe(method)}' is generic, conditional, an instance method or returns by reference",
                "Make it a plain static method.");
        }

        List<Binding> bindings = Bind(arguments);
        if (block.Parent is ILocalFunctionOperation local)
        {
            // Captured variables are read inside the call, after the arguments have been evaluated.
            bindings.AddRange(Captures.Of(local).Where(capture => !capture.Type.IsRng()).Select(capture =>
                new Binding(capture.Symbol, capture.Type, capture.IsWritten || capture.IsReference, PlacesOf(capture.Symbol, call))));
        }

        DataType[] results = method.ReturnsVoid ? [] : TypesOf(method.ReturnType, call.Syntax);
        string variant = string.Join(",", bindings.Select(binding => binding.Symbol.Name + string.Concat(
            binding.Items.Select(item => binding.ByReference && item is Element element ? $"[{element.Span.Type.Shape}]" : "."))));
        int function = body.FunctionFor(method.OriginalDefinition, variant, call.Syntax, lowerer => lowerer.LowerHelper(method, bindings, results, block));

        Expression[] returned = results.Length > 1 ? [.. results.Select(type => AddLocal("item", type))] : [];
        IEnumerable<Expression> passed = bindings.SelectMany(binding => binding.Items.SelectMany(
            item => binding.ByReference && item is Element element ? element.Operands : [item]));
        Call lowered = new(results is [var single] ? single : DataType.Double, function, [.. passed, .. returned], body.SiteOf(call.Syntax));
        if (results.Length == 1)
            return [bindings.Any(binding => binding.ByReference) ? Freeze(lowered) : lowered];

        statements.Add(new Evaluate(lowered));
        return returned;
    }

    private List<Binding> Bind(IReadOnlyList<IArgumentOperation> arguments)
    {
        List<Binding> bindings = [];
        void FreezeEarlier() => bindings =
            [.. bindings.Select(binding => binding with { Items = [.. binding.Items.Select<Expression, Expression>(binding.ByReference ? FreezePlace : Freeze)] })];

        foreach (IArgumentOperation argument in arguments)
        {
            IParameterSymbol parameter = argument.Parameter?.OriginalDefinition ?? throw Unknown(argument);
            if (parameter.Type.IsRng() && parameter.RefKind == RefKind.Ref)
            {
                RequireStream(argument.Value);
                continue;
            }

            TypesOf(parameter.Type, argument.Syntax);

            // An 'in' argument is a reference only when it names a variable or an element.
            bool byReference = parameter.RefKind is RefKind.Ref or RefKind.Out || (parameter.RefKind != RefKind.None && argument.Value
                is ILocalReferenceOperation { ConstantValue.HasValue: false } or IParameterReferenceOperation
                or IArrayElementReferenceOperation { Type: not IArrayTypeSymbol } or IPropertyReferenceOperation { Property.RefKind: not RefKind.None });
            Expression[] items = After(FreezeEarlier, () => byReference ? PlacesOf(argument.Value) : LowerItems(argument.Value));
            bindings.Add(new(parameter, parameter.Type, byReference, items));
        }

        return bindings;
    }

    /// <summary>
    /// A reference to an element is passed as its span and its index, so that the index may differ between lanes:
    /// <c>Swap(ref x[i], ref x[j])</c> becomes <c>Swap(x, i, x, j)</c>.
    /// </summary>
    private Function LowerHelper(IMethodSymbol method, List<Binding> bindings, DataType[] results, IOperation block)
    {
        foreach (Binding binding in bindings)
        {
            string name = binding.Symbol.Name;
            ISymbol symbol = binding.Symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { PartialImplementationPart: { } part } } declared
                ? part.Parameters[declared.Ordinal]
                : binding.Symbol;
            places[symbol] =
            [
                .. binding.Items.Zip(TypesOf(binding.Type, block.Syntax), Expression (item, type) => binding.ByReference && item is Element element
                    ? new Element(AddParameter(name + "Span", element.Span.Type), AddParameter(name + "Index", DataType.Int32))
                    : AddParameter(name, type, binding.ByReference)),
            ];
        }

        result = results is [var single] ? single : null;
        tupleResult = results.Length > 1 ? [.. results.Select(type => AddParameter("item", type, byReference: true))] : [];
        return Finish(method.AssociatedSymbol?.Name ?? method.Name, block);
    }
}
