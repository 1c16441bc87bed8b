namespace Exacta;

/// <summary>The statistic on the observed data, and how far from it another value may lie and still tie with it.</summary>
internal readonly record struct Observation(double Statistic, double Tolerance);
