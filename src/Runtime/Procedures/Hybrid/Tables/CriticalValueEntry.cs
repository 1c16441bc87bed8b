namespace Exacta;

/// <summary>One cell of a <see cref="CriticalValueTable"/>.</summary>
/// <param name="Sizes">The sample size, or both sizes.</param>
/// <param name="Alpha">The level: the probability, under the null hypothesis, of a value beyond the critical one.</param>
/// <param name="CriticalValue">The critical value.</param>
/// <param name="StandardError">The error in it from simulation or rounding; zero if it is exact.</param>
public readonly record struct CriticalValueEntry(SampleSizes Sizes, double Alpha, double CriticalValue, double StandardError = 0);
