using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Simulates the fitted null model from the observed start, with its residuals resampled.</summary>
internal sealed class ResamplingKernel(NullAutoregression fit, int length, Tail tail, RunSettings settings)
    : LagKernel(length, fit.Coefficients.Length + 1, tail, settings)
{
    // The observed series is known not to be degenerate, so such a resample says nothing, and must not favour rejection.
    protected override double WhenDegenerate => double.NaN;

    public override void Simulate(scoped Spans<double> samples, ref Rng rng, scoped Spans<double> nuisance)
    {
        Span<double> series = samples[0];
        fit.Start.CopyTo(series);
        for (int t = fit.Start.Length; t < series.Length; t++)
            series[t] = NullAutoregression.Predict(fit.Coefficients, series[..t]) + fit.Residuals[rng.Next(fit.Residuals.Length)];
    }
}
