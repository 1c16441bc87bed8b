using System.Security;

namespace Exacta.Tests;

/// <summary>A folder outside the checkout, in which projects find the freshly packed packages and no cached copy of them.</summary>
public sealed class Feed : IDisposable
{
    public Feed()
    {
        File.WriteAllText(Path.Combine(Root, "nuget.config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="installed" /></config>
              <fallbackPackageFolders><clear /></fallbackPackageFolders>
              <packageSources>
                <clear />
                <add key="packed" value="packed" />
                <add key="restored" value="{SecurityElement.Escape(Dotnet.RestoredPackages)}" />
              </packageSources>
              <packageSourceMapping>
                <packageSource key="packed"><package pattern="Exacta*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        Library = Pack("src/Runtime");
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("exacta-").FullName;

    /// <summary>The path of the <c>Exacta</c> package.</summary>
    public string Library { get; }

    public string Version => Path.GetFileNameWithoutExtension(Library)["Exacta.".Length..];

    /// <summary>Packs a project that is already built, and gives the path of its package.</summary>
    public string Pack(string project)
    {
        string packed = Directory.CreateDirectory(Path.Combine(Root, "packed")).FullName;
        string[] before = Directory.GetFiles(packed);
        Dotnet.Run(Repository.Root, "pack", project, "--no-build", "-c", Dotnet.Configuration, "-o", packed);
        return Directory.GetFiles(packed).Except(before).Single();
    }

    /// <summary>Makes a console project with one reference and the settings of <c>dotnet new</c>, and gives its folder.</summary>
    public string NewProject(string name, string program)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), program);
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Exacta" Version="{Version}" />
              </ItemGroup>
            </Project>
            """);
        return folder;
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // On Windows, the compiler server holds the generator open until it retires.
        }
    }
}
