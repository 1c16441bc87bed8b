namespace Exacta.Cli;

/// <summary>Matches a name that the user typed with those in a file.</summary>
internal static class Names
{
    /// <summary>The places of the exact matches or, if there are none, of those that differ only in letter case, spaces and commas.</summary>
    public static int[] Find(IReadOnlyList<string> names, string wanted)
    {
        int[] exact = [.. Enumerable.Range(0, names.Count).Where(i => names[i] == wanted.Trim())];
        string key = Key(wanted);
        return exact.Length > 0 ? exact : [.. Enumerable.Range(0, names.Count).Where(i => Key(names[i]).Equals(key, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>One spelling for accents that are part of their letter and for those that follow it, as on macOS.</summary>
    public static string Composed(string text)
    {
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Text with half a surrogate pair has no normal form.
            return text;
        }
    }

    // "income, net" matches "income net", which can stand in a list of names. NumPy begins a header with "# ".
    private static string Key(string name) =>
        string.Join(' ', Composed(name.StartsWith("# ", StringComparison.Ordinal) ? name[2..] : name).Replace(", ", " ").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
