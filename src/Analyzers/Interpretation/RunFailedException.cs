namespace Exacta.Analyzers;

/// <summary>Ends one evaluation. The message is a clause that tells the user why.</summary>
internal sealed class RunFailedException(string reason) : Exception(reason)
{
    /// <summary>The user's own code would throw here.</summary>
    public static RunFailedException Thrown() => new("every comparison tried ends in an exception");

    public static void Unless(bool condition)
    {
        if (!condition)
            Fail();
    }

    // Apart, so that the check is small enough to inline.
    private static void Fail() => throw Thrown();
}
