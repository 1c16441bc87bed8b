namespace Exacta;

public static partial class Hybrid
{
    /// <summary>A critical value from a table and a short simulation of an annotated test.</summary>
    /// <param name="table">The test's critical values at other sizes or levels.</param>
    /// <param name="sizes">The sample size, or both sizes. If the test has several samples and there is one size, each has that size.</param>
    /// <param name="definition">The test's <c>Definition</c>. No nuisance parameter may have a range.</param>
    /// <param name="options">The level, the rules, the seed, and the number of replications or the risk that sets it.</param>
    /// <exception cref="ArgumentException">The table does not suit the sizes or the tail, or the test has no single null distribution.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is not finite.</exception>
    public static HybridCriticalValue CriticalValue(CriticalValueTable table, SampleSizes sizes, MonteCarloDefinition definition, HybridOptions? options = null)
    {
        options ??= new();
        using NullSimulation simulation = new(definition, options);
        HybridRun run = new(table, sizes, simulation.Values, options);
        simulation.Open(definition, sizes.For(definition));
        return run.CriticalValue();
    }

    /// <summary>A critical value from any prior, such as an asymptotic value and its likely error, and a short simulation of an annotated test.</summary>
    /// <param name="prior">What is believed of the critical value at the level in the options.</param>
    /// <param name="sizes">The length of each of the test's samples.</param>
    /// <param name="definition">The test's <c>Definition</c>. No nuisance parameter may have a range.</param>
    /// <param name="options">The level, the rules, the seed, and the number of replications or the risk that sets it.</param>
    /// <exception cref="ArgumentException">The prior or a size is out of range, or the test has no single null distribution.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is not finite.</exception>
    public static HybridCriticalValue CriticalValue(CriticalValuePrior prior, IReadOnlyList<int> sizes, MonteCarloDefinition definition, HybridOptions? options = null)
    {
        options ??= new();
        using NullSimulation simulation = new(definition, options);
        HybridRun run = new(prior, simulation.Values, options);
        simulation.Open(definition, sizes);
        return run.CriticalValue();
    }

    /// <summary>Runs an annotated test against a table and a short simulation, which grows until the p-value is as precise as asked.</summary>
    /// <param name="table">The test's critical values at other sizes or levels.</param>
    /// <param name="definition">The <c>Definition</c> of a permutation test, or of a Monte Carlo test in which no nuisance parameter has a range.</param>
    /// <param name="samples">The observed samples. There must be two for a table over two sizes, and they must be of one length for a table over one.</param>
    /// <param name="options">The level, the rules, the seed, and the number of replications or the risk that sets it.</param>
    /// <exception cref="ArgumentException">A sample is not finite, the table does not suit the samples or the tail, or the test has no single null distribution.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is not finite.</exception>
    public static HybridResult Test(CriticalValueTable table, TestDefinition definition, IReadOnlyList<double[]> samples, HybridOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        options ??= new();
        using NullSimulation simulation = new(definition, options);
        SampleSet data = definition.Read(samples);
        if (table.HasTwoSizes ? samples.Count != 2 : samples.Any(sample => sample.Length != samples[0].Length))
        {
            throw Check.Invalid(nameof(samples),
                $"The table is indexed by {(table.HasTwoSizes ? "two sample sizes" : "one sample size")}, but the samples have sizes ({string.Join(", ", samples.Select(sample => sample.Length))}). Use a table that matches.");
        }

        HybridRun run = new(table, new(samples[0].Length, table.HasTwoSizes ? samples[1].Length : null), simulation.Values, options);
        (double statistic, double tolerance) = simulation.Observe(definition, samples, data);
        return run.Test(statistic, tolerance);
    }
}
