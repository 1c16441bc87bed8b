namespace Exacta;

/// <summary>The settings of a regression.</summary>
public sealed record RegressionOptions
{
    /// <summary>Adds a first column of ones, named <see cref="Regression.Intercept"/>; true by default.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>
    /// For least squares, whether the sandwich covariance corrects for leverage (HC3, the default) or not (HC0), in the fit and
    /// in every test of it. Other losses have no such correction.
    /// </summary>
    public bool LeverageCorrection { get; init; } = true;

    /// <summary>Stops the fit with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
