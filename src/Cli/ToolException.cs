namespace Exacta.Cli;

/// <summary>A fault in the user's arguments or files. Its message is all that is printed.</summary>
internal sealed class ToolException(string message) : Exception(message);
