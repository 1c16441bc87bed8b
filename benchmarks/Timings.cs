using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Exacta.Benchmarks;

/// <summary>The best time of one program on one workload, and what it allocates, for each replication.</summary>
internal sealed record Timing(string Workload, string Program, double Nanoseconds, double? Bytes = null);

/// <summary>
/// Times the classes in <c>Workloads</c>. A class's category names its workload, as the peers print it. Its first benchmark
/// is Exacta's, and each benchmark's description names its program. A parameter's value is added to the workload's name.
/// </summary>
internal static class Timings
{
    private static readonly Type[] Classes = [.. typeof(Timings).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(BenchmarkCategoryAttribute)))];

    public static IEnumerable<string> Workloads => Classes.SelectMany(type => type.GetCustomAttribute<BenchmarkCategoryAttribute>()!.Categories);

    public static Timing[] Measure(string[] workloads)
    {
        // In this process, so that a run needs no second build and inherits the runtime's settings.
        Job job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithEvaluateOverhead(false)
            .WithUnrollFactor(1).WithMinInvokeCount(1).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(3).WithIterationCount(7);
        IConfig config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddFilter(new AnyCategoriesFilter(workloads))
            .AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

        return [.. Classes.Where(type => type.GetCustomAttribute<BenchmarkCategoryAttribute>()!.Categories.Intersect(workloads).Any()).SelectMany(type =>
        {
            Console.Error.WriteLine($"Timing {type.Name}");
            return BenchmarkRunner.Run(type, config).Reports.Select(Read);
        })];
    }

    // The least time, as the peers report it.
    private static Timing Read(BenchmarkReport report)
    {
        Descriptor method = report.BenchmarkCase.Descriptor;
        string workload = string.Join(" ", report.BenchmarkCase.Parameters.Items.Select(parameter => parameter.ToDisplayText()).Prepend(method.Categories[0]));
        double nanoseconds = report.ResultStatistics?.Min ?? throw new InvalidOperationException($"{method.DisplayInfo} failed.");
        return new(workload, method.WorkloadMethodDisplayInfo.Trim('\''), nanoseconds, (double?)report.GcStats.GetTotalAllocatedBytes(true) / report.GcStats.TotalOperations);
    }
}
