namespace Exacta;

/// <summary>
/// Marks the static method that draws data under the null hypothesis. Each <c>Span&lt;double&gt;</c> is a sample to fill,
/// and starts as zeros. All randomness must come from its <c>ref Rng</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SimulatorAttribute : Attribute;
