using Microsoft.CodeAnalysis;

namespace Exacta.Tests;

/// <summary>An edit costs new output only if it changes what a test means.</summary>
public sealed class CachingTests
{
    private const string Test = """
        [MonteCarloTest] partial class Trial
        {
            [Simulator] static void Simulate(Span<double> x, ref Rng rng, [Nuisance] double sigma = 1) { foreach (ref double v in x) v = sigma * rng.Normal(); }
            [Statistic] static double Of(ReadOnlySpan<double> x) => x[0] is double.NaN ? double.NaN : Helpers.Ratio(x[1..]);
        }
        """;

    private const string Helpers = "static class Helpers { public static double Ratio(ReadOnlySpan<double> x) => x[0] / x[1]; }";

    [Theory]
    [InlineData("class Unrelated { }", "class Unrelated { int count; }", true)]
    [InlineData("{ foreach", "{ /* A remark. */\n foreach", true)]
    [InlineData("static class Helpers {", "static class Helpers { static int Other() => 1;", true)]
    [InlineData("x[0] / x[1]", "x[1] / x[0]", false)]
    [InlineData("sigma = 1", "sigma = 2", false)]
    public void Output_stays_cached_unless_the_test_or_a_helper_changes(string before, string after, bool staysCached)
    {
        UserProject project = new(Test, Helpers, "class Unrelated { }");
        SyntaxTree tree = project.Input.SyntaxTrees.Single(candidate => candidate.ToString().Contains(before, StringComparison.Ordinal));
        Compilation edited = project.Input.ReplaceSyntaxTree(tree, UserProject.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath));

        GeneratorRunResult result = project.Driver.RunGenerators(edited).GetRunResult().Results[0];
        IncrementalStepRunReason reason = Assert.Single(result.TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs)).Reason;
        Assert.Equal(staysCached ? IncrementalStepRunReason.Cached : IncrementalStepRunReason.Modified, reason);
    }
}
