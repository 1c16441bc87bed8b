using System.Diagnostics;
using System.Globalization;

namespace Exacta.Benchmarks;

/// <summary>The figures that only a fresh process can give: the time of a first call, and peak memory.</summary>
internal static class NewProcess
{
    public const string Flag = "--probe", FirstCall = "first-call", Memory = "memory";

    public static string Measure(string name) => name == Memory
        ? $"Peak memory, normality at n = 1,000,000 on every core: {Probe(Memory):N0} MB"
        : "First call with N = 999, median of 5 new processes: " + string.Join(", ", ((string[])["normality", "permutation", "unit-root"]).Select(
            workload => $"{workload} {Enumerable.Range(0, 5).Select(_ => Probe(workload)).Order().ElementAt(2):N0} ms"));

    public static int RunProbe(string name)
    {
        double[] data = Data.Pooled(name == Memory ? 1_000_000 : 100);
        long start = Stopwatch.GetTimestamp();
        if (name == "permutation")
            Permute(data);
        else if (name == "unit-root")
            TestUnitRoot(data);
        else
            TestNormality(data, name == Memory ? 99 : 999);
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        Console.WriteLine(name == Memory ? Process.GetCurrentProcess().PeakWorkingSet64 / 1e6 : milliseconds);
        return 0;
    }

    // Each is a method of its own, so that loading the library counts towards the call.
    private static void TestNormality(double[] data, int replications) => Lilliefors.Test(data, new() { Replications = replications });

    private static void Permute(double[] data) => Welch.Test(data.AsSpan(0, 50), data.AsSpan(50), new() { Replications = 999 });

    private static void TestUnitRoot(double[] data) => DickeyFuller.TestAt(data, phi: 0.5, new() { Replications = 999 });

    private static double Probe(string name)
    {
        string[] arguments = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? [typeof(NewProcess).Assembly.Location, Flag, name] : [Flag, name];
        return double.Parse(Peers.Run(Environment.ProcessPath!, arguments)!, CultureInfo.InvariantCulture);
    }
}
