using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>
/// Says that the user's code would have thrown in some active lane. The driver catches it, and runs the user's own
/// method to get the real exception.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LaneFaultException : Exception;
