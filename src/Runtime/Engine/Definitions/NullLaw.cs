namespace Exacta;

/// <summary>Whether a test's statistic has one law under the null hypothesis, as a critical value needs.</summary>
internal static class NullLaw
{
    /// <summary>The name of a nuisance parameter on which the law depends; absent if there is none.</summary>
    public static string? DependsOn(TestDefinition definition) => (definition as MonteCarloDefinition)?.Nuisance
        .Where(parameter => parameter.Range is { } range && range.Low != range.High)
        .Select(parameter => parameter.Name)
        .FirstOrDefault();

    public static void CheckSingle(TestDefinition definition)
    {
        ArgumentNullException.ThrowIfNull(definition);
        if (DependsOn(definition) is { } parameter)
            throw Check.Invalid(nameof(definition), $"'{definition.Name}' has no single critical value, since it depends on '{parameter}'. Give that a range of one point, or use the maximized test.");
    }
}
