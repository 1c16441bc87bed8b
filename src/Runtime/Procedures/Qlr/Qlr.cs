namespace Exacta;

/// <summary>
/// Quasi likelihood ratio tests and confidence intervals for a regression, which stay valid when its model is wrong
/// (Bertail and Lavergne, 2020). The rows must be independent draws from one law.
/// </summary>
public static class Qlr
{
    /// <summary>Tests linear restrictions on the coefficients, all at once.</summary>
    /// <param name="fit">The regression, from <see cref="Regression.Fit"/>.</param>
    /// <param name="hypothesis">The restrictions, such as <c>[("age", 0), ("weight", 0)]</c>.</param>
    /// <param name="options">The method, the resamples and the level.</param>
    /// <exception cref="ArgumentException">
    /// A name is unknown, a restriction repeats or contradicts others, the fit is perfect, or the method does not apply.
    /// </exception>
    public static QlrResult Test(RegressionFit fit, IReadOnlyList<Restriction> hypothesis, QlrOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fit);
        ArgumentNullException.ThrowIfNull(hypothesis);
        options ??= new();
        using QlrProcedure procedure = new(fit, hypothesis, nameof(hypothesis), options, defaultReplications: 9999);
        QlrOutcome outcome = procedure.Run([.. hypothesis.Select(restriction => restriction.Value)], procedure.Settings)
            ?? throw Check.Invalid(nameof(hypothesis), $"The {fit.Loss.Name} loss has no finite minimum under '{string.Join(", ", hypothesis)}', which is too far from the data. Check the units of the null values.");
        if (outcome.Draws is null)
            options.Progress?.Report(1);
        return new(procedure, outcome, [.. hypothesis], options);
    }

    /// <summary>The values of one coefficient that <see cref="Test"/> does not reject, with the same resamples at every value.</summary>
    /// <param name="fit">The regression, from <see cref="Regression.Fit"/>.</param>
    /// <param name="name">The coefficient.</param>
    /// <param name="options">The method and the resamples. The confidence level is 1 - <see cref="QlrOptions.Alpha"/>.</param>
    /// <exception cref="ArgumentException">The name is unknown, the fit is perfect, or the method does not apply.</exception>
    public static QlrInterval ConfidenceInterval(RegressionFit fit, string name, QlrOptions? options = null) =>
        Invert(fit, Restriction.Fix(name, 0), nameof(name), options ?? new());

    /// <summary>The values of a weighted sum of coefficients, such as a contrast or a prediction, that <see cref="Test"/> does not reject.</summary>
    /// <param name="fit">The regression, from <see cref="Regression.Fit"/>.</param>
    /// <param name="terms">The coefficients and their weights.</param>
    /// <param name="options">The method and the resamples. The confidence level is 1 - <see cref="QlrOptions.Alpha"/>.</param>
    /// <exception cref="ArgumentException">A name is unknown, the weights are all zero, the fit is perfect, or the method does not apply.</exception>
    public static QlrInterval ConfidenceInterval(RegressionFit fit, IReadOnlyList<(string Name, double Weight)> terms, QlrOptions? options = null) =>
        Invert(fit, Restriction.Linear(terms, 0), nameof(terms), options ?? new());

    private static QlrInterval Invert(RegressionFit fit, Restriction subject, string argument, QlrOptions options)
    {
        ArgumentNullException.ThrowIfNull(fit);
        using QlrProcedure procedure = new(fit, [subject], argument, options, defaultReplications: 1999);
        return new(procedure, subject.Combination, options.Alpha);
    }
}
