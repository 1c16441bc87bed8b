namespace Exacta;

/// <summary>A point of a curve of p-values against a parameter.</summary>
/// <param name="Value">The parameter's value.</param>
/// <param name="PValue">The p-value there.</param>
public readonly record struct PValuePoint(double Value, double PValue);
