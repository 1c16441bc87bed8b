using System.Globalization;
using System.Text.RegularExpressions;
using Exacta.Tests;
using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers.Tests;

public partial class RuleTests
{
    [Fact]
    public void Every_help_link_reaches_a_section_and_every_section_has_a_rule()
    {
        IEnumerable<string> sections = File.ReadLines(Path.Combine(Repository.Root, "docs", "diagnostics.md"))
            .Where(line => line.StartsWith("## EXA", StringComparison.Ordinal)).Select(line => line[3..].ToLowerInvariant());

        Assert.Equal(
            sections.Select(anchor => "https://github.com/exacta-dev/exacta/blob/main/docs/diagnostics.md#" + anchor),
            Verifier.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.HelpLinkUri).Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public async Task The_evidence_is_two_values_on_the_same_draws_in_any_culture(string culture)
    {
        // The change lasts to the end of this asynchronous method, and follows it onto the analyzers' threads.
        CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator = culture.Length == 0 ? "." : ",";
        CultureInfo.CurrentCulture.NumberFormat.NegativeSign = culture == "sv-SE" ? "\u2212" : "-";
        string source = Corpus.WithoutMarks(Corpus.Marked["Nuisance: the range is not standardized"]).Replace("mu = 0", "mu = -0.75", StringComparison.Ordinal);

        Diagnostic error = Assert.Single(await Verifier.Compile(source).Analyze());

        Match evidence = Evidence().Match(error.GetMessage(CultureInfo.CurrentCulture));
        Assert.True(evidence.Success, error.ToString());
        Assert.Equal(DiagnosticSeverity.Error, error.Severity);
        double[] ranges = [.. evidence.Groups.Values.Skip(1).Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture))];
        Assert.Equal(2, ranges[1] / ranges[0], tolerance: 0.01);
    }

    [Theory]
    [InlineData("Undecided: always NaN", "EXA0002", "every comparison tried meets NaN or infinity")]
    [InlineData("Undecided: an index out of range", "EXA0002", "every comparison tried ends in an exception")]
    [InlineData("Undecided: an endless loop", "EXA0002", "budget of steps")]
    [InlineData("Undecided: a table that is filled at run time", "EXA0002", "the value of 'Weights' is not known")]
    [InlineData("Undecided: recursion", "EXA0022", "'Of' runs one replication at a time because 'Sum' is recursive. Write it as a loop.")]
    [InlineData("Nuisance: one group is divided by the size of the other", "EXA0001", "(n = 10 and 13)")]
    [InlineData("Nuisance: the hypothesised mean is not subtracted", "EXA0001", "(n = 10, mu0 = 0.3)")]
    public async Task A_message_gives_the_cause(string name, string id, string cause)
    {
        IEnumerable<Diagnostic> said = await Verifier.Compile(Corpus.WithoutMarks(Corpus.Marked[name])).Analyze();

        Assert.Contains(cause, said.Single(diagnostic => diagnostic.Id == id).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public Task Helpers_are_followed_into_other_files() => Verifier.Expect(
        """
        [MonteCarloTest] static partial class T
        {
            [Simulator] static void Simulate(Span<double> y, ref Rng rng, [Nuisance] double {|EXA0001:sigma|} = 1) => Far.Fill(y, ref rng, sigma);
        }
        [Bootstrap] static partial class U { [Statistic] static double Of(ReadOnlySpan<double> y) => y[0] + Far.Clock(); }
        """,
        """
        static partial class T { [Statistic] static double Of(ReadOnlySpan<double> y) => y[0]; }
        static class Far
        {
            public static void Fill(Span<double> y, ref Rng rng, double sigma) { foreach (ref double v in y) v = sigma * rng.Normal(); }
            public static double Clock() => {|EXA0004:Environment.TickCount|};
        }
        """);

    [Fact]
    public async Task The_sample_shows_each_mistake_that_it_names()
    {
        IEnumerable<string> files = Directory.GetFiles(Path.Combine(Repository.Root, "samples", "Diagnostics"), "*.cs").Select(File.ReadAllText);

        IEnumerable<Diagnostic> said = await Verifier.Compile(files.Select(file => "#define SHOW_MISTAKES\n" + file)).WithGenerated().Analyze();

        Assert.Equal(["EXA0001", "EXA0004", "EXA0005", "EXA0006", "EXA0010", "EXA0012"], said.Select(diagnostic => diagnostic.Id).Order());
    }

    [GeneratedRegex(@"^'Range' depends on 'sigma': ([\d.]+) at sigma = 1, ([\d.]+) at sigma = 2, on the same draws \(n = 10, mu = -0\.75\)\. Standardize the statistic, or give 'sigma' a range")]
    private static partial Regex Evidence();
}
