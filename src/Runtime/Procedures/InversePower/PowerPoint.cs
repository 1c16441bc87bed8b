namespace Exacta;

/// <summary>A point of a power curve.</summary>
/// <param name="Distance">The size of the departure from the null hypothesis.</param>
/// <param name="Power">The probability that the test rejects there.</param>
public readonly record struct PowerPoint(double Distance, double Power);
