namespace Exacta;

/// <summary>
/// Draws one data set at some distance from the null hypothesis. Several threads may call it at once. A replication has the same
/// stream at every distance, so make the same draws whatever the distance is.
/// </summary>
/// <param name="samples">The arrays to fill, one for each sample of the statistic, in its order. They start as zeros.</param>
/// <param name="distance">The size of the departure; zero is the null hypothesis.</param>
/// <param name="rng">The only source of randomness to use.</param>
public delegate void AlternativeSimulator(IReadOnlyList<double[]> samples, double distance, ref Rng rng);
