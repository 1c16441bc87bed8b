namespace Exacta.Cli;

/// <summary>A column that a command needs.</summary>
/// <param name="Name">Its name as the user typed it; null for the only column of numbers.</param>
internal sealed record ColumnRequest(string? Name)
{
    /// <summary>Whether it holds the names of groups rather than numbers.</summary>
    public bool IsLabel { get; init; }

    /// <summary>Whether the file may lack it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether <c>5%</c> stands for 0.05. Elsewhere that would change the units unannounced.</summary>
    public bool AllowsPercent { get; init; }

    /// <summary>Whether the order of the rows matters, so that values may be missing only at the ends.</summary>
    public bool IsSeries { get; init; }
}
