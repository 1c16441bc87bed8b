namespace Exacta;

// Goodness of fit.
public static partial class StandardTests
{
    /// <summary>Tests whether a sample is normal, with any mean and variance, by the Lilliefors distance, the largest gap from the fitted normal distribution function.</summary>
    /// <param name="x">At least three values.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult Lilliefors(ReadOnlySpan<double> x, TestOptions? options = null) =>
        ReadyMade.Lilliefors.Test(NormalityInput(x), Ones(x.Length), options);

    /// <summary>Tests whether the errors of a regression are normal, by the Lilliefors distance, the largest gap from the fitted normal distribution function.</summary>
    /// <param name="fit">A least-squares fit with fixed predictors.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult Lilliefors(RegressionFit fit, TestOptions? options = null) =>
        ReadyMade.Lilliefors.Test(ResidualsOf(fit), DesignOf(fit), options);

    /// <summary>Tests whether a sample is normal, with any mean and variance, by the Anderson-Darling statistic, which weighs the tails.</summary>
    /// <param name="x">At least three values.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult AndersonDarling(ReadOnlySpan<double> x, TestOptions? options = null) =>
        ReadyMade.AndersonDarling.Test(NormalityInput(x), Ones(x.Length), options);

    /// <summary>Tests whether the errors of a regression are normal, by the Anderson-Darling statistic, which weighs the tails.</summary>
    /// <param name="fit">A least-squares fit with fixed predictors.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult AndersonDarling(RegressionFit fit, TestOptions? options = null) =>
        ReadyMade.AndersonDarling.Test(ResidualsOf(fit), DesignOf(fit), options);

    /// <summary>Tests whether a sample is normal, with any mean and variance, by the Jarque-Bera statistic, from skewness and kurtosis.</summary>
    /// <param name="x">At least three values.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult JarqueBera(ReadOnlySpan<double> x, TestOptions? options = null) =>
        ReadyMade.JarqueBera.Test(NormalityInput(x), Ones(x.Length), options);

    /// <summary>Tests whether the errors of a regression are normal, by the Jarque-Bera statistic, from skewness and kurtosis.</summary>
    /// <param name="fit">A least-squares fit with fixed predictors.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult JarqueBera(RegressionFit fit, TestOptions? options = null) =>
        ReadyMade.JarqueBera.Test(ResidualsOf(fit), DesignOf(fit), options);

    /// <summary>Tests whether a sample comes from a continuous law that is fully known, by the Kolmogorov-Smirnov distance.</summary>
    /// <param name="x">The sample.</param>
    /// <param name="distributionFunction">The law's distribution function. None of its parameters may be estimated from the sample.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult KolmogorovSmirnov(ReadOnlySpan<double> x, Func<double, double> distributionFunction, TestOptions? options = null)
    {
        Check.Sample(x);
        ArgumentNullException.ThrowIfNull(distributionFunction);
        double[] probabilities = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            probabilities[i] = distributionFunction(x[i]);
            if (probabilities[i] is not (>= 0 and <= 1))
                throw Check.Invalid(nameof(distributionFunction), $"'distributionFunction' gives {probabilities[i]} at {x[i]}. Pass a cumulative distribution function, not a density.");
        }

        return ReadyMade.KolmogorovSmirnov.Test(probabilities, options);
    }

    /// <summary>Tests whether counts fit a discrete law that is fully known, by Pearson's chi-square. Expected counts may be as small as they like.</summary>
    /// <param name="counts">The number of observations in each of two or more categories.</param>
    /// <param name="probabilities">Each category's probability. They are positive, and sum to 1 within 1e-6.</param>
    /// <param name="options">The settings; the defaults when absent.</param>
    public static TestResult ChiSquare(ReadOnlySpan<int> counts, ReadOnlySpan<double> probabilities, TestOptions? options = null)
    {
        RequireLength(probabilities, 2);
        if (counts.Length != probabilities.Length)
            throw Check.Invalid(nameof(counts), $"There are {counts.Length} counts for {probabilities.Length} probabilities. Pass one count for each category.");
        double sum = Stats.Sum(probabilities);
        if (Stats.Min(probabilities) <= 0 || Math.Abs(sum - 1) > 1e-6)
            throw Check.Invalid(nameof(probabilities), $"'probabilities' sum to {sum}, and the least is {Stats.Min(probabilities)}. Give positive ones that sum to 1, with a last category for any tail.");

        double[] observed = [.. counts.ToArray().Select(count => (double)count)];
        double total = Stats.Sum(observed);
        if (Stats.Min(observed) < 0 || total is < 1 or > int.MaxValue)
            throw Check.Invalid(nameof(counts), $"'counts' sum to {total}, and the least is {Stats.Min(observed)}. Give counts that are not negative, with a total from 1 to {int.MaxValue}.");
        return ReadyMade.ChiSquareFit.Test(observed, [.. probabilities.ToArray().Select(probability => probability / sum)], (int)total, options);
    }

    private static double[] NormalityInput(ReadOnlySpan<double> x)
    {
        RequireLength(x, 3);
        RequireSpread(x);
        return Rescaled(x);
    }

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];
}
