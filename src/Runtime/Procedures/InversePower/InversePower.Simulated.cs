using System.Globalization;

namespace Exacta;

public static partial class InversePower
{
    // Ten halvings of a grid cell are far finer than any affordable simulation error.
    private const int SimulatedHalvings = 10;

    /// <summary>
    /// The inner and outer inverse power of an annotated test, by simulation with the same draws at every distance. A Monte Carlo test
    /// without a ranged nuisance parameter needs one critical value; any other is run in full on every data set, which costs far more.
    /// </summary>
    /// <param name="definition">The test's <c>Definition</c>. Its known inputs stay as they were bound.</param>
    /// <param name="sizes">The length of each of its samples.</param>
    /// <param name="alternative">Draws data at a given distance from the null hypothesis.</param>
    /// <param name="limit">The largest distance to consider. Nothing is claimed beyond it.</param>
    /// <param name="options">The level, the replications, the seed and the grid.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or the test has an input that is estimated from the data.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN.</exception>
    public static ExactInversePowerResult Simulate(
        TestDefinition definition, IReadOnlyList<int> sizes, AlternativeSimulator alternative, double limit, SimulatedInversePowerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(definition);
        ArgumentNullException.ThrowIfNull(alternative);
        options ??= new();
        int[] bounds = definition.BoundsOf(sizes);
        if (definition.Kernel.HasEstimatedInput)
        {
            throw Check.Invalid(nameof(definition),
                $"'{definition.Name}' has an input that is estimated from the data, so it must be found anew for each data set. Pass a function that does so and runs the test.");
        }

        if (definition is not MonteCarloDefinition pivotal || NullLaw.DependsOn(definition) is not null)
            return Simulate(definition.Test, sizes, alternative, limit, options with { Tail = options.Tail ?? definition.Tail });

        PowerScan scan = new(limit, options.GridPoints, options.Alpha, options.Powers, SimulatedHalvings);
        RunSettings settings = options.Resolve(10_000);
        TestOptions nullRun = options.OfTest(99_999, definition.Tail) with { Seed = settings.Seed, Threads = settings.Threads, Progress = settings.Stage(0, 0.2).Progress };
        NullDistribution law = pivotal.SimulateNull(sizes, nullRun);
        using SimulatedPower power = SimulatedPower.AgainstCriticalValues(pivotal, bounds, law, alternative, options.Alpha, settings);
        return Scan(scan, power, options.Alpha, settings.Stage(0.2, 1), law.Values.Count);
    }

    /// <summary>The inner and outer inverse power of any test, by running it on every simulated data set, with the same draws at every distance.</summary>
    /// <param name="test">Runs the test on some samples. It should use the options that it is given, which carry the level and a seed.</param>
    /// <param name="sizes">The length of each sample.</param>
    /// <param name="alternative">Draws data at a given distance from the null hypothesis.</param>
    /// <param name="limit">The largest distance to consider. Nothing is claimed beyond it.</param>
    /// <param name="options">The level, the replications, the seed and the grid.</param>
    /// <exception cref="ArgumentException">An argument is out of range.</exception>
    /// <exception cref="InvalidOperationException">A p-value is NaN.</exception>
    public static ExactInversePowerResult Simulate(
        Func<IReadOnlyList<double[]>, TestOptions, ITestResult> test, IReadOnlyList<int> sizes, AlternativeSimulator alternative, double limit,
        SimulatedInversePowerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(test);
        ArgumentNullException.ThrowIfNull(sizes);
        ArgumentNullException.ThrowIfNull(alternative);
        if (sizes.Count == 0 || sizes.Min() < 1 || sizes.Sum(size => (long)size) > StatisticDefinition.MaxObservations)
            throw Check.OutOfRange(nameof(sizes), $"'sizes' is ({string.Join(", ", sizes)}). Give each sample 1 or more values, and {StatisticDefinition.MaxObservations:N0} at most in all.");

        options ??= new();
        PowerScan scan = new(limit, options.GridPoints, options.Alpha, options.Powers, SimulatedHalvings);
        RunSettings settings = options.Resolve(1000);
        TestOptions each = options.OfTest((int)Math.Min(Math.Ceiling(10 / options.Alpha - 1e-9) - 1, SimulationOptions.MaxReplications), Tail.Upper);
        using SimulatedPower power = SimulatedPower.OfWholeTests(test, [.. sizes], alternative, each, settings);
        return Scan(scan, power, options.Alpha, settings, criticalReplications: double.PositiveInfinity);
    }

    private static ExactInversePowerResult Scan(PowerScan scan, SimulatedPower power, double alpha, RunSettings settings, double criticalReplications)
    {
        (PowerPoint[] curve, PowerCrossing[] crossings) = scan.Run(power.At, settings.Progress, settings.CancellationToken, PowerError);
        List<FormattableString> warnings = [];
        if (curve[0].Power > alpha + 4 * PowerError(alpha))
            warnings.Add($"At distance 0 the test rejects {curve[0].Power:G3} of the time, more than its level. Check that the alternative is the null hypothesis there.");
        if (settings.Replications * alpha < 10 - 1e-9)
            warnings.Add($"{settings.Replications} data sets are too few to locate a power of {1 - alpha}. Use {Math.Ceiling(10 / alpha - 1e-9)} or more.");
        return new(alpha, curve, crossings, warnings.Select(warning => warning.ToString(CultureInfo.InvariantCulture)))
        {
            Replications = settings.Replications,
            Seed = settings.Seed,
        };

        // An error in a shared critical value moves the power as it would that of a normal test.
        double PowerError(double value)
        {
            double leverage = Gaussian.Density(Gaussian.UpperPoint(value)) / Gaussian.Density(Gaussian.UpperPoint(alpha));
            return Math.Sqrt(value * (1 - value) / settings.Replications + leverage * leverage * alpha * (1 - alpha) / criticalReplications);
        }
    }
}
