namespace Exacta.Cli;

/// <summary>What stands between the cells of a text file, in the order in which they are tried.</summary>
internal enum Separator
{
    Tab,
    Semicolon,
    Comma,
    Bar,

    /// <summary>Any run of spaces and tabs.</summary>
    Space,

    /// <summary>Each line is one cell.</summary>
    None,
}
