namespace Exacta.Tests;

/// <summary>Comparisons relative to the size of the expected value, as far tails need.</summary>
internal static class Relative
{
    public static void Equal(double expected, double actual, double tolerance = 1e-9, object? context = null) =>
        Assert.True(expected == actual || Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"Expected {expected}, got {actual}. {context}");
}
