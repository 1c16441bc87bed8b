using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>A call of a generated <c>Test</c> or <c>TestAt</c>, with the declarations that it was generated from.</summary>
internal sealed record GeneratedCall(IInvocationOperation Call, AnnotatedType Test)
{
    public static bool IsName(string name) => name is "Test" or "TestAt";

    public static GeneratedCall? Of(IOperation? operation, CancellationToken cancellation) =>
        operation is IInvocationOperation { TargetMethod: { IsStatic: true } method } call && IsName(method.Name)
        && AnnotatedType.Read(method.ContainingType.OriginalDefinition, cancellation) is { Statistic: not null, Problems.Count: 0 } test
            ? new(call, test)
            : null;

    /// <summary>What the caller wrote for a parameter, if anything.</summary>
    public IOperation? Argument(string name) =>
        Call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name && argument.ArgumentKind == ArgumentKind.Explicit)?.Value;
}
