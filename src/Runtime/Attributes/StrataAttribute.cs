namespace Exacta;

/// <summary>
/// Marks a span of labels: values move only among rows with the same label. Give one span for all rows or, where samples
/// are groups, one for each sample, in the same order.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class StrataAttribute : Attribute;
