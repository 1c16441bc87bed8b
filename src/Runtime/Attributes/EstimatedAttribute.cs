namespace Exacta;

/// <summary>
/// Marks a known input that is estimated from the sample, such as residuals to resample. The test is then a bootstrap,
/// and its result is labelled asymptotic.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class EstimatedAttribute : Attribute;
