using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers.Tests;

public class CorpusTests
{
    public static TheoryData<string> Cases => [.. Corpus.Marked.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public Task A_marked_case_gets_exactly_its_diagnostics(string name) => Verifier.Expect(Corpus.Marked[name]);

    [Fact]
    public async Task Textbook_tests_get_no_warning_and_are_decided_unless_an_input_decides_them()
    {
        Compilation compilation = Verifier.Compile(Corpus.Valid).WithGenerated();

        IEnumerable<string> said = (await compilation.Analyze()).Select(diagnostic => $"{diagnostic.Id} {diagnostic.GetMessage(CultureInfo.InvariantCulture)}");

        Assert.Equal(
            ["EXA0002 Whether 'Of' depends on 'mu' could not be decided: it does for some values of 'weights', but not for others. The test checks it when it runs, so run it once to be sure."],
            said);
    }

    [Fact]
    public void What_the_compiler_accepts_is_accepted_at_run_time_too()
    {
        IEnumerable<MonteCarloDefinition> tests = typeof(CorpusTests).Assembly.GetTypes()
            .Where(type => type.GetMethod("TestAt") is null && type.GetMethod("Definition")?.GetParameters() is [])
            .Select(type => type.GetMethod("Definition")!.Invoke(null, [])).OfType<MonteCarloDefinition>();
        Rng rng = new(seed: 1);

        Assert.All(tests, test => Assert.InRange(
            test.Test([.. test.SampleNames.Select(_ => Enumerable.Range(0, 260).Select(_ => rng.Gamma(3)).ToArray())], new() { Replications = 19, Seed = 1 }).PValue, 0.05, 1));
    }
}
