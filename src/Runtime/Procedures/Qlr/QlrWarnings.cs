using static System.FormattableString;

namespace Exacta;

/// <summary>What a reader should know about a QLR test or interval.</summary>
internal static class QlrWarnings
{
    /// <summary>Fewer odd draws than this share barely move a p-value; they are still counted in the result.</summary>
    private const double NotableShare = 0.01;

    public static List<string> For(QlrProcedure procedure, double alpha, params IReadOnlyList<QlrOutcome> outcomes)
    {
        List<string> warnings = [];
        QlrRecipe recipe = procedure.Recipe;
        int draws = procedure.Settings.Replications;
        int singular = outcomes.Max(outcome => outcome.Draws?.Singular ?? 0), unbounded = outcomes.Max(outcome => outcome.Draws?.Unbounded ?? 0);
        if (singular > NotableShare * draws)
            warnings.Add(Invariant($"{singular} of {draws} resamples were singular and were left out. A predictor may be nonzero in very few rows, or the residuals may be tied."));
        if (unbounded > NotableShare * draws)
            warnings.Add(Invariant($"In {unbounded} of {draws} resamples the criterion had no minimum, and the recentred statistic was used. That is usual when the null is far from the data or a dummy is sparse."));
        if (recipe.Resamples && PValueRule.RejectionRank(alpha, draws - singular, recipe.Tail) == 0)
            warnings.Add(Invariant($"With {draws - singular} usable resamples no p-value can be as low as {alpha}. Raise Replications."));
        if (outcomes.Any(outcome => outcome.ScoreMayVary))
            warnings.Add("Residuals under the null are tied, so the score that centres the bootstrap may be one of several. The statistic is unaffected, but the theory assumes a continuous response.");
        if (!procedure.Problem.Fit.IsUnique && (recipe.NeedsSandwich || recipe.Reference == QlrRecipe.Centre.Estimate))
            warnings.Add("Other coefficients fit equally well, and this method depends on which were taken.");
        if (procedure.Problem.Rounding > 1e-3 * UsualStatistic(procedure))
            warnings.Add("The total loss is so large beside the statistic that rounding error may affect it. Look for a gross outlier, or rescale the response.");
        if (procedure.Problem.Fit.FindLeverageWarning() is { } leverage)
            warnings.Add(leverage);
        return warnings;
    }

    /// <summary>The size of the QLR statistic under the null: its largest weight or, without a sandwich, the loss of a usual row.</summary>
    private static double UsualStatistic(QlrProcedure procedure)
    {
        if (procedure.Weights is [> 0 and double largest, ..])
            return largest;
        double residual = Stats.Median([.. procedure.Problem.Fit.Residuals.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty()]);
        return procedure.Problem.Fit.Loss is SmoothLoss { IsOfResidual: true } smooth ? smooth.Evaluate(residual, 0).Value : residual;
    }
}
