namespace Exacta;

public sealed partial class Plot
{
    /// <summary>The simulated statistics, with the observed one, the tail that gave the p-value, and the critical values.</summary>
    /// <exception cref="ArgumentException">The test was run without <see cref="TestOptions.KeepSimulated"/>.</exception>
    public static Plot NullDistribution(TestResult result, PlotOptions? options = null) => new(NullPicture.Of(Given(result)), options);

    /// <summary>The resampled statistics, or the limit law of a method that has none, with the observed statistic and its tail.</summary>
    /// <exception cref="ArgumentException">A bootstrap was run without <see cref="QlrOptions.KeepSimulated"/>.</exception>
    public static Plot NullDistribution(QlrResult result, PlotOptions? options = null) => new(NullPicture.Of(Given(result)), options);

    /// <summary>The simulated statistics, with the observed one, its tail, and the hybrid critical value beside its two sources.</summary>
    public static Plot NullDistribution(HybridResult result, PlotOptions? options = null) => new(NullPicture.Of(Given(result)), options);

    /// <summary>The simulated statistics, with the hybrid critical value, its tail, and the values from the table and the simulation alone.</summary>
    public static Plot NullDistribution(HybridCriticalValue result, PlotOptions? options = null) => new(NullPicture.Of(Given(result)), options);

    /// <summary>The resampled statistics, with the estimate and the BCa and percentile intervals.</summary>
    public static Plot Bootstrap(BootstrapResult result, PlotOptions? options = null) => new(BootstrapPicture.Of(Given(result)), options);

    /// <summary>The p-value against a nuisance parameter, with its maximum, the proved bound on it, and the level.</summary>
    /// <param name="result">A maximized test.</param>
    /// <param name="parameter">One of <see cref="MaximizedResult.NuisanceNames"/>; the first by default.</param>
    /// <param name="options">Wording and size.</param>
    /// <exception cref="ArgumentException">There is no such parameter, or the region was empty.</exception>
    public static Plot PValueProfile(MaximizedResult result, string? parameter = null, PlotOptions? options = null) =>
        new(PValuePictures.Profile(Given(result), parameter), options);

    /// <summary>The p-value against the value under test, with the level and the values that it leaves in the set.</summary>
    public static Plot PValueCurve(ConfidenceSet result, PlotOptions? options = null) => new(PValuePictures.Curve(Given(result)), options);

    /// <summary>The p-values that were found in the search for the ends of an interval, with the level and the interval.</summary>
    public static Plot PValueCurve(QlrInterval result, PlotOptions? options = null) => new(PValuePictures.Curve(Given(result)), options);

    /// <summary>The rank-score process, with its asymptotic limits and the point that gives the statistic.</summary>
    public static Plot RankScores(RankScoreResult result, PlotOptions? options = null) => new(RankScorePicture.Of(Given(result)), options);

    /// <summary>The rank-score process of each lag that was tested, side by side.</summary>
    public static Plot RankScores(OrderIdentification result, PlotOptions? options = null) => new(RankScorePicture.Of(Given(result)), options);

    private static T Given<T>(T result) where T : class => result ?? throw new ArgumentNullException(nameof(result));
}
