namespace Exacta;

/// <summary>
/// Marks a span that is passed through unchanged, where it would otherwise be shuffled or resampled.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class KnownAttribute : Attribute;
