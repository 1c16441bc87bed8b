using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Exacta.Tests;

/// <summary>The <c>Exacta</c> package, installed outside the checkout.</summary>
public sealed class LibraryPackageTests(Feed feed) : IClassFixture<Feed>
{
    private static readonly string QuickStart = File.ReadAllText(Path.Combine(Repository.Root, "samples", "QuickStart", "Program.cs"));

    [Fact]
    public void One_reference_is_enough_and_a_debug_build_prints_what_an_optimized_one_does()
    {
        string project = feed.NewProject("First", QuickStart);
        Dotnet.Run(project, "build", "-warnaserror");
        Assert.Equal(Samples.Output("QuickStart"), Dotnet.Run(project, Path.Combine("bin", "Debug", "net10.0", "First.dll")));
    }

    [Fact]
    public void An_invalid_test_does_not_compile()
    {
        string invalid = QuickStart.Replace(" / Stats.StandardDeviation(x)", "", StringComparison.Ordinal);
        (int code, string output) = Dotnet.Try(feed.NewProject("Invalid", invalid), "build");
        Assert.NotEqual(0, code);
        Assert.Contains("error EXA0001", output, StringComparison.Ordinal);
    }

    [Fact]
    public void It_carries_its_readme_licence_docs_and_symbols()
    {
        using ZipArchive package = ZipFile.OpenRead(feed.Library);
        Assert.Superset(new HashSet<string> { "README.md", "LICENSE", "lib/net10.0/Exacta.xml" }, package.Entries.Select(entry => entry.FullName).ToHashSet());
        using PEReader library = Open(package.GetEntry("lib/net10.0/Exacta.dll")!);
        Assert.Contains(library.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    [Theory]
    [InlineData("Exacta.Generators")]
    [InlineData("Exacta.Analyzers")]
    [InlineData("Exacta.CodeFixes")]
    public void A_compiler_component_needs_only_what_the_oldest_NET_10_SDK_has(string component)
    {
        using ZipArchive package = ZipFile.OpenRead(feed.Library);
        using PEReader assembly = Open(package.GetEntry($"analyzers/dotnet/cs/{component}.dll")!);
        MetadataReader metadata = assembly.GetMetadataReader();
        foreach (AssemblyReference reference in metadata.AssemblyReferences.Select(metadata.GetAssemblyReference))
        {
            string name = metadata.GetString(reference.Name);
            if (name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal))
                Assert.Equal(new Version(5, 0, 0, 0), reference.Version);
            else
                Assert.Matches(@"^(netstandard|System\..*|Exacta\.Analyzers)$", name);
        }
    }

    private static PEReader Open(ZipArchiveEntry entry)
    {
        MemoryStream image = new();
        using (Stream packed = entry.Open())
            packed.CopyTo(image);
        image.Position = 0;
        return new(image);
    }
}
