using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Compiler;

internal sealed partial class FunctionLowerer
{
    private Expression[] LowerField(IFieldReferenceOperation reference)
    {
        if (reference.Instance is { Type.IsTupleType: true } tuple)
        {
            Expression[] items = [.. LowerItems(tuple).Select(Simple)];
            return [items[PositionOf(reference)]];
        }

        IFieldSymbol field = reference.Field;
        DataType type = TypeOf(field.Type, reference.Syntax);
        if (!field.IsStatic)
            throw UnknownType(field.ContainingType, reference.Syntax);
        if (!field.IsReadOnly)
            throw MutableState(reference);

        // Lifted code lives outside the user's type, and reaches a private field through an accessor, by name.
        bool isAccessible = body.Compilation.IsSymbolAccessibleWithin(field, body.Compilation.Assembly);
        if (field.ContainingType.AndEnclosing().Any(owner => owner.IsGenericType || owner.IsFileLocal)
            || (!isAccessible && (field.Type.TypeKind == TypeKind.Enum || body.SourceOf(field) is null)))
        {
            throw body.Decline(reference.Syntax, $"generated code cannot reach '{BodyLowerer.Describe(field)}'",
                "Make it a constant, or move it to an ordinary static class.");
        }

        string owner = isAccessible ? field.ContainingType.Qualified() : field.ContainingType.FullMetadataName();
        return [new StaticField(type, field.Name, owner, isAccessible, InitializerOf(field, type, reference.Syntax), body.SiteOf(reference.Syntax))];
    }

    // Only the analyzers need the value. A static constructor could replace it, and then the declaration does not tell.
    private int? InitializerOf(IFieldSymbol field, DataType type, SyntaxNode use) =>
        body.SourceOf(field) is VariableDeclaratorSyntax { Initializer: { } syntax }
        && field.ContainingType.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared)
        && body.OperationOf(syntax) is IFieldInitializerOperation initializer
            ? body.OptionalFunction(field, use, function => function.LowerInitializer(field.Name, type, initializer.Value))
            : null;

    private Function LowerInitializer(string name, DataType type, IOperation value)
    {
        result = type;
        LowerReturn(value, value.Syntax);
        return new(name, [], type, [.. inlineDeclarations, .. statements]);
    }

    private DeclinedException MutableState(IFieldReferenceOperation reference) =>
        body.Decline(reference.Syntax, $"'{BodyLowerer.Describe(reference.Field)}' can change between replications",
            "Make it 'const' or 'static readonly', or pass it as a known input.");
}
