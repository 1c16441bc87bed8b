using System.Collections.Immutable;

namespace Exacta.Analyzers;

/// <summary>What a diagnostic hands to its code fix. A rule with several causes attaches nothing to those that have no mechanical cure.</summary>
internal static class FixData
{
    /// <summary>The C# text that the fix writes.</summary>
    public const string Replacement = nameof(Replacement);

    /// <summary>Marks a range whose ends only need swapping.</summary>
    public const string Reversed = nameof(Reversed);

    public static ImmutableDictionary<string, string?> Of(string key, string? value = "") =>
        value is null ? ImmutableDictionary<string, string?>.Empty : ImmutableDictionary<string, string?>.Empty.Add(key, value);
}
