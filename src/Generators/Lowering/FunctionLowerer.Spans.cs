using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

// Making, indexing and slicing spans and arrays.
internal sealed partial class FunctionLowerer
{
    private Expression LowerSpanExpression(IOperation operation)
    {
        switch (operation)
        {
            case IArrayElementReferenceOperation { Indices: [var index] } element:
                // A range of an array is a copy, where a range of a span is a view.
                Expression part = Index(element.ArrayReference, index);
                return part is Slice ? CopyOf(part, operation.Syntax) : part;
            case IImplicitIndexerReferenceOperation indexer:
                return Index(indexer.Instance, indexer.Argument);
            case IArrayCreationOperation { DimensionSizes: [var size] } array:
                return NewSpan(TypeOf(array.Type, array.Syntax).Scalar, size, array.Initializer?.ElementValues ?? [], array.Syntax);
            case ICollectionExpressionOperation collection:
                return LowerCollection(collection, TypeOf(collection.Type, collection.Syntax).Scalar);

            // The compiler has no operation of its own for stackalloc: its children are the size, then the initial values.
            case { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax, Kind: OperationKind.None }:
                IOperation[] children = [.. operation.ChildOperations];
                return NewSpan(TypeOf(operation.Type, operation.Syntax).Scalar, children[0], [.. children.Skip(1)], operation.Syntax);
            default:
                throw operation.Type is { } type && DataType.Of(type) is null && operation.Kind != OperationKind.Invalid
                    ? UnknownType(type, operation.Syntax)
                    : Unknown(operation);
        }
    }

    private Expression[] LowerProperty(IPropertyReferenceOperation reference)
    {
        if (reference.Instance is { } instance)
        {
            if (!TypeOf(instance.Type, instance.Syntax).IsSpan)
                throw Unknown(reference);
            return reference.Property.Name switch
            {
                "Length" => [new Length(Lower(instance))],
                "IsEmpty" => [new Length(Lower(instance)).EqualTo(Constant.Of(0))],
                "this[]" => [Index(instance, reference.Arguments[0].Value)],
                _ => throw Unknown(reference),
            };
        }

        if (reference.Property.Name == "Empty" && DataType.Of(reference.Property.ContainingType) is { IsSpan: true } span)
            return [Constant.Default(span)];
        return reference.Property.GetMethod is { } getter ? CallHelper(getter, [], reference) : throw Unknown(reference);
    }

    /// <summary>An element or a slice, for an index that is a number, <c>^n</c> or a range.</summary>
    private Expression Index(IOperation collection, IOperation index)
    {
        Expression span = Lower(collection);
        if (DataType.Of(index.Type) == DataType.Int32)
        {
            Expression position = After(() => span = Freeze(span), () => [Lower(index)])[0];
            return new Element(span, position);
        }

        // The span is named twice from here on, and its index could assign to it.
        span = span is Read && !index.Descendants().OfType<IAssignmentOperation>().Any() ? span : Freeze(span);
        if (index is not IRangeOperation range)
            return new Element(span, Offset(index, span));

        Expression start = range.LeftOperand is null ? Constant.Of(0) : Freeze(Offset(range.LeftOperand, span));
        Expression end = range.RightOperand is null ? new Length(span) : Offset(range.RightOperand, span);
        return new Slice(span, start, end.Minus(start), body.SiteOf(index.Syntax));
    }

    private Expression Offset(IOperation index, Expression span) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => new Length(span).Minus(Lower(fromEnd.Operand)),
        IConversionOperation conversion when DataType.Of(conversion.Operand.Type) == DataType.Int32 => Lower(conversion.Operand),
        _ => throw body.Decline(index.Syntax, $"an index of type '{index.Type?.Name}' has no form on lanes", "Use an int, ^n or a range written in place."),
    };

    private Expression NewSpan(Scalar scalar, IOperation size, IReadOnlyList<IOperation> items, SyntaxNode syntax) =>
        items.Count > 0 ? SpanOf(scalar, items, syntax)
        : Lower(size) is { Type.Scalar: Scalar.Int32 } count ? new Allocate(scalar, count, body.SiteOf(syntax))
        : throw Unknown(size);

    private Read SpanOf(Scalar scalar, IReadOnlyList<IOperation> items, SyntaxNode syntax)
    {
        Read span = AddSpan(scalar, Constant.Of(items.Count), syntax);
        for (int i = 0; i < items.Count; i++)
        {
            Expression item = Lower(items[i]);
            statements.Add(new Assign(new Element(span, Constant.Of(i)), item.As(new(scalar)), body.SiteOf(syntax)));
        }

        return span;
    }

    private Read LowerCollection(ICollectionExpressionOperation collection, Scalar scalar)
    {
        if (!collection.Elements.OfType<ISpreadOperation>().Any())
            return SpanOf(scalar, collection.Elements, collection.Syntax);

        // Each part is copied as it is reached, in case a later one changes it.
        Expression[] parts =
        [
            .. collection.Elements.Select(item => item is not ISpreadOperation spread ? SpanOf(scalar, [item], item.Syntax)
                : Lower(spread.Operand) is { Type.IsSpan: true } span && span.Type.Scalar == scalar ? CopyOf(span, item.Syntax)
                : throw Unknown(item)),
        ];
        if (parts is [Read only])
            return only;

        Read whole = AddSpan(scalar, parts.Select(part => (Expression)new Length(part)).Aggregate(Build.Plus), collection.Syntax);
        Expression start = Constant.Of(0);
        foreach (Expression part in parts)
        {
            Copy(part, new Slice(whole, start, new Length(part), body.SiteOf(collection.Syntax)), collection.Syntax);
            start = Freeze(start.Plus(new Length(part)));
        }

        return whole;
    }

    private Read CopyOf(Expression source, SyntaxNode syntax)
    {
        source = Simple(source);
        Read copy = AddSpan(source.Type.Scalar, new Length(source), syntax);
        Copy(source, copy, syntax);
        return copy;
    }

    private Read AddSpan(Scalar scalar, Expression count, SyntaxNode syntax) =>
        AddLocal("items", new(scalar, Shape.Span), new Allocate(scalar, count, body.SiteOf(syntax)));

    private void Copy(Expression source, Expression destination, SyntaxNode syntax) =>
        statements.Add(new Evaluate(new IntrinsicCall(Intrinsic.Named("Copy"), [source, destination], body.SiteOf(syntax))));
}
