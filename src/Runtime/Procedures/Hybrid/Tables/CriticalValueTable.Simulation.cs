namespace Exacta;

public sealed partial class CriticalValueTable
{
    /// <summary>The seed from which the table was simulated; absent if it was given or read.</summary>
    public long? Seed { get; private init; }

    /// <summary>Builds the table of an annotated test, with the standard error of every cell.</summary>
    /// <param name="definition">
    /// The <c>Definition</c> of a Monte Carlo test in which no nuisance parameter has a range, or of a permutation test that
    /// depends on ranks alone, which is tabulated for data without ties.
    /// </param>
    /// <param name="sizes">The sizes to tabulate, such as <c>[10, 20, 30, 40]</c> or <c>[(10, 10), (10, 20)]</c>. Each has draws of its own.</param>
    /// <param name="options">The levels, the replications and the seed.</param>
    /// <exception cref="ArgumentException">A size or a level is out of range or repeated, or the test has no single null distribution.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN.</exception>
    public static CriticalValueTable Simulate(TestDefinition definition, IReadOnlyList<SampleSizes> sizes, CriticalValueTableOptions? options = null) =>
        Simulate(_ => definition, sizes, options);

    /// <summary>Builds the table of an annotated test whose known inputs, such as predictors or a lag count, change with the size.</summary>
    /// <param name="definition">Gives the test's <c>Definition</c> at each size.</param>
    /// <param name="sizes">The sizes to tabulate. Each has draws of its own.</param>
    /// <param name="options">The levels, the replications and the seed.</param>
    /// <exception cref="ArgumentException">A size or a level is out of range or repeated, or the test has no single null distribution.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN.</exception>
    public static CriticalValueTable Simulate(Func<SampleSizes, TestDefinition> definition, IReadOnlyList<SampleSizes> sizes, CriticalValueTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(definition);
        ArgumentNullException.ThrowIfNull(sizes);
        options ??= new();
        RunSettings settings = options.Resolve(49_999);
        if (sizes.Count == 0)
            throw Check.Invalid(nameof(sizes), $"'sizes' is empty. Pass the sample sizes to tabulate, four or more for a hybrid.");
        if (options.Alphas is not { Count: > 0 } alphas || alphas.Distinct().Count() < alphas.Count)
            throw Check.Invalid(nameof(options), $"Alphas is empty or repeats a level. List each level once.");
        foreach (double alpha in alphas)
        {
            Check.Probability(alpha, nameof(options), "A level in Alphas");
            double needed = HybridWarnings.CountFor(alpha);
            if (settings.Replications + 1.0 < needed)
                throw Check.OutOfRange(nameof(options), $"Replications is {settings.Replications}, too few for a critical value at alpha {alpha}. Use {needed} or more.");
        }

        // An empty table of the same shape shows what is wrong with the sizes before the long part begins.
        _ = new CriticalValueTable(
            sizes.SelectMany(row => alphas.Select(alpha => new CriticalValueEntry(row, alpha, 0))), null,
            (index, fault) => Check.Invalid(nameof(sizes), $"Entry {index / alphas.Count} of 'sizes' {fault}"));

        List<CriticalValueEntry> entries = [];
        foreach ((int index, SampleSizes row) in sizes.Index())
        {
            NullDistribution law = SimulateRow(definition(row), row, options.Tail, settings.Stage((double)index / sizes.Count, (index + 1.0) / sizes.Count));
            entries.AddRange(alphas.Select(alpha => new CriticalValueEntry(row, alpha, law.CriticalValue(alpha), StandardErrorOf(law, alpha))));
        }

        return new(entries, null, (index, _) => new InvalidOperationException(
            $"The statistic is infinite too often at {entries[index].Sizes} to have a critical value. Leave out that size, or the smallest level."))
        {
            Seed = settings.Seed,
        };
    }

    private static NullDistribution SimulateRow(TestDefinition definition, SampleSizes sizes, Tail? tail, RunSettings settings)
    {
        NullLaw.CheckSingle(definition);
        TestOptions options = new()
        {
            // Rows must be independent for the fit's residuals to show their noise, and independent of a hybrid run with the same seed.
            Seed = (long)(StreamKey.From(settings.Seed).Child(sizes.N).Word(sizes.M ?? 0) >> 11),
            Tail = UpperTailForm.Checked(tail ?? definition.Tail),
            Replications = settings.Replications,
            Threads = settings.Threads,
            CancellationToken = settings.CancellationToken,
            KeepSimulated = true,
        };
        int[] lengths = sizes.For(definition);
        if (definition is MonteCarloDefinition monteCarlo)
            return monteCarlo.SimulateNull(lengths, options with { Progress = settings.Progress });

        // A statistic of ranks is blind to a change of scale that keeps their order.
        int[] bounds = definition.BoundsOf(lengths);
        TestOptions trial = options with { Replications = 19 };
        if (!Permute(rank => rank, trial).Values.SequenceEqual(Permute(rank => rank * Math.Sqrt(rank + 1), trial).Values))
        {
            throw Check.Invalid(nameof(definition),
                $"The permutation law of '{definition.Name}' depends on the data, not just on their ranks, so no table over sizes describes it. Annotate it as a Monte Carlo test with a simulator.");
        }

        return Permute(rank => rank, options with { Progress = settings.Progress });

        NullDistribution Permute(Func<double, double> score, TestOptions run) =>
            definition.Test([.. lengths.Select((length, i) => Enumerable.Range(bounds[i] + 1, length).Select(rank => score(rank)).ToArray())], run).NullDistribution!;
    }

    /// <summary>A quarter of the distribution-free interval of two standard errors about the order statistic.</summary>
    private static double StandardErrorOf(NullDistribution law, double alpha)
    {
        double step = 2 * Math.Sqrt(alpha * (1 - alpha) / law.Values.Count);
        return law.IsEnumerated ? 0 : Math.Abs(law.CriticalValue(alpha - step) - law.CriticalValue(alpha + step)) / 4;
    }
}
