namespace Exacta;

/// <summary>
/// Marks a known input that is computed from the sample, where the simulator draws from the law of the data given that
/// input, such as the margins of a table. The test stays exact.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class ConditionedAttribute : Attribute;
