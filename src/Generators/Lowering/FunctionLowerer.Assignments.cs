using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

internal sealed partial class FunctionLowerer
{
    private Expression[] LowerAssignment(IOperation operation, bool isValueUsed)
    {
        switch (operation)
        {
            case ISimpleAssignmentOperation { Target: IDiscardOperation } discard when !isValueUsed:
                Discard(LowerItems(discard.Value));
                return [];
            case ISimpleAssignmentOperation { IsRef: false } or IDeconstructionAssignmentOperation:
                var assignment = (IAssignmentOperation)operation;
                Expression[] targets = PlacesOf(assignment.Target);
                Expression[] values = After(() => targets = [.. targets.Select(FreezePlace)], () => LowerItems(assignment.Value));
                if (isValueUsed)
                    values = [.. values.Select(Freeze)];
                Store(targets, values, operation.Syntax);
                return values;
            case ICompoundAssignmentOperation { OperatorMethod: null, IsLifted: false } compound:
                return [Update(compound, compound.Target, OperatorOf(compound.OperatorKind, compound), _ => Lower(compound.Value), compound.IsChecked, isValueUsed)];
            case IIncrementOrDecrementOperation { OperatorMethod: null, IsLifted: false } step:
                BinaryOperator direction = step.Kind == OperationKind.Increment ? BinaryOperator.Add : BinaryOperator.Subtract;
                return [Update(step, step.Target, direction, type => Constant.Of(1).As(type), step.IsChecked, isValueUsed)];
            default:
                throw Unknown(operation);
        }
    }

    private Expression Update(IOperation source, IOperation target, BinaryOperator kind, Func<DataType, Expression> lowerOperand, bool isChecked, bool isValueUsed)
    {
        Expression place = PlacesOf(target) is [{ Type.IsSpan: false } single] ? single : throw Unknown(source);
        bool yieldsOld = isValueUsed && source is IIncrementOrDecrementOperation { IsPostfix: true };
        Expression old = yieldsOld ? Freeze(place) : place;
        Expression operand = After(() => old = Freeze(place = FreezePlace(place)), () => [lowerOperand(place.Type)])[0];
        if (operand.Type != place.Type && kind is not (BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight))
            throw Unknown(source);

        Expression updated = Arithmetic(kind, old, operand, isChecked, source);
        if (isValueUsed && !yieldsOld)
            updated = Freeze(updated);
        statements.Add(new Assign(place, updated));
        return yieldsOld ? old : updated;
    }

    private void Store(Expression[] targets, Expression[] values, SyntaxNode syntax)
    {
        if (targets.Length != values.Length)
            throw body.Decline(syntax, "a tuple is nested in another", "Use one flat tuple.");

        // (a, b) = (b, a) reads everything before it writes anything.
        if (targets.Length > 1)
        {
            targets = [.. targets.Select(FreezePlace)];
            values = [.. values.Select(Freeze)];
        }

        for (int i = 0; i < targets.Length; i++)
            statements.Add(new Assign(targets[i], targets[i].Type.IsSpan ? values[i] : values[i].As(targets[i].Type), body.SiteOf(syntax)));
    }

    /// <summary>The storage that an operation names, in a form that can be evaluated twice.</summary>
    private Expression[] PlacesOf(IOperation operation)
    {
        switch (operation)
        {
            case IDeclarationExpressionOperation declaration:
                return PlacesOf(declaration.Expression);
            case ILocalReferenceOperation { IsDeclaration: true } declared:
                return DeclareInline(declared.Local, declared.Syntax);
            case ILocalReferenceOperation local:
                return PlacesOf(local.Local, operation);
            case IParameterReferenceOperation parameter:
                return PlacesOf(parameter.Parameter, operation);
            case IDiscardOperation:
                return [.. TypesOf(operation.Type, operation.Syntax).Select(type => AddLocal("unused", type))];
            case ITupleOperation tuple:
                return [.. tuple.Elements.SelectMany(item => PlacesOf(item).Select(FreezePlace).ToArray())];
            case IFieldReferenceOperation { Instance: { Type.IsTupleType: true } instance } item:
                return [PlacesOf(instance)[PositionOf(item)]];
            case IFieldReferenceOperation { Field.IsReadOnly: false } field:
                throw MutableState(field);
            case IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IPropertyReferenceOperation when Lower(operation) is Element element:
                return [Speculation.HasNoEffect(element) ? element : FreezePlace(element)];
            default:
                throw Unknown(operation);
        }
    }

    private Expression[] PlacesOf(ISymbol variable, IOperation use)
    {
        if (places.TryGetValue(variable, out Expression[]? found))
            return found;
        if (body.HasDeclined)
            throw new DeclinedException(null);

        ITypeSymbol? type = (variable as IParameterSymbol)?.Type ?? (variable as ILocalSymbol)?.Type;
        throw DataType.Of(type) is null ? UnknownType(type, use.Syntax) : Unknown(use);
    }

    private Expression[] DeclareInline(ILocalSymbol local, SyntaxNode syntax)
    {
        Expression[] declared = [];
        inlineDeclarations.AddRange(Apart(() => declared = [.. TypesOf(local.Type, syntax).Select(type => AddLocal(local.Name, type))]));
        return places[local] = declared;
    }

    private static int PositionOf(IFieldReferenceOperation item) =>
        ((INamedTypeSymbol)item.Instance!.Type!).TupleElements.TakeWhile(
            element => element.CorrespondingTupleField?.Name != item.Field.CorrespondingTupleField?.Name).Count();
}
