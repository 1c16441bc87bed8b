namespace Exacta;

/// <summary>How a hypothesis about regression coefficients is tested. Every method allows the model to be wrong.</summary>
public enum QlrMethod
{
    /// <summary>The QLR statistic, against a bootstrap whose criterion is tilted so that the null hypothesis holds in it.</summary>
    NullBootstrap,

    /// <summary><see cref="NullBootstrap"/>, corrected by one more resample of each resample. The default, except as below.</summary>
    NullFastDoubleBootstrap,

    /// <summary><see cref="NullBootstrap"/>, corrected by a whole bootstrap of each resample.</summary>
    NullDoubleBootstrap,

    /// <summary>
    /// The robust QLR statistic, against the same statistic in the null bootstrap. It needs a single restriction, and is then
    /// the default for least squares.
    /// </summary>
    RobustNullBootstrap,

    /// <summary>The robust QLR statistic, which is divided by its sandwich scale, against the chi-square law. It needs a single restriction.</summary>
    Robust,

    /// <summary>The QLR statistic, against its limit: a weighted sum of chi-square variables.</summary>
    WeightedChiSquare,

    /// <summary>The QLR statistic, against the ordinary bootstrap, which tests each resample for the estimate from the data.</summary>
    RecenteredBootstrap,

    /// <summary><see cref="RecenteredBootstrap"/>, corrected by one more resample of each resample.</summary>
    RecenteredFastDoubleBootstrap,

    /// <summary><see cref="RecenteredBootstrap"/>, corrected by a whole bootstrap of each resample.</summary>
    RecenteredDoubleBootstrap,

    /// <summary>The robust QLR statistic, against the same statistic in the ordinary bootstrap. It needs a single restriction.</summary>
    RobustRecenteredBootstrap,

    /// <summary>The Wald statistic with the sandwich covariance, against the chi-square law.</summary>
    Wald,

    /// <summary>The Wald statistic, against the same statistic in the ordinary bootstrap.</summary>
    WaldBootstrap,

    /// <summary>Twice the smaller share of bootstrap estimates on either side of the null value. It needs a single restriction.</summary>
    Percentile,
}
