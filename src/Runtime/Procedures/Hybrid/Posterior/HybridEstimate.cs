namespace Exacta;

/// <summary>A prior and a simulation combined at one level, in upper-tail form.</summary>
internal sealed class HybridEstimate
{
    public HybridEstimate(SmoothedSample sample, double alpha, CriticalValuePrior prior, HybridOptions options)
    {
        (Sample, Alpha, Prior) = (sample, alpha, prior);
        (Quantile, Variance) = sample.Quantile(alpha);
        double gap = Quantile - prior.Mean, priorVariance = prior.StandardDeviation * prior.StandardDeviation;
        Conflict = gap / Math.Sqrt(Variance + priorVariance);

        // The guard: a table that the simulation contradicts is as uncertain as it must be to explain the gap.
        if (options.Rules == HybridRules.Recommended && Math.Abs(Conflict) > options.ConflictThreshold)
            priorVariance = gap * gap / (options.ConflictThreshold * options.ConflictThreshold) - Variance;

        GuardedDeviation = Math.Sqrt(priorVariance);
        TableWeight = double.IsInfinity(priorVariance) ? 0 : 1 / (1 + priorVariance / Variance);
        StandardError = 1 / Math.Sqrt(1 / Variance + 1 / priorVariance);
        Value = options.Posterior == PosteriorMean.Integral
            ? PosteriorIntegral.Mean(sample, alpha, prior with { StandardDeviation = GuardedDeviation }, options.CancellationToken)
            : Quantile - gap * TableWeight;
    }

    public SmoothedSample Sample { get; }

    public double Alpha { get; }

    public CriticalValuePrior Prior { get; }

    public double Quantile { get; }

    public double Variance { get; }

    public double Conflict { get; }

    public double GuardedDeviation { get; }

    public double TableWeight { get; }

    public double Value { get; }

    public double StandardError { get; }
}
