using System.Diagnostics;
using Exacta;

namespace MaximizedTests;

/// <summary>What certification costs on one thread, in plain evaluations of the p-value: as the budget counts it, and by the clock.</summary>
internal static class CertificationCost
{
    public static void Run()
    {
        Console.WriteLine("| Problem | Parameters | N | p-value | Counted | Timed | Seconds |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        Measure(Problem.UnitRoot, 999);
        Measure(Problem.TwoBinomials, 9999);
        for (int dimensions = 1; dimensions <= 3; dimensions++)
            Measure(Problem.Groups(dimensions + 1), 999);
        for (int dimensions = 1; dimensions <= 3; dimensions++)
            Measure(Problem.Lags(dimensions), 999);
    }

    private static void Measure(Problem problem, int replications)
    {
        TestOptions options = new() { Replications = replications, Seed = 1, Threads = 1, CertificationBudget = 10_000_000 };
        (MaximizedResult searched, double search) = Fastest(() => problem.Definition.Test(problem.Samples, options with { Certify = false }));
        (MaximizedResult result, double whole) = Fastest(() => problem.Definition.Test(problem.Samples, options));
        string pValue = result.IsCertified ? $"{result.PValue:G3}" : $"{result.PValue:G3} to {result.UpperBound:G3}";
        double timed = (whole - search) / (search / searched.Trace.Count);
        Console.WriteLine($"| {problem.Name} | {problem.Dimensions} | {replications} | {pValue} | {result.CertificationCost:N0} | {timed:N0} | {whole:F2} |");
    }

    private static (MaximizedResult Result, double Seconds) Fastest(Func<MaximizedResult> run)
    {
        Stopwatch total = Stopwatch.StartNew();
        double best = double.PositiveInfinity;
        while (true)
        {
            long start = Stopwatch.GetTimestamp();
            MaximizedResult result = run();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
            if (total.Elapsed.TotalSeconds > 1.5)
                return (result, best);
        }
    }
}
