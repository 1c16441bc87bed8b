namespace Exacta;

/// <summary>The outcome of a bootstrap, without the draws that had no statistic, and the p-values that follow from it.</summary>
internal sealed class QlrDraws
{
    private readonly QlrRecipe recipe;

    /// <param name="recipe">The method.</param>
    /// <param name="first">The statistic of each resample, or NaN.</param>
    /// <param name="second">For a fast double bootstrap the second-level statistic of each, and for a full one its own p-value.</param>
    /// <param name="unbounded">Which resamples had to be recentred.</param>
    public QlrDraws(QlrRecipe recipe, double[] first, double[] second, bool[] unbounded)
    {
        int kept = 0;
        for (int i = 0; i < first.Length; i++)
        {
            if (double.IsNaN(first[i]) || (second.Length > 0 && double.IsNaN(second[i])))
                continue;
            if (second.Length > 0)
                second[kept] = second[i];
            first[kept++] = first[i];
            Unbounded += unbounded[i] ? 1 : 0;
        }

        (this.recipe, Singular) = (recipe, first.Length - kept);
        (First, Second) = (first[..kept], second[..Math.Min(kept, second.Length)]);
    }

    public double[] First { get; }

    public double[] Second { get; }

    public int Singular { get; }

    public int Unbounded { get; }

    /// <summary>Whether a simulated statistic counts as at least the observed one.</summary>
    public static bool Reaches(double simulated, double observed) => simulated >= TieTolerance.LeastThatTies(observed);

    /// <summary>The number of resamples for a report, with those that gave trouble.</summary>
    public static string Describe(int replications, int singular, int unbounded) =>
        FormattableString.Invariant($"{replications}") + (singular + unbounded == 0 ? "" : FormattableString.Invariant($" ({singular} singular, {unbounded} unbounded)"));

    public double PValue(double observed)
    {
        int above = CountReaching(observed);
        if (recipe.Statistic == QlrRecipe.Measure.Departure)
            return PValueOf(Math.Min(above, First.Count(simulated => Reaches(-simulated, -observed))));

        return PValueOf(recipe.SecondLevel switch
        {
            // The second level is to the first as the first is to the data, so its quantile stands in for the observed value
            // (Davidson and MacKinnon, 2007).
            QlrRecipe.Correction.Fast => above == 0 ? 0 : CountReaching(Second.OrderDescending().ElementAt(above - 1)),
            QlrRecipe.Correction.Full => Second.Count(inner => inner <= (double)above / First.Length),
            _ => above,
        });
    }

    private int CountReaching(double observed) => First.Count(simulated => Reaches(simulated, observed));

    private double PValueOf(int extreme) => PValueRule.PValue(extreme, First.Length, recipe.Tail);
}
