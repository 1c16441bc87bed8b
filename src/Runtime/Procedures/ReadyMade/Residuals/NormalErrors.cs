namespace Exacta.ReadyMade;

/// <summary>The null hypothesis of every test on residuals: a linear model with fixed predictors and independent normal errors.</summary>
internal static class NormalErrors
{
    /// <summary>Least-squares residuals do not depend on the coefficients, so the errors alone are regressed.</summary>
    public static void DrawResiduals(Span<double> residuals, ref Rng rng, ReadOnlySpan<double> design, double sigma)
    {
        double[] errors = new double[residuals.Length];
        for (int i = 0; i < errors.Length; i++)
            errors[i] = sigma * rng.Normal();
        Stats.Residuals(design, errors, residuals);
    }

    /// <summary>The sample in order, less its mean and over its standard deviation.</summary>
    public static double[] SortedScores(ReadOnlySpan<double> x)
    {
        double mean = Stats.Mean(x), scale = 1 / Stats.StandardDeviation(x);
        double[] scores = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            scores[i] = (x[i] - mean) * scale;
        Stats.Sort(scores);
        return scores;
    }

    /// <summary>The number of rows times the R squared of a regression whose design holds a constant.</summary>
    public static double LagrangeMultiplier(ReadOnlySpan<double> design, ReadOnlySpan<double> response)
    {
        double[] unexplained = new double[response.Length];
        Stats.Residuals(design, response, unexplained);
        return response.Length * (1 - Stats.Variance(unexplained) / Stats.Variance(response));
    }
}
