namespace Exacta;

/// <summary>A cluster cannot be joined, or cannot finish a study. A study's checkpoint keeps what was done.</summary>
public sealed class StudyClusterException : Exception
{
    internal StudyClusterException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
