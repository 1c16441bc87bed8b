using Exacta;

namespace MaximizedTests;

/// <summary>Gives each search 200 evaluations for each parameter, and holds it against the true maximum.</summary>
internal static class SearchComparison
{
    private const int Seeds = 20;

    public static void Run()
    {
        Console.WriteLine($"Runs out of {Seeds} that found the maximum, and the mean shortfall in replications of 999.");
        Console.WriteLine("| Problem | Parameters | Grid | Annealing | Evolution |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach (Problem problem in (Problem[])[Problem.UnitRoot, Problem.TwoBinomials, Problem.Groups(2), Problem.Lags(2), Problem.Groups(3), Problem.Groups(4)])
            Compare(problem, options => Certified(problem, options));

        foreach (Problem hill in (Problem[])[Problem.Hills(5), Problem.Hills(10)])
            Compare(hill, options => hill.Definition.TestAt(hill.Samples, [.. Enumerable.Repeat(RippledHill.Summit, hill.Dimensions)], options).PValue);
    }

    private static double Certified(Problem problem, TestOptions options)
    {
        MaximizedResult result = problem.Definition.Test(problem.Samples, options with { CertificationBudget = 10_000_000 });
        return result.IsCertified ? result.PValue : throw new InvalidOperationException($"{problem.Name}: {result.UncertifiedReason}.");
    }

    private static void Compare(Problem problem, Func<TestOptions, double> maximum)
    {
        TestOptions[] runs = [.. Enumerable.Range(1, Seeds).Select(seed => new TestOptions { Seed = seed })];
        double[] maxima = [.. runs.Select(maximum)];
        Search[] searches = [Search.Grid((int)(Math.Pow(200 * problem.Dimensions, 1.0 / problem.Dimensions) + 1e-9)), Search.Annealing(), Search.Evolution()];
        IEnumerable<string> cells = searches.Select(search =>
        {
            double[] shortfalls = [.. runs.Select((run, i) => maxima[i] - problem.Definition.Test(problem.Samples, run with { Search = search, Certify = false }).PValue)];
            return $"{shortfalls.Count(shortfall => shortfall == 0)} ({1000 * shortfalls.Average():F2})";
        });
        Console.WriteLine($"| {problem.Name} | {problem.Dimensions} | {string.Join(" | ", cells)} |");
    }
}
