using System.Globalization;
using Exacta.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is [NewProcess.Flag, string probe])
    return NewProcess.RunProbe(probe);

string[] names = [.. args.Where(argument => !argument.StartsWith('-'))];
string[] known = [.. Timings.Workloads, NewProcess.FirstCall, NewProcess.Memory];
if (names.Except(known).Any() || args.Except(names).Except(["--cpp-only", "--no-peers"]).Any())
{
    Console.Error.WriteLine($"Usage: [WORKLOAD ...] [--cpp-only | --no-peers]\nAll workloads run unless some are named: {string.Join(", ", known)}.");
    return 2;
}

names = names.Length > 0 ? names : known;
string[] timed = [.. names.Intersect(Timings.Workloads)];
Timing[] ours = timed.Length > 0 ? Timings.Measure(timed) : [];
Timing[] theirs = args.Contains("--no-peers") || timed.Length == 0 ? [] : Peers.Measure(timed, cppOnly: args.Contains("--cpp-only"));

Console.WriteLine("\n| Workload | Program | ns per replication | Bytes per replication | Times Exacta's |\n|---|---|---:|---:|---:|");
foreach (IGrouping<string, Timing> workload in ours.Concat(theirs).GroupBy(timing => timing.Workload))
{
    double exacta = workload.First().Nanoseconds;
    foreach (Timing timing in workload)
        Console.WriteLine($"| {timing.Workload} | {timing.Program} | {timing.Nanoseconds:N1} | {timing.Bytes:0.##} | {timing.Nanoseconds / exacta:N2} |");
}

foreach (string name in names.Except(timed))
    Console.WriteLine("\n" + NewProcess.Measure(name));
return 0;
