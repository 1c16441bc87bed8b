namespace Exacta;

/// <summary>The Gaussian Lagrange multiplier test of the last lag of an autoregression, which is the best under normal errors.</summary>
public sealed class LagrangeMultiplierResult : ITestResult
{
    internal LagrangeMultiplierResult(double signedRoot, Tail tail, double alpha)
    {
        (SignedRoot, Alpha) = (signedRoot, alpha);
        PValue = tail switch
        {
            Tail.Upper => Gaussian.Cdf(-signedRoot),
            Tail.Lower => Gaussian.Cdf(signedRoot),
            _ => 2 * Gaussian.Cdf(-Math.Abs(signedRoot)),
        };
    }

    /// <summary>The square root of the number of rows times the partial correlation of the series with its last lag.</summary>
    public double SignedRoot { get; }

    /// <summary>The square of <see cref="SignedRoot"/>, which tends to chi-square with one degree of freedom.</summary>
    public double Statistic => SignedRoot * SignedRoot;

    /// <summary>The p-value, for the same tail as the rank-score test.</summary>
    public double PValue { get; }

    /// <inheritdoc/>
    public double Alpha { get; }

    /// <inheritdoc/>
    public bool Rejects => PValueRule.Rejects(PValue, Alpha);

    /// <inheritdoc/>
    public Guarantee Guarantee => Guarantee.Asymptotic;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [];

    int ITestResult.Replications => 0;

    long? ITestResult.Seed => null;

    /// <summary>The signed root and its p-value.</summary>
    public override string ToString() => $"z = {Report.Number(SignedRoot)} (asymptotic p = {Report.Number(PValue)})";
}
