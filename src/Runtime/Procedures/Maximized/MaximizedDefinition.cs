using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// A test whose null distribution depends on nuisance parameters: what <c>Definition</c> returns when one of them has a
/// range. Its p-value is the largest over the ranges, with the same draws at every value (Dufour, 2006, section 4).
/// </summary>
public sealed class MaximizedDefinition : MonteCarloDefinition
{
    private const int MaximizedReplications = 999;

    internal MaximizedDefinition(Kernel kernel, Tail tail, NuisanceParameter[] nuisance)
        : base(kernel, tail, nuisance) => Layout = new(this);

    /// <summary>The names of the values that are maximized over, in order. A vector's elements are <c>name[0]</c>, <c>name[1]</c> and so on.</summary>
    public IReadOnlyList<string> NuisanceNames => Layout.Names;

    internal NuisanceLayout Layout { get; }

    /// <summary>Runs the maximized test. An exception from the annotated methods arrives as itself.</summary>
    /// <param name="samples">One array for each of <see cref="StatisticDefinition.SampleNames"/>.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    /// <exception cref="ArgumentException">
    /// A sample or an option is invalid, the observed statistic is NaN, or the null set is empty or unbounded.
    /// </exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN, or a check finds that the test is not valid.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public override MaximizedResult Test(IReadOnlyList<double[]> samples, TestOptions? options = null)
    {
        options ??= TestOptions.Default;
        RunSettings settings = options.ResolveTest(MaximizedReplications);
        CheckMaximizing(options);
        SampleSet data = Read(samples);
        SearchSpace? space = SearchSpace.Create(Layout, options);

        SimulatorSampler sampler = NullSampler(data.Bounds, StreamKey.From(settings.Seed), Layout.Expand(space?.Start));
        using Simulation simulation = new(Kernel, sampler, settings);
        PValueRule rule = RuleFor(Observe(simulation, data, options), options, settings);
        Maximization maximization = new(Layout, simulation, sampler, rule, options);
        if (space is null)
            return maximization.OverNothing();

        // A pass is remembered by its point, so one that does not move with the data is preferred.
        double[] center = space.Box.Center();
        CheckPivots(simulation, Layout.Expand(space.Contains(center) ? center : space.Start));
        return maximization.Over(space);
    }

    /// <summary>
    /// Runs the local test: the plain test at one value of the nuisance parameters, usually an estimate. It is a parametric
    /// bootstrap, and its level holds only in large samples. Its defaults and its draws are those of <see cref="Test"/>.
    /// </summary>
    /// <param name="samples">One array for each of <see cref="StatisticDefinition.SampleNames"/>.</param>
    /// <param name="nuisance">One value for each of <see cref="NuisanceNames"/>. They need not lie in the ranges.</param>
    /// <param name="options">The settings; the defaults when absent. Those of the search are not read.</param>
    /// <exception cref="ArgumentException">A sample, a value or an option is invalid, or the observed statistic is NaN.</exception>
    /// <exception cref="InvalidOperationException">A simulated statistic is NaN, or a check finds that the test is not valid.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public TestResult TestAt(IReadOnlyList<double[]> samples, ReadOnlySpan<double> nuisance, TestOptions? options = null)
    {
        options ??= TestOptions.Default;
        Layout.RequireOneEach(nuisance.Length, "'nuisance'", nameof(nuisance));
        for (int i = 0; i < nuisance.Length; i++)
        {
            if (!double.IsFinite(nuisance[i]))
                throw Check.Invalid(Layout.Owners[i].Name, $"'{Layout.Names[i]}' is {nuisance[i]}. Give a finite value.");
        }

        TestOutcome outcome = RunAt(samples, options, options.ResolveTest(MaximizedReplications), Layout.Expand(nuisance));
        return new(nuisance.IsEmpty
            ? outcome
            : outcome with { Title = $"Local Monte Carlo test: {Name}, at {Layout.Describe([.. nuisance])}", Guarantee = Guarantee.Asymptotic });
    }

    private void CheckMaximizing(TestOptions options)
    {
        if (options.CertificationBudget < 1)
            throw Check.OutOfRange("options", $"CertificationBudget is {options.CertificationBudget}. Use 1 or more, or set Certify to false.");
        if (options.Stopping?.Exceedances is not null)
            throw Check.Invalid("options", $"Stopping.AtExceedances cannot be used in a maximized test, which needs the same draws at every point. Use Stopping.WhenDecided.");
        if (options.Estimate is { } estimate)
        {
            Layout.RequireOneEach(estimate.Count, "Estimate", "options");
            if (!estimate.All(double.IsFinite))
                throw Check.Invalid("options", $"Estimate has {Layout.Describe(estimate)}. Give finite values, or leave it out.");
        }
    }
}
