using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>A simulator or a statistic, with all the project's code that it can reach.</summary>
internal sealed class ReplicatedMethod
{
    private readonly List<IOperation> operations = [];

    public ReplicatedMethod(IMethodSymbol method, EquatableArray<Input> inputs, Sources sources)
    {
        (Method, Inputs, Sources) = (method, inputs, sources);
        IOperation? entry = sources.CodeOf(method);
        HashSet<IOperation> seen = [];
        Queue<IOperation> pending = new(entry is null ? [] : [entry]);
        bool hasErrors = entry is null;
        while (pending.Count > 0)
        {
            sources.Cancellation.ThrowIfCancellationRequested();
            IOperation body = pending.Dequeue();
            if (!seen.Add(body))
                continue;

            hasErrors |= body.Syntax.GetDiagnostics().Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);
            foreach (IOperation operation in body.DescendantsAndSelf())
            {
                hasErrors |= IsError(operation);
                operations.Add(operation);

                if (sources.CodeOf(Helper(operation)) is { } helper && !operation.IsAside())
                    pending.Enqueue(helper);
            }
        }

        IsFinished = !hasErrors && !IsStub(entry, method);
    }

    public IMethodSymbol Method { get; }

    public EquatableArray<Input> Inputs { get; }

    public Sources Sources { get; }

    /// <summary>Every operation in the method and its helpers, each once.</summary>
    public IReadOnlyList<IOperation> Operations => operations;

    /// <summary>False while the code is half-typed or a stub. What it lacks or computes then means nothing yet.</summary>
    public bool IsFinished { get; }

    public bool IsSimulator => Parameters(InputRole.Stream).Any();

    public LoweringResult Lowering => field ??= BodyLowerer.Lower(Method, Sources.ModelOf(Method.DeclaringSyntaxReferences[0].SyntaxTree), Sources.Cancellation);

    /// <summary>How it runs on lanes; null if it could not be lowered.</summary>
    public LanePlan? Plan => field ??= Lowering.Body is { } body ? Lifter.Plan(body, Inputs.Where(input => input.Varies).Select(input => input.Name)) : null;

    public IEnumerable<IParameterSymbol> Parameters(InputRole role) => Method.Parameters.Where(parameter => Inputs[parameter.Ordinal].Role == role);

    /// <summary>What the operation runs elsewhere: a method, or the delegate in a static. A local function is part of its body already.</summary>
    private static ISymbol? Helper(IOperation operation) =>
        operation is IFieldReferenceOperation { Field: { IsStatic: true, Type.TypeKind: TypeKind.Delegate } field } ? field
        : operation.Callee() is { MethodKind: not MethodKind.LocalFunction } callee ? callee
        : null;

    private static bool IsError(IOperation operation) =>
        operation is IInvalidOperation or IConversionOperation { Conversion.Exists: false } or IVariableDeclaratorOperation { Symbol.Type.TypeKind: TypeKind.Error }
        || operation.Type?.TypeKind == TypeKind.Error;

    /// <summary>Whether the body only throws, or has yet to return its result.</summary>
    private static bool IsStub(IOperation? body, IMethodSymbol method) =>
        (!method.ReturnsVoid && !body.Descendants().OfType<IReturnOperation>().Any())
        || (body is IMethodBodyOperation member && (member.BlockBody ?? member.ExpressionBody)?.Operations is [var first, ..]
            && (first is IReturnOperation or IExpressionStatementOperation ? first.ChildOperations.FirstOrDefault()?.WithoutConversions() : first) is IThrowOperation);
}
