namespace Exacta;

/// <summary>Draws one data set of a study.</summary>
/// <typeparam name="TDesign">What varies across the study's grid.</typeparam>
/// <typeparam name="TData">The data set.</typeparam>
/// <param name="design">The design to draw from.</param>
/// <param name="rng">The replication's stream, which must be the only source of randomness.</param>
public delegate TData DataGenerator<in TDesign, out TData>(TDesign design, ref Rng rng);
