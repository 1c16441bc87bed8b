using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers.Tests;

/// <summary>An editor runs the analyzers after every keystroke, on whatever is there.</summary>
public partial class RobustnessTests
{
    private const string Simulator = "[Simulator] static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double sigma = 1) { foreach (ref double v in y) v = sigma * rng.Normal(); }";

    [Fact]
    public async Task Half_typed_code_never_crashes_an_analyzer()
    {
        const string Caller = """
            class Caller { void Run(double[] y) { var (a, b) = (y[0], 1); foreach (var v in y) a += v; var o = new TestOptions { Alpha = 0.1 };
                T.Test(y, a, o with { Replications = 10 }, phi: (1, 0)); } }
            [MonteCarloTest] partial class T {
                [Simulator] static void S(Span<double> y, ref Rng r, double a, [Nuisance(0, 1)] double phi) => y[0] = a + phi * r.Normal();
                [Statistic] static double Of(ReadOnlySpan<double> y) => y[0]; }
            """;
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("EXACTA_EDIT_ROUNDS"), out int asked) ? asked : 2;
        Random random = new(1);
        foreach (string source in Corpus.Marked.Values.Select(Corpus.WithoutMarks).Concat(Enumerable.Repeat(Caller, 10)))
        {
            for (int round = 0; round < rounds; round++)
            {
                string edited = Edited(source, random);
                Compilation compilation = Verifier.Compile(edited);

                IEnumerable<Diagnostic> said = await (source == Caller ? compilation.WithGenerated() : compilation).Analyze();

                Assert.All(said, diagnostic => Assert.False(diagnostic.Id == "AD0001", $"{diagnostic.Descriptor.Description}{diagnostic}\n{edited}"));
            }
        }
    }

    [Theory]
    [InlineData("=> Stats.Mean(y) / Stats.;")]
    [InlineData("=> Stats.Mean(y) / spread;")]
    [InlineData("{ double sum = y[0] return sum; }")]
    [InlineData("{ double sum = \"y\"; return sum; }")]
    [InlineData("{ }")]
    [InlineData(";")]
    public async Task Code_that_does_not_compile_is_left_to_the_compiler(string body) => Assert.Empty(await Statistic(body).Analyze());

    [Fact]
    public async Task A_very_long_expression_is_declined_without_overflowing_the_stack()
    {
        IEnumerable<Diagnostic> said = await Statistic("=> y[0]" + string.Concat(Enumerable.Repeat(" + y[1]", 2000)) + ";").Analyze();

        Assert.Equal(["EXA0002", "EXA0022"], said.Select(diagnostic => diagnostic.Id).Order());
    }

    [Fact]
    public async Task Helpers_that_make_a_trillion_calls_end_undecided()
    {
        string helpers = string.Concat(Enumerable.Range(1, 40).Select(i => $"static double F{i}(double x) => F{i - 1}(x) + F{i - 1}(-x);"));

        IEnumerable<Diagnostic> said = await Statistic("=> F40(y[0]); static double F0(double x) => x;" + helpers).Analyze();

        Assert.Contains("EXA0002", said.Select(diagnostic => diagnostic.Id));
        Assert.All(said, diagnostic => Assert.Equal(DiagnosticSeverity.Info, diagnostic.Severity));
    }

    private static Compilation Statistic(string body) =>
        Verifier.Compile($"[MonteCarloTest] static partial class T {{ {Simulator} [Statistic] static double Of(ReadOnlySpan<double> y) {body} }}");

    /// <summary>Drops a token, a few, or the rest of the file, or puts another token in the place of one.</summary>
    private static string Edited(string source, Random random)
    {
        MatchCollection tokens = Tokens().Matches(source);
        int first = random.Next(tokens.Count), kind = random.Next(6);
        Match last = tokens[kind == 0 ? tokens.Count - 1 : Math.Min(tokens.Count - 1, first + (kind == 1 ? random.Next(8) : 0))];
        return source[..tokens[first].Index] + (kind > 2 ? tokens[random.Next(tokens.Count)].Value : "") + source[(last.Index + last.Length)..];
    }

    [GeneratedRegex(@"\w+|\S")]
    private static partial Regex Tokens();
}
