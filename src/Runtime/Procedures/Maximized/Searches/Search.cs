namespace Exacta;

/// <summary>
/// How a maximized test looks for the largest p-value. A search proves nothing: it gives the certifier a good start, and
/// is all there is when certification is off or impossible. Each starts from the estimate, if there is one.
/// </summary>
public abstract class Search
{
    /// <summary>The most points that one search evaluates. Each is kept in the trace.</summary>
    internal const int MaxEvaluations = 1_000_000;

    private protected Search()
    {
    }

    /// <summary>Evaluates evenly spaced values, both ends included, in every combination.</summary>
    /// <param name="points">The number of values of each coordinate, from 2. The whole grid may have a million points.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public static Search Grid(int points) => new GridSearch(Count(points, nameof(points)));

    /// <summary>Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983): one walker, which accepts fewer and fewer steps downhill.</summary>
    /// <param name="evaluations">The number of points to evaluate, from 2 to a million; 200 for each coordinate when absent.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public static Search Annealing(int? evaluations = null) => new AnnealingSearch(evaluations is { } count ? Count(count, nameof(evaluations)) : null);

    /// <summary>Differential evolution (Storn and Price, 1997): a population, whose members step by the differences between others.</summary>
    /// <param name="evaluations">The number of points to evaluate, from 2 to a million; 200 for each coordinate when absent.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public static Search Evolution(int? evaluations = null) => new EvolutionSearch(evaluations is { } count ? Count(count, nameof(evaluations)) : null);

    /// <summary>The search that did best, for this many free coordinates, in the comparison of samples/MaximizedTests.</summary>
    internal static Search Default(int free) => free <= 1 ? Grid(200) : Evolution();

    /// <summary>About how many points it will evaluate.</summary>
    internal abstract int Evaluations(SearchSpace space);

    internal abstract void Run(Landscape landscape, ref Rng rng);

    private protected static int DefaultEvaluations(SearchSpace space) => 200 * space.Free.Length;

    private static int Count(int count, string name) => count is >= 2 and <= MaxEvaluations
        ? count
        : throw Check.OutOfRange(name, $"{name} is {count}. Use a number from 2 to {MaxEvaluations:N0}.");
}
