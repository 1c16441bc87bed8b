namespace Exacta;

public sealed partial class RegressionFit
{
    /// <summary>What a test that one coefficient is zero would miss, and what it rules out.</summary>
    /// <param name="name">The coefficient.</param>
    /// <param name="options">The level and the tail. For least squares, the degrees of freedom default to the fit's.</param>
    /// <exception cref="ArgumentException">No coefficient has that name, or an option is out of range.</exception>
    /// <exception cref="InvalidOperationException">The fit has no standard errors.</exception>
    public InversePowerResult InversePower(string name, InversePowerOptions? options = null) =>
        InversePower([Restriction.Fix(names[IndexOf(name, nameof(name))], 0)], options);

    /// <summary>What a test of some restrictions would miss, and what it rules out, from the sandwich covariance.</summary>
    /// <param name="hypothesis">The restrictions that are tested together, such as <c>[("age", 0), ("weight", 0)]</c>.</param>
    /// <param name="options">The level, the tail and directions to report. For least squares, the degrees of freedom default to the fit's.</param>
    /// <exception cref="ArgumentException">A name is unknown, a restriction follows from the others, or an option is out of range.</exception>
    /// <exception cref="InvalidOperationException">The fit has no standard errors.</exception>
    public InversePowerResult InversePower(IReadOnlyList<Restriction> hypothesis, InversePowerOptions? options = null) =>
        InversePower(hypothesis, options ?? new(), null, []);

    internal InversePowerResult InversePower(IReadOnlyList<Restriction> hypothesis, InversePowerOptions options, double? pValue, string[] cautions)
    {
        ArgumentNullException.ThrowIfNull(hypothesis);
        if (hypothesis.Count == 0 || hypothesis.Contains(null))
            throw Check.Invalid(nameof(hypothesis), $"'hypothesis' is empty, or holds a null. Pass at least one restriction, such as (\"{names[^1]}\", 0).");
        if (IsPerfect || !StandardErrors.All(double.IsFinite))
            throw new InvalidOperationException($"Inverse power needs standard errors. {string.Join(' ', Warnings)}");

        double[,] weights = new double[hypothesis.Count, names.Length];
        double[] gaps = [.. hypothesis.Select(restriction => -restriction.Value)];
        foreach ((int row, Restriction restriction) in hypothesis.Index())
        {
            foreach ((string name, double weight) in restriction.Terms)
            {
                int column = IndexOf(name, nameof(hypothesis));
                weights[row, column] += weight;
                gaps[row] += weight * coefficients[column];
            }
        }

        RestrictionCovariance covariance = RestrictionCovariance.Of(RestrictionCovariance.OfParameters(GetCovariance(), names.Length), weights, nameof(hypothesis));
        if (Loss is LeastSquaresLoss && options.DegreesOfFreedom is null)
            options = options with { DegreesOfFreedom = DegreesOfFreedom };
        return new(covariance, gaps, options, testPValue: pValue, cautions: [.. Warnings, .. cautions]) { Hypothesis = [.. hypothesis] };
    }
}
