namespace Exacta;

/// <summary>What is believed of a critical value before simulating, as a normal law.</summary>
/// <param name="Mean">The best guess.</param>
/// <param name="StandardDeviation">Its error. Zero means certainty, and infinity that nothing is known.</param>
public readonly record struct CriticalValuePrior(double Mean, double StandardDeviation);
