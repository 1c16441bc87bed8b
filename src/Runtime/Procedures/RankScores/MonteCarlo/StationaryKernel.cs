using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Simulates a stationary autoregression with a stated law of errors. Its nuisance parameters are the partial
/// autocorrelations, which turn the stationary region into a box.
/// </summary>
internal sealed class StationaryKernel(InnovationLaw law, int length, int order, Tail tail, RunSettings settings) : LagKernel(length, order, tail, settings)
{
    /// <summary>The greatest partial autocorrelation that is tried. At 1, the stationary variance is infinite.</summary>
    public const double MostPersistent = 0.999;

    // The start has the stationary covariances, which is all of a normal law. Other laws take their shape in this many steps.
    private const int BurnIn = 200;

    public override void Simulate(scoped Spans<double> samples, ref Rng rng, scoped Spans<double> nuisance)
    {
        ReadOnlySpan<double> partials = nuisance[0];
        int lags = partials.Length;
        Span<double> coefficients = stackalloc double[lags], past = stackalloc double[lags + (law == InnovationLaw.Normal ? 0 : BurnIn)];

        // Each of the first values is drawn given those before it, whose knowledge lowers the variance to that of an error.
        double deviation = 1;
        for (int t = 0; t < lags; t++)
        {
            past[t] = NullAutoregression.Predict(coefficients[..t], past[..t]) + deviation * law.Draw(ref rng);
            Levinson.Extend(coefficients[..(t + 1)], partials[t]);
            deviation *= Math.Sqrt(1 - partials[t] * partials[t]);
        }

        Continue(past, coefficients, deviation, ref rng);
        past[^lags..].CopyTo(samples[0]);
        Continue(samples[0], coefficients, deviation, ref rng);
    }

    private void Continue(scoped Span<double> series, scoped ReadOnlySpan<double> coefficients, double deviation, ref Rng rng)
    {
        for (int t = coefficients.Length; t < series.Length; t++)
            series[t] = NullAutoregression.Predict(coefficients, series[..t]) + deviation * law.Draw(ref rng);
    }
}
