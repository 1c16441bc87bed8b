using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

internal sealed partial class FunctionLowerer
{
    private readonly Dictionary<ISymbol, int> labels = new(SymbolEqualityComparer.Default);

    /// <summary>The variables that <c>out var</c> and patterns declare in the current statement. They outlive its expressions.</summary>
    private List<Statement> inlineDeclarations = [];

    private void LowerStatement(IOperation operation)
    {
        List<Statement> outer = inlineDeclarations;
        inlineDeclarations = [];
        EquatableArray<Statement> lowered = [];
        body.Attempt(() => lowered = body.Nested(operation.Syntax, () => Apart(() => LowerStatementKind(operation))));
        statements.AddRange(inlineDeclarations);
        statements.AddRange(lowered);
        inlineDeclarations = outer;
    }

    private EquatableArray<Statement> Block(params IEnumerable<IOperation?> operations) => Apart(() =>
    {
        foreach (IOperation operation in operations.OfType<IOperation>())
            LowerStatement(operation);
    });

    private void LowerStatementKind(IOperation operation)
    {
        switch (operation)
        {
            case IBlockOperation block:
                statements.AddRange(Block(block.Operations));
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation declarator in group.Declarations.SelectMany(declaration => declaration.Declarators))
                    LowerDeclarator(declarator);
                break;
            case IExpressionStatementOperation statement:
                LowerForEffect(statement.Operation);
                break;
            case IConditionalOperation branch:
                statements.Add(new If(Lower(branch.Condition), Block(branch.WhenTrue), Block(branch.WhenFalse)));
                break;
            case IForLoopOperation loop:
                LowerLoop(loop, Block(loop.Before), loop.Condition, () => Block(loop.AtLoopBottom));
                break;
            case IWhileLoopOperation { ConditionIsTop: true } loop:
                LowerLoop(loop, [], loop.Condition, () => []);
                break;
            case IWhileLoopOperation { Condition: { } condition } loop:
                LowerLoop(loop, [], null, () => Apart(() => ExitUnless(Lower(condition), loop)));
                break;
            case IForEachLoopOperation loop:
                LowerForEach(loop);
                break;
            case ISwitchOperation choice:
                LowerSwitch(choice);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                statements.Add(new Exit(LabelOf(jump.Target)));
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                LowerReturn(exit.ReturnedValue, exit.Syntax);
                break;
            case IThrowOperation:
                statements.Add(new Throw());
                break;
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            default:
                throw Unknown(operation);
        }
    }

    private void LowerDeclarator(IVariableDeclaratorOperation declarator)
    {
        ILocalSymbol local = declarator.Symbol;
        IOperation? initializer = declarator.GetVariableInitializer()?.Value;
        if (local.IsConst)
            return;

        DataType[] types = TypesOf(local.Type, declarator.Syntax);
        if (local.IsRef && initializer is not null)
        {
            places[local] = [.. PlacesOf(initializer).Select(FreezePlace)];
            return;
        }

        // Declared first, in case the initializer declines: the later uses then raise no decline of their own.
        Variable[] variables = [.. types.Select(type => new Variable(body.NextId(), local.Name, type))];
        places[local] = [.. variables.Select(variable => new Read(variable))];
        Expression[] values = initializer is null ? [.. types.Select(Constant.Default)] : LowerItems(initializer);
        if (initializer?.Descendants().OfType<ILocalReferenceOperation>().Any(use => SymbolEqualityComparer.Default.Equals(use.Local, local)) == true)
            throw Unknown(declarator);
        statements.AddRange(variables.Zip(values, (variable, value) => new Declare(variable, value)));
    }

    private void LowerLoop(ILoopOperation loop, EquatableArray<Statement> start, IOperation? test, Func<EquatableArray<Statement>> lowerStep)
    {
        Expression condition = Constant.Of(true);
        EquatableArray<Statement> ahead = Apart(() =>
        {
            condition = test is null ? condition : Lower(test);
            if (statements.Count > 0)
            {
                // A condition that takes statements moves into the body.
                ExitUnless(condition, loop);
                condition = Constant.Of(true);
            }
        });
        statements.Add(new Loop(LabelOf(loop.ExitLabel), start, condition, [.. ahead, .. Leavable(loop.ContinueLabel, Block(loop.Body))], lowerStep()));
    }

    private void ExitUnless(Expression condition, ILoopOperation loop) => statements.Add(new If(condition.Not(), [new Exit(LabelOf(loop.ExitLabel))]));

    private void LowerForEach(IForEachLoopOperation loop)
    {
        IOperation collection = loop.Collection is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : loop.Collection;
        if (loop.LoopControlVariable is not IVariableDeclaratorOperation { Symbol: { } local } || !TypeOf(collection.Type, collection.Syntax).IsSpan)
            throw Unknown(loop);

        Expression span = AddLocal("items", TypeOf(collection.Type, collection.Syntax), Lower(collection));
        DataType type = TypeOf(local.Type, loop.LoopControlVariable.Syntax);
        Repeat(new Length(span), index =>
        {
            Element item = new(span, index);
            places[local] = [local.IsRef ? item : AddLocal(local.Name, type, item.As(type))];
            statements.AddRange(Leavable(loop.ContinueLabel, Block(loop.Body)));
        }, LabelOf(loop.ExitLabel));
    }

    private void LowerReturn(IOperation? value, SyntaxNode syntax)
    {
        if (value is not null && result is { } type)
        {
            Expression returned = Lower(value);
            statements.Add(new Return(type.IsSpan ? returned : returned.As(type), body.SiteOf(syntax)));
            return;
        }

        if (value is not null)
            Store(tupleResult, LowerItems(value), syntax);
        statements.Add(new Return(null));
    }

    private int LabelOf(ILabelSymbol label) => labels.TryGetValue(label, out int number) ? number : labels[label] = body.NextId();

    /// <summary>The statements, in a scope of their own if one of them jumps to the label.</summary>
    private EquatableArray<Statement> Leavable(ILabelSymbol label, EquatableArray<Statement> block) =>
        labels.TryGetValue(label, out int number) ? [new Scope(number, block)] : block;
}
