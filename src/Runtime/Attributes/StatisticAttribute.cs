namespace Exacta;

/// <summary>
/// Marks the static method that computes the statistic. It takes each sample as a <c>ReadOnlySpan&lt;double&gt;</c>,
/// under the name that the simulator gives it, and returns a number.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class StatisticAttribute : Attribute;
