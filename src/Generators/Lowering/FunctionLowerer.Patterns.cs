using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

// Patterns become comparisons, and a switch becomes a chain of ifs.
internal sealed partial class FunctionLowerer
{
    private void LowerSwitch(ISwitchOperation choice)
    {
        Expression[] subject = [.. LowerItems(choice.Value).Select(Freeze)];
        static bool IsDefault(ISwitchCaseOperation section) => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default);

        EquatableArray<Statement> Section(ISwitchCaseOperation? section)
        {
            EquatableArray<Statement> block = Block(WithoutFinalBreak(section?.Body ?? []));

            // C# lets a later section assign a variable that an earlier one declared; a chain of ifs cannot.
            foreach (ILocalSymbol local in choice.Locals)
                places.Remove(local);
            return block;
        }

        // The default section comes last wherever it stands, and its other labels keep their turn.
        EquatableArray<Statement> Chain(int next) => body.Nested(choice.Syntax, () => next == choice.Cases.Length
            ? Section(choice.Cases.FirstOrDefault(IsDefault))
            : Apart(() =>
            {
                ISwitchCaseOperation section = choice.Cases[next];
                Expression? matches = null;
                foreach (ICaseClauseOperation clause in section.Clauses.Where(clause => clause.CaseKind != CaseKind.Default))
                    matches = matches is null ? Matches(subject, clause) : ShortCircuit(BinaryOperator.Or, matches, () => Matches(subject, clause));
                statements.AddRange(matches is null ? Chain(next + 1) : [new If(matches, Section(section), Chain(next + 1))]);
            }));

        statements.AddRange(Leavable(choice.ExitLabel, Chain(0)));
    }

    private static IEnumerable<IOperation> WithoutFinalBreak(IReadOnlyList<IOperation> section) => (section.Count == 0 ? null : section[section.Count - 1]) switch
    {
        IBranchOperation { BranchKind: BranchKind.Break } => section.Take(section.Count - 1),
        IBlockOperation block => section.Take(section.Count - 1).Concat(WithoutFinalBreak(block.Operations)),
        _ => section,
    };

    private Expression[] LowerSwitchExpression(ISwitchExpressionOperation choice)
    {
        Expression[] subject = [.. LowerItems(choice.Value).Select(Freeze)];
        Expression[] chosen = [.. TypesOf(choice.Type, choice.Syntax).Select(type => AddLocal("chosen", type))];

        EquatableArray<Statement> Chain(int next) => body.Nested(choice.Syntax, () => next == choice.Arms.Length ? [new Throw()] : Apart(() =>
        {
            ISwitchExpressionArmOperation arm = choice.Arms[next];
            Expression matches = Matches(subject, arm.Pattern, arm.Guard);
            EquatableArray<Statement> taken = Apart(() => Store(chosen, LowerItems(arm.Value), arm.Syntax));
            statements.AddRange(matches == Constant.Of(true) ? taken : [new If(matches, taken, Chain(next + 1))]);
        }));

        statements.AddRange(Chain(0));
        return chosen;
    }

    private Expression Matches(Expression[] subject, ICaseClauseOperation clause) => clause switch
    {
        ISingleValueCaseClauseOperation single when subject.Length == 1 => Equals(subject[0], single.Value),
        IPatternCaseClauseOperation pattern => Matches(subject, pattern.Pattern, pattern.Guard),
        _ => throw Unknown(clause),
    };

    private Expression Matches(Expression[] subject, IPatternOperation pattern, IOperation? guard) =>
        guard is null ? Matches(subject, pattern) : ShortCircuit(BinaryOperator.And, Matches(subject, pattern), () => Lower(guard));

    private Expression Matches(Expression[] subject, IPatternOperation pattern) => body.Nested(pattern.Syntax, () => pattern switch
    {
        IDiscardPatternOperation => Constant.Of(true),
        IConstantPatternOperation constant when subject is [{ Type.IsSpan: false } value] => Equals(value, constant.Value),
        IRelationalPatternOperation relation when subject is [var value] =>
            new Binary(OperatorOf(relation.OperatorKind, relation), value, Lower(relation.Value).As(value.Type)),
        INegatedPatternOperation negated => Matches(subject, negated.Pattern).Not(),
        IBinaryPatternOperation both =>
            new Binary(OperatorOf(both.OperatorKind, both), Matches(subject, both.LeftPattern), Matches(subject, both.RightPattern)),
        IDeclarationPatternOperation { MatchesNull: true } declaration => Capture(subject, declaration),
        IRecursivePatternOperation { PropertySubpatterns.IsEmpty: true, DeclaredSymbol: null, DeconstructionSubpatterns: var items }
            when items.Length == subject.Length && items.Length > 1 =>
            items.Select((item, i) => Matches([subject[i]], item)).Aggregate(Build.And),
        _ => throw Unknown(pattern),
    });

    // Unlike ==, the pattern double.NaN matches NaN.
    private Expression Equals(Expression value, IOperation constant) =>
        constant.ConstantValue.Value is double.NaN ? value.IsNaN() : value.EqualTo(Lower(constant).As(value.Type));

    private Constant Capture(Expression[] subject, IDeclarationPatternOperation pattern)
    {
        if (pattern.DeclaredSymbol is ILocalSymbol local)
            Store(DeclareInline(local, pattern.Syntax), subject, pattern.Syntax);
        return Constant.Of(true);
    }
}
