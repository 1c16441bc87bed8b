using System.Text.RegularExpressions;

namespace Exacta.Tests;

/// <summary>The docs show only code that is compiled and run, and link only to what exists.</summary>
public sealed partial class DocsTests
{
    private static readonly Lazy<string[]> Sources = new(() =>
    [
        .. ((string[])["samples", "tests", "src", "benchmarks"]).SelectMany(folder => Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.cs", SearchOption.AllDirectories))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj")).Select(path => Unindented(File.ReadAllText(path))),
    ]);

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    public static TheoryData<string> SampleNames => [.. Samples.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_csharp_block_stands_in_compiled_source(string page) =>
        Assert.All(Blocks(page, "csharp"), block => Assert.True(Sources.Value.Any(source => source.Contains(block, StringComparison.Ordinal)), block));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_within_the_repository_reaches_a_file_and_a_heading(string page)
    {
        string from = Path.Combine(Repository.Root, page);
        Assert.All(Link().Matches(Fence().Replace(File.ReadAllText(from), "")), link =>
        {
            string path = link.Groups["path"].Value, target = path.Length == 0 ? from : Path.Combine(Path.GetDirectoryName(from)!, path);
            Assert.True(Path.Exists(target), link.Value);
            if (link.Groups["anchor"].Success)
                Assert.Contains(link.Groups["anchor"].Value, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Anchor));
        });
    }

    [Theory]
    [MemberData(nameof(SampleNames))]
    public void Every_sample_runs_and_prints_no_NaN(string name)
    {
        Assert.NotEmpty(Samples.Output(name));
        Assert.DoesNotContain("NaN", Samples.Output(name), StringComparison.Ordinal);
    }

    [Fact]
    public void The_readme_shows_what_its_example_prints_on_any_width_of_lanes()
    {
        static string[] Rows(string report) => [.. report.Split('\n').Where(row => !row.StartsWith("Lanes ", StringComparison.Ordinal))];
        Assert.Equal(Rows(Unindented(Samples.Output("QuickStart"))), Rows(Blocks("README.md", "text").First()));
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(Pages.Skip(1), page => Assert.Contains($"({page.Data})", File.ReadAllText(Path.Combine(Repository.Root, "README.md")), StringComparison.Ordinal));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Fence().Matches(File.ReadAllText(Path.Combine(Repository.Root, page))).Where(block => block.Groups["language"].Value == language)
            .Select(block => Unindented(block.Groups["code"].Value));

    private static string Unindented(string text) => string.Join('\n', text.Trim().Split('\n').Select(line => line.Trim()));

    private static string Anchor(string heading) =>
        string.Concat(heading.TrimStart('#').Trim().ToLowerInvariant().Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')).Replace(' ', '-');

    [GeneratedRegex(@"```(?<language>\w*)\r?\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#\s]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}
