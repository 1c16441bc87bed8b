using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Exacta.Analyzers;

/// <summary>Finds the calls whose results do not follow the seed: other generators, clocks and identifiers.</summary>
internal static class OutsideRandomnessRule
{
    public static IEnumerable<Diagnostic> Check(ReplicatedMethod method)
    {
        string remedy = method.IsSimulator
            ? "Draw from the simulator's Rng, or pass the value as a known input"
            : "Compute the statistic from the data and known inputs alone, and break ties with Ties.Randomized";
        HashSet<IOperation> reported = [];
        foreach (IOperation operation in method.Operations)
        {
            if (operation.Callee() is not { } callee || !(IsUnseeded(callee, method.Sources) || (method.IsSimulator && IsOwnStream(operation))) || operation.IsAside())
                continue;

            // An outer call comes first, and stands for the whole of Normal.Sample(new Random(Environment.TickCount), 0, 1).
            if (operation.AndAncestors().Any(reported.Contains))
                continue;
            reported.Add(operation);
            string name = callee.MethodKind == MethodKind.Constructor ? "new " + callee.ContainingType.Name : BodyLowerer.Describe(callee);
            yield return Diagnostic.Create(
                Rules.OutsideRandomness, operation.Syntax.GetLocation(), FixData.Of(FixData.Replacement, SameDraw(callee)), name, method.Method.Name, remedy);
        }
    }

    /// <summary>Whether the type is a generator, other than ours, whose draws are reported where they are made.</summary>
    public static bool IsGenerator(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            if (type.Is("System.Random") || type.Is("System.Security.Cryptography.RandomNumberGenerator"))
                return true;
        }

        return false;
    }

    private static bool IsUnseeded(IMethodSymbol method, Sources sources)
    {
        if (method.MethodKind == MethodKind.Constructor || method.ContainingType is not { } owner)
            return false;
        if (IsGenerator(owner))
            return !IsGenerator(method.ReturnType) && method.Name != "Dispose";

        string name = (method.AssociatedSymbol ?? method).Name;
        return owner.FullMetadataName() switch
        {
            "System.DateTime" or "System.DateTimeOffset" => name is "Now" or "UtcNow" or "Today",
            "System.TimeProvider" => name is "GetUtcNow" or "GetLocalNow" or "GetTimestamp" or "GetElapsedTime",
            "System.Diagnostics.Stopwatch" => name is "GetTimestamp" or "GetElapsedTime" || name.StartsWith("Elapsed", StringComparison.Ordinal),
            "System.Environment" => name is "TickCount" or "TickCount64" or "CurrentManagedThreadId" or "ProcessId",
            "System.Threading.Thread" => name is "ManagedThreadId" or "GetCurrentProcessorId",
            "System.Guid" => name is "NewGuid" or "CreateVersion7",
            "System.IO.Path" => name is "GetRandomFileName",
            "System.Linq.Enumerable" => name is "Shuffle",
            "MathNet.Numerics.Generate" when name is "Uniform" or "Normal" or "Standard" or "UniformSequence" or "NormalSequence" or "StandardSequence" => true,
            var other when other.StartsWith("MathNet.Numerics.", StringComparison.Ordinal) && IsSampler(other, name) => true,

            // Code that we cannot see, and that is given a generator, draws from it.
            _ => method.Parameters.Any(parameter => IsGenerator(parameter.Type)) && sources.CodeOf(method) is null,
        };
    }

    private static bool IsSampler(string owner, string name) =>
        name is "Sample" or "Samples" ? owner.Contains(".Distributions.") || owner.Contains(".Mcmc.") : name.Contains("Random") && name != "RandomSource";

    /// <summary>A second stream that is opened at the same place in every replication. In a statistic that is harmless.</summary>
    private static bool IsOwnStream(IOperation operation) =>
        operation is IObjectCreationOperation creation && creation.Type.IsRng() && creation.Arguments.All(argument => argument.Value.WithoutConversions().ConstantValue.HasValue);

    /// <summary>The member of Rng that takes the same arguments and draws from the same law.</summary>
    private static string? SameDraw(IMethodSymbol method) => (method.ContainingType.FullMetadataName(), method.Name, method.Parameters.Length) switch
    {
        ("System.Random", "NextDouble", 0) => "Uniform",
        ("System.Random", "Next", 1 or 2) => "Next",
        ("MathNet.Numerics.Distributions.Normal", "Sample", 2) => "Normal",
        ("MathNet.Numerics.Distributions.ContinuousUniform", "Sample", 2) => "Uniform",
        _ => null,
    };
}
