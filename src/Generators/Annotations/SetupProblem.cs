using Microsoft.CodeAnalysis;

namespace Exacta.Compiler;

internal enum ProblemKind
{
    NotPartial,
    FileLocal,
    NotStatic,
    MissingMethod,

    /// <summary>A second test attribute, simulator or statistic.</summary>
    Duplicate,
    Signature,

    /// <summary>The simulator takes its stream by value.</summary>
    CopiedRng,
    UnmatchedSample,
    ReversedRange,

    /// <summary>A range that is empty or NaN, or limits for the check that make no sense.</summary>
    InvalidRange,
    NameTaken,
}

/// <summary>A mistake in a declaration that stops a test from being generated.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Location">Where the user should look.</param>
/// <param name="Cause">A sentence without its full stop.</param>
/// <param name="Remedy">The way out, likewise.</param>
internal sealed record SetupProblem(ProblemKind Kind, Location Location, string Cause, string Remedy);
