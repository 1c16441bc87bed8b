namespace Exacta;

/// <summary>The three choices that make up a <see cref="QlrMethod"/>.</summary>
internal sealed record QlrRecipe(QlrMethod Method, QlrRecipe.Measure Statistic, QlrRecipe.Centre Reference, QlrRecipe.Correction SecondLevel, string Title)
{
    public enum Measure
    {
        Qlr,
        RobustQlr,
        Wald,

        /// <summary>The estimate less the null value.</summary>
        Departure,
    }

    /// <summary>Where the law that the statistic is compared with comes from.</summary>
    public enum Centre
    {
        Limit,
        Null,
        Estimate,
    }

    public enum Correction
    {
        None,
        Fast,
        Full,
    }

    public bool Resamples => Reference != Centre.Limit;

    public Tail Tail => Statistic == Measure.Departure ? Tail.Both : Tail.Upper;

    public bool NeedsSingleRestriction => Statistic is Measure.RobustQlr or Measure.Departure;

    public bool NeedsSandwich => Statistic is Measure.RobustQlr or Measure.Wald || !Resamples;

    public static QlrRecipe Of(QlrMethod method) => method switch
    {
        QlrMethod.NullBootstrap => new(method, Measure.Qlr, Centre.Null, Correction.None, "QLR, bootstrap under the null"),
        QlrMethod.NullFastDoubleBootstrap => new(method, Measure.Qlr, Centre.Null, Correction.Fast, "QLR, fast double bootstrap under the null"),
        QlrMethod.NullDoubleBootstrap => new(method, Measure.Qlr, Centre.Null, Correction.Full, "QLR, double bootstrap under the null"),
        QlrMethod.RobustNullBootstrap => new(method, Measure.RobustQlr, Centre.Null, Correction.None, "robust QLR, bootstrap under the null"),
        QlrMethod.Robust => new(method, Measure.RobustQlr, Centre.Limit, Correction.None, "robust QLR, chi-square limit"),
        QlrMethod.WeightedChiSquare => new(method, Measure.Qlr, Centre.Limit, Correction.None, "QLR, weighted chi-square limit"),
        QlrMethod.RecenteredBootstrap => new(method, Measure.Qlr, Centre.Estimate, Correction.None, "QLR, recentred bootstrap"),
        QlrMethod.RecenteredFastDoubleBootstrap => new(method, Measure.Qlr, Centre.Estimate, Correction.Fast, "QLR, recentred fast double bootstrap"),
        QlrMethod.RecenteredDoubleBootstrap => new(method, Measure.Qlr, Centre.Estimate, Correction.Full, "QLR, recentred double bootstrap"),
        QlrMethod.RobustRecenteredBootstrap => new(method, Measure.RobustQlr, Centre.Estimate, Correction.None, "robust QLR, recentred bootstrap"),
        QlrMethod.Wald => new(method, Measure.Wald, Centre.Limit, Correction.None, "Wald, chi-square limit"),
        QlrMethod.WaldBootstrap => new(method, Measure.Wald, Centre.Estimate, Correction.None, "Wald, bootstrap"),
        _ => new(method, Measure.Departure, Centre.Estimate, Correction.None, "percentile bootstrap"),
    };
}
