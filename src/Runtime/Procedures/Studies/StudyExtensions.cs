namespace Exacta;

/// <summary>Adds annotated tests to studies whose data are samples.</summary>
public static class StudyExtensions
{
    /// <summary>Adds an annotated test of one sample.</summary>
    /// <typeparam name="TDesign">What varies across the study's grid.</typeparam>
    /// <param name="study">The study.</param>
    /// <param name="name">The test's name in the result.</param>
    /// <param name="definition">The test.</param>
    /// <param name="options">The test's settings. The study gives it its seed, one thread and its cancellation token.</param>
    /// <exception cref="ArgumentException">The test takes several samples, or an option is out of range.</exception>
    public static Study<TDesign, double[]> Test<TDesign>(this Study<TDesign, double[]> study, string name, TestDefinition definition, TestOptions? options = null)
        where TDesign : notnull
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(definition);
        if (definition.SampleNames.Count != 1)
            throw Check.Invalid(nameof(definition), $"'{definition.Name}' takes the samples {string.Join(", ", definition.SampleNames)}, and the study draws one. Return a double[][] from its generator.");
        return study.Test(name, definition, options, sample => [sample]);
    }

    /// <summary>Adds an annotated test of several samples, which the study's generator gives in the statistic's order.</summary>
    /// <typeparam name="TDesign">What varies across the study's grid.</typeparam>
    /// <param name="study">The study.</param>
    /// <param name="name">The test's name in the result.</param>
    /// <param name="definition">The test.</param>
    /// <param name="options">The test's settings. The study gives it its seed, one thread and its cancellation token.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Study<TDesign, double[][]> Test<TDesign>(this Study<TDesign, double[][]> study, string name, TestDefinition definition, TestOptions? options = null)
        where TDesign : notnull
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(definition);
        return study.Test(name, definition, options, samples => samples);
    }
}
