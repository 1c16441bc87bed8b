namespace Exacta;

/// <summary>Says why a simulator cannot be enclosed over any box. The certifier catches it, and reports the reason.</summary>
internal sealed class NotEnclosableException(string reason) : Exception(reason);
