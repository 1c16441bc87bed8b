using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Exacta.Benchmarks;

/// <summary>Runs the programs in <c>peers</c> whose languages are installed.</summary>
internal static class Peers
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "peers");

    public static Timing[] Measure(string[] workloads, bool cppOnly)
    {
        string compiled = Path.Combine(Folder, "peers-cpp");
        List<string?> outputs = [];
        if (Run("g++", ["-std=c++20", "-O3", "-march=native", "-ffast-math", Path.Combine(Folder, "peers.cpp"), "-o", compiled]) is not null)
            outputs.Add(Run(compiled, workloads));
        if (!cppOnly)
        {
            // Debian's packages belong to the system's Python, which need not be the first on the path.
            string script = Path.Combine(Folder, "peers.py");
            outputs.Add(Run(File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3", [script, .. workloads]));
            outputs.AddRange(Directory.GetFiles(Folder, "*.R").Order().Select(program => Run("Rscript", [program, .. workloads])));
        }

        return [.. outputs.OfType<string>().SelectMany(output => output.Split('\n')).Select(line => line.Split('\t')).Where(cells => cells.Length >= 3)
            .Select(cells => new Timing(cells[0], cells[1], double.Parse(cells[2], CultureInfo.InvariantCulture)))];
    }

    /// <summary>What a program prints; null, with a notice, if it is missing or fails.</summary>
    public static string? Run(string program, IEnumerable<string> arguments)
    {
        ProcessStartInfo start = new(program, arguments) { RedirectStandardOutput = true, Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1" } };
        try
        {
            using Process process = Process.Start(start)!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode == 0)
                return output;
            Console.Error.WriteLine($"Skipped '{program}': it ended with code {process.ExitCode}.");
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine($"Skipped '{program}': it is not installed.");
        }

        return null;
    }
}
