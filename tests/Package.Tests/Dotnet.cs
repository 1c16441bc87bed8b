using System.Diagnostics;
using System.Reflection;

namespace Exacta.Tests;

/// <summary>Runs the <c>dotnet</c> command as a user would.</summary>
internal static class Dotnet
{
    /// <summary>The configuration in which the solution was built for these tests.</summary>
    public static string Configuration => Metadata("Configuration");

    /// <summary>The folder that holds every package that the solution restored. It can serve as a source, with no network.</summary>
    public static string RestoredPackages => Metadata("RestoredPackages");

    /// <summary>What a command prints. It must succeed.</summary>
    public static string Run(string directory, params string[] arguments)
    {
        (int code, string output) = Try(directory, arguments);
        Assert.True(code == 0, $"dotnet {string.Join(' ', arguments)} ended with code {code}:\n{output}");
        return output;
    }

    public static (int Code, string Output) Try(string directory, params string[] arguments) => Start("dotnet", directory, arguments);

    /// <summary>Runs any program, such as an installed tool.</summary>
    public static (int Code, string Output) Start(string program, string directory, string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments) { WorkingDirectory = directory, RedirectStandardOutput = true, RedirectStandardError = true };

        // The test host inherits settings from the build that started it; a user's shell has none of them.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
            start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";

        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, (output + errors.Result).ReplaceLineEndings("\n"));
    }

    private static string Metadata(string key) => typeof(Dotnet).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
