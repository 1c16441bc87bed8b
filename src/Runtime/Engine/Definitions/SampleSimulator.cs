namespace Exacta;

/// <summary>Draws one data set, under a null hypothesis or an alternative. Several threads may call it at once.</summary>
/// <param name="samples">The arrays to fill, one for each sample of the statistic, in its order.</param>
/// <param name="rng">The only source of randomness to use.</param>
public delegate void SampleSimulator(IReadOnlyList<double[]> samples, ref Rng rng);
