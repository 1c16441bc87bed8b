namespace Exacta;

/// <summary>
/// Critical values and p-values that combine a table with a short simulation (Vexler and others, 2014), for statistics that are
/// costly to simulate. They are approximate; a Monte Carlo test is exact, and is the better choice when it is affordable.
/// </summary>
public static partial class Hybrid
{
    /// <summary>A critical value from a table and statistics that you simulated under the null hypothesis.</summary>
    /// <param name="table">Critical values at other sizes or levels.</param>
    /// <param name="sizes">The sample size, or both sizes, at which the statistics were simulated.</param>
    /// <param name="simulated">Those statistics; ten or more should fall in the tail. All are used.</param>
    /// <param name="options">The level, the tail and the rules.</param>
    /// <exception cref="ArgumentException">A value is not finite, all are equal, or the table does not suit the sizes or the tail.</exception>
    public static HybridCriticalValue CriticalValue(
        CriticalValueTable table, SampleSizes sizes, ReadOnlySpan<double> simulated, HybridOptions? options = null)
    {
        options ??= new();
        return new HybridRun(table, sizes, NullValues.Given(simulated, options), options).CriticalValue();
    }

    /// <summary>A critical value from any prior, such as an asymptotic value and its likely error, and statistics that you simulated.</summary>
    /// <param name="prior">What is believed of the critical value at the level in the options.</param>
    /// <param name="simulated">Statistics simulated under the null hypothesis; ten or more should fall in the tail. All are used.</param>
    /// <param name="options">The level, the tail and the rules.</param>
    /// <exception cref="ArgumentException">A value is not finite, all are equal, or the prior is out of range.</exception>
    public static HybridCriticalValue CriticalValue(CriticalValuePrior prior, ReadOnlySpan<double> simulated, HybridOptions? options = null)
    {
        options ??= new();
        return new HybridRun(prior, NullValues.Given(simulated, options), options).CriticalValue();
    }

    /// <summary>Tests an observed statistic against a table and statistics that you simulated under the null hypothesis.</summary>
    /// <param name="table">Critical values at other sizes or levels.</param>
    /// <param name="sizes">The size of the observed sample, or both sizes.</param>
    /// <param name="statistic">The observed statistic.</param>
    /// <param name="simulated">Statistics simulated at those sizes; ten or more should fall in the tail. All are used.</param>
    /// <param name="options">The level, the tail and the rules.</param>
    /// <exception cref="ArgumentException">A value is not finite, all are equal, or the table does not suit the sizes or the tail.</exception>
    public static HybridResult Test(
        CriticalValueTable table, SampleSizes sizes, double statistic, ReadOnlySpan<double> simulated, HybridOptions? options = null)
    {
        options ??= new();
        HybridRun run = new(table, sizes, NullValues.Given(simulated, options), options);
        return run.Test(statistic, double.IsFinite(statistic) ? TieTolerance.FromValues(statistic, simulated.ToArray()) : 0);
    }
}
