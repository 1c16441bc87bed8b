using Exacta.CompilerServices;

namespace Exacta;

/// <summary>An annotated test as a value, with its known inputs bound. Confidence sets, tables, power and studies accept it.</summary>
public abstract class TestDefinition : StatisticDefinition
{
    internal const int DefaultReplications = 9999;

    private protected TestDefinition(Kernel kernel, Tail tail)
        : base(kernel)
    {
        if (tail is < Tail.Upper or > Tail.Absolute)
            Check.Defined(tail);
        Tail = tail;
    }

    /// <summary>The tail that the test declares.</summary>
    public Tail Tail { get; }

    /// <summary>Runs the test. An exception from the annotated methods arrives as itself.</summary>
    /// <param name="samples">One array for each of <see cref="StatisticDefinition.SampleNames"/>.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    /// <exception cref="ArgumentException">
    /// A sample is missing, empty, or holds NaN or an infinity; the observed statistic is NaN; or an option is out of range.
    /// </exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN, or a check finds that the test is not valid.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public abstract TestResult Test(IReadOnlyList<double[]> samples, TestOptions? options = null);

    private protected PValueRule RuleFor(Observation observed, TestOptions options, RunSettings settings) =>
        new(observed, options.Tail ?? Tail, options, settings.Seed);

    /// <summary>Draws the replications, all of them or until the stopping rule is met.</summary>
    private protected static TestOutcome Draw(string title, Guarantee guarantee, Simulation simulation, Sampler sampler, PValueRule rule, TestOptions options)
    {
        int planned = simulation.Settings.Replications;
        if (options.Stopping is null)
        {
            double[]? kept = options.KeepSimulated ? new double[planned] : null;
            return new(title, rule, simulation.Count(sampler, rule, 0, planned, keep: kept), options.Alpha, simulation.Lanes, guarantee) { Simulated = kept };
        }

        (TailCounts counts, double? pValue, double[]? simulated) = SequentialTest.Run(simulation, sampler, rule, options, options.Stopping);

        // A sequential p-value takes fewer values, so the test may fall short of its level.
        if (guarantee == Guarantee.Exact && options.Stopping.Exceedances is not null)
            guarantee = Guarantee.LevelExact;
        return new(title, rule, counts, options.Alpha, simulation.Lanes, guarantee)
        {
            PValue = pValue,
            Planned = counts.Total < planned ? planned : null,
            Simulated = simulated,
        };
    }
}
