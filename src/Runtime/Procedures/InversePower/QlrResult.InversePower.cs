namespace Exacta;

public sealed partial class QlrResult
{
    /// <summary>What this test would miss and, if it did not reject, what it rules out, at its own level.</summary>
    /// <param name="directions">Directions to report besides the usual ones, each with a component for every restriction.</param>
    /// <exception cref="ArgumentException">A direction is zero or has the wrong size, or the level is one half or more.</exception>
    /// <exception cref="InvalidOperationException">The fit has no standard errors.</exception>
    public InversePowerResult InversePower(params IReadOnlyList<double[]> directions)
    {
        // With one restriction, or equal weights, the unscaled statistic orders samples as the Wald statistic does.
        bool differs = recipe.Statistic == QlrRecipe.Measure.Qlr && ChiSquareWeights.Count > 1 && ChiSquareWeights[0] > 1.5 * ChiSquareWeights[^1];
        string[] cautions = differs
            ? ["These sizes are those of the Wald test. The unscaled QLR test weights the directions unequally here, so it finds some sooner and others later."]
            : [];
        return Fit.InversePower(Hypothesis, new() { Alpha = Alpha, Directions = directions }, PValue, cautions);
    }
}
