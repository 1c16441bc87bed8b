namespace Exacta;

/// <summary>Why a checkpoint cannot be used.</summary>
public enum CheckpointProblem
{
    /// <summary>It was written by another study, or by this one with other designs, tests, seed or code.</summary>
    OtherStudy,

    /// <summary>It is cut short or altered, or is no checkpoint at all.</summary>
    Damaged,

    /// <summary>It was written in a format that only a later version of the library reads.</summary>
    LaterVersion,

    /// <summary>It cannot be read or written, or another run is using it.</summary>
    Unavailable,
}

/// <summary>A study's checkpoint cannot be used. The file is left as it was.</summary>
public sealed class CheckpointException : IOException
{
    internal CheckpointException(string path, CheckpointProblem problem, string message, Exception? cause = null)
        : base($"The checkpoint '{path}' {message}", cause) => (Path, Problem) = (path, problem);

    /// <summary>The file.</summary>
    public string Path { get; }

    /// <summary>What is wrong with it.</summary>
    public CheckpointProblem Problem { get; }
}
