using System.IO.Compression;
using System.Text.Json;

namespace Exacta.Tests;

/// <summary>The <c>exacta</c> tool, installed from its package outside the checkout.</summary>
public sealed class ToolPackageTests(Feed feed) : IClassFixture<Feed>
{
    [Fact]
    public void It_installs_tests_a_file_draws_and_fails_cleanly()
    {
        string package = feed.Pack("src/Cli");
        using (ZipArchive archive = ZipFile.OpenRead(package))
        {
            Assert.Contains(archive.Entries, entry => entry.Name == "LiberationSans-LICENSE.txt");
            Assert.Contains(archive.Entries, entry => entry.Name == "THIRD-PARTY-NOTICES.txt");
            Assert.DoesNotContain(archive.Entries, entry => entry.FullName.Contains("runtimes/", StringComparison.Ordinal) || entry.Name.EndsWith(".pdb", StringComparison.Ordinal));
        }

        Dotnet.Run(feed.Root, "tool", "install", "Exacta.Cli", "--version", feed.Version, "--tool-path", "tools", "--configfile", "nuget.config");
        File.Copy(Path.Combine(Repository.Root, "data", "michelson.csv"), Path.Combine(feed.Root, "michelson.csv"));

        (int code, string output) = Exacta("normality", "michelson.csv", "--column", "speed", "--seed", "1", "--json", "--plot", "null.png");
        Assert.True(code == 0, output);
        Assert.Equal(Repository.Reference("monte-carlo-tests.json").GetProperty("michelson_lilliefors").Number("statistic"), JsonElement.Parse(output).Number("statistic"), 1e-10);
        Assert.Equal("PNG"u8, File.ReadAllBytes(Path.Combine(feed.Root, "null.png")).AsSpan(1, 3));

        Assert.Equal((1, "error: There is no column 'sped' in 'michelson.csv'. Its columns are 'experiment', 'speed'.\n"), Exacta("normality", "michelson.csv", "--column", "sped"));
        Assert.StartsWith(feed.Version, Exacta("--version").Output, StringComparison.Ordinal);
    }

    private (int Code, string Output) Exacta(params string[] arguments) => Dotnet.Start(Path.Combine(feed.Root, "tools", "exacta"), feed.Root, arguments);
}
