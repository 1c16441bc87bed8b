using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers;

/// <summary>Says why nothing is generated for a type.</summary>
internal static class DeclarationRules
{
    public static IEnumerable<Diagnostic> Problems(AnnotatedType test) => test.Problems.Select(problem => Diagnostic.Create(
        Rules.For(problem.Kind),
        problem.Location,
        problem.Kind switch
        {
            ProblemKind.ReversedRange => FixData.Of(FixData.Reversed),
            ProblemKind.UnmatchedSample => FixData.Of(FixData.Replacement, IntendedName(test)),
            _ => null,
        },
        problem.Cause,
        problem.Remedy));

    /// <summary>One diagnostic if a type without a test attribute has a simulator or a statistic.</summary>
    public static IEnumerable<Diagnostic> StrayMethods(INamedTypeSymbol type)
    {
        ISymbol[] marked = [.. type.GetMembers().Where(member => member is IMethodSymbol && !member.GetAttributes().IsEmpty)];
        (string Role, string Attributes)[] roles = [("Simulator", "[MonteCarloTest]"), ("Statistic", "[MonteCarloTest], [PermutationTest] or [Bootstrap]")];
        foreach ((string role, string attributes) in roles)
        {
            if (marked.FirstOrDefault(method => method.Attribute(role) is not null) is { } stray)
                return [Diagnostic.Create(Rules.StrayMethod, stray.Locations[0], stray.Name, role, type.Name, attributes)];
        }

        return [];
    }

    /// <summary>The statistic's name for the unmatched sample, if only one reading is possible.</summary>
    private static string? IntendedName(AnnotatedType test) =>
        test.Problems.Count(problem => problem.Kind == ProblemKind.UnmatchedSample) == 1
        && test.Statistic!.Parameters.Where(parameter => DataType.Of(parameter.Type) == new DataType(Scalar.Double, Shape.ReadOnlySpan)
            && test.SimulatorInputs.All(input => input.Name != parameter.Name)).ToList() is [var only]
            ? only.Name
            : null;
}
