namespace Exacta.Compiler;

/// <summary>Hands out names, keeping the user's own where they are free.</summary>
internal sealed class NameScope(IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = [.. reserved];

    /// <summary>The name, or the name and a number, escaped as C# needs.</summary>
    public string Take(string wanted, Func<string, bool>? isTakenElsewhere = null)
    {
        string name = wanted;
        for (long number = 2; isTakenElsewhere?.Invoke(name) == true || !taken.Add(name); number++)
            name = wanted + CSharpText.Literal(number);
        return CSharpText.Identifier(name);
    }

    public bool Contains(string name) => taken.Contains(name);
}
