using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Questions about operations that several rules ask.</summary>
internal static class Operations
{
    public static IEnumerable<IOperation> AndAncestors(this IOperation operation)
    {
        for (IOperation? current = operation; current is not null; current = current.Parent)
            yield return current;
    }

    /// <summary>The local, parameter, field or property that the operation names.</summary>
    public static ISymbol? Variable(this IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IFieldReferenceOperation field => field.Field,
        IPropertyReferenceOperation { Property.IsIndexer: false } property => property.Property,
        _ => null,
    };

    /// <summary>The variable that is declared with this value.</summary>
    public static ILocalSymbol? Initialized(this IOperation value) =>
        value.Parent is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } ? declarator.Symbol : null;

    public static IOperation WithoutConversions(this IOperation value) => value.AndOperands().Last();

    /// <summary>The value of a numeric constant.</summary>
    public static double? Number(this IOperation value) => value.AndOperands().Select(part => part.ConstantValue.Value switch
    {
        double number => number,
        int whole => whole,
        _ => (double?)null,
    }).FirstOrDefault(number => number is not null);

    /// <summary>The outermost of the conversions around a value, or the value itself.</summary>
    public static IOperation WithConversions(this IOperation value) => value.AndAncestors().First(part => part.Parent is not IConversionOperation);

    /// <summary>The assignment, increment or <c>out</c> argument that stores to this place, if any.</summary>
    public static IOperation? Store(this IOperation place) => place.Parent switch
    {
        IAssignmentOperation assignment when assignment.Target == place => assignment,
        IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Out } => place.Parent,
        ITupleOperation or IDeclarationExpressionOperation => place.Parent.Store(),
        _ => null,
    };

    /// <summary>Whether the place is handed out by a reference that allows writing.</summary>
    public static bool IsAliased(this IOperation place) =>
        place.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref } or ISimpleAssignmentOperation { IsRef: true }
            or IConditionalOperation { IsRef: true } or IAddressOfOperation
        || place.Initialized() is { RefKind: RefKind.Ref }
        || place.Syntax.Parent is Microsoft.CodeAnalysis.CSharp.Syntax.RefExpressionSyntax && place.Parent is IReturnOperation;

    /// <summary>Whether it has no part in a replication that ends well: it only builds an exception, or is only named.</summary>
    public static bool IsAside(this IOperation operation) => operation.AndAncestors().Any(part => part is IThrowOperation or INameOfOperation or IAttributeOperation);

    /// <summary>The method, constructor, operator or accessor that the operation runs, or hands to other code to run.</summary>
    public static IMethodSymbol? Callee(this IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IMethodReferenceOperation group => group.Method,
        IPropertyReferenceOperation property => property.Store() is ISimpleAssignmentOperation ? property.Property.SetMethod : property.Property.GetMethod,
        IBinaryOperation binary => binary.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        ICompoundAssignmentOperation compound => compound.OperatorMethod,
        IConversionOperation conversion => conversion.OperatorMethod,
        _ => null,
    };

    public static bool IsSpan(this ITypeSymbol? type) => type.Is("System.Span`1") || type.Is("System.ReadOnlySpan`1");

    public static bool IsIn(this ISymbol? symbol, string space) => symbol?.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>The value, then what each conversion in it converts.</summary>
    private static IEnumerable<IOperation> AndOperands(this IOperation value)
    {
        for (IOperation? current = value; current is not null; current = (current as IConversionOperation)?.Operand)
            yield return current;
    }
}
