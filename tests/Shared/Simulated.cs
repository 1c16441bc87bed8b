namespace Exacta.Tests;

/// <summary>Assertions whose tolerance comes from the simulation error.</summary>
internal static class Simulated
{
    /// <summary>A correct program fails one such assertion in about 16,000.</summary>
    public const double StandardErrors = 4;

    /// <summary>Asserts that a share of <paramref name="trials"/> estimates a probability, which may itself be simulated.</summary>
    public static void Share(double expected, double actual, double trials, double referenceTrials = double.PositiveInfinity)
    {
        double error = Math.Sqrt(expected * (1 - expected) * (1 / trials + 1 / referenceTrials));
        Assert.InRange(actual, expected - StandardErrors * error, expected + StandardErrors * error);
    }

    /// <summary>Asserts that a share of <paramref name="trials"/> estimates a probability no greater than the level.</summary>
    public static void ShareAtMost(double level, double actual, double trials) =>
        Assert.InRange(actual, 0, level + StandardErrors * Math.Sqrt(level * (1 - level) / trials));
}
