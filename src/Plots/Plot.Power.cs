namespace Exacta;

public sealed partial class Plot
{
    /// <summary>The power along each of the result's directions, with the departures that would be missed and those that are ruled out.</summary>
    public static Plot PowerCurve(InversePowerResult result, PlotOptions? options = null) => new(InversePowerPictures.Curves(Given(result)), options);

    /// <summary>A given or simulated power function, with the departures that would be missed and those that are ruled out.</summary>
    public static Plot PowerCurve(ExactInversePowerResult result, PlotOptions? options = null) => new(InversePowerPictures.Curve(Given(result)), options);

    /// <summary>The power against the departure in standard errors, marked where it reaches <paramref name="power"/>.</summary>
    /// <param name="restrictions">The number of restrictions tested together.</param>
    /// <param name="alpha">The level of the test.</param>
    /// <param name="power">From <paramref name="alpha"/> to below 1.</param>
    /// <param name="degreesOfFreedom">The residual degrees of freedom of an F or t test; absent for a chi-square or z test.</param>
    /// <param name="oneSided">Whether a test of one restriction rejects on one side only.</param>
    /// <param name="options">Wording and size.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or a one-sided test has several restrictions.</exception>
    public static Plot PowerCurve(int restrictions, double alpha, double power, double? degreesOfFreedom = null, bool oneSided = false, PlotOptions? options = null) =>
        new(InversePowerPictures.Standardized(restrictions, alpha, power, degreesOfFreedom, oneSided), options);

    /// <summary>The departures from two restrictions against which the power is one half and 1 - alpha, with the estimate.</summary>
    /// <param name="result">The inverse power of a test of two or more restrictions.</param>
    /// <param name="first">The restriction on the horizontal axis, from 0.</param>
    /// <param name="second">The restriction on the vertical axis.</param>
    /// <param name="options">Wording and size.</param>
    /// <exception cref="ArgumentException">These are not two different restrictions of the result.</exception>
    public static Plot PowerEllipses(InversePowerResult result, int first = 0, int second = 1, PlotOptions? options = null) =>
        new(InversePowerPictures.Ellipses(Given(result), first, second), options);

    /// <summary>
    /// Each test's rejection rate in each null design, beside the level. If the study does not say which designs are null, all are shown.
    /// </summary>
    /// <exception cref="ArgumentException">The options name an unknown test or design, or leave none, or over 1,000 rates.</exception>
    public static Plot Size(StudyResult result, StudyPlotOptions? options = null) => new(StudyPictures.Size(new(Given(result), options)), options);

    /// <summary>Each test's raw or size-corrected power in each design that is not a null.</summary>
    /// <exception cref="ArgumentException">The options name an unknown test or design, or leave none, or over 1,000 rates.</exception>
    public static Plot Power(StudyResult result, StudyPlotOptions? options = null) => new(StudyPictures.Power(new(Given(result), options)), options);

    /// <summary>Each test's power against a number in the design, such as the effect or the sample size.</summary>
    /// <param name="result">A study.</param>
    /// <param name="against">A design's place on the horizontal axis.</param>
    /// <param name="panel">The heading of a design's panel, where designs differ in more than that number.</param>
    /// <param name="options">The level, the tests and designs to show, wording and size.</param>
    /// <exception cref="ArgumentException">The designs are of another type, or two in one panel have the same place.</exception>
    public static Plot Power<TDesign>(StudyResult result, Func<TDesign, double> against, Func<TDesign, string>? panel = null, StudyPlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(against);
        return new(StudyCurves.Power(new(Given(result), options), against, panel), options);
    }

    /// <summary>Each test's error in rejection probability at every level up to 0.2, in a panel for each null design.</summary>
    /// <exception cref="ArgumentException">The options name an unknown test or design, or leave none, or over 24 panels.</exception>
    public static Plot SizeError(StudyResult result, StudyPlotOptions? options = null) => new(StudyCurves.SizeError(new(Given(result), options)), options);
}
