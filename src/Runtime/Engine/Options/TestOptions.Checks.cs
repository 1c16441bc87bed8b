namespace Exacta;

public sealed partial record TestOptions
{
    /// <summary>The most statistics that one call keeps in memory: 800 MB of them.</summary>
    internal const int MaxKept = 100_000_000;

    internal static TestOptions Default { get; } = new();

    /// <summary>Ends the test early, by a rule that keeps it valid. An enumeration always runs to its end.</summary>
    public Stopping? Stopping { get; init; }

    /// <summary>Checks the settings of the test and of its run, and fills in what is absent.</summary>
    internal RunSettings ResolveTest(int defaultReplications)
    {
        Check.Probability(Alpha, "options", nameof(Alpha));

        // Comparing first keeps the enums' metadata, which is slow to load, off the path of a valid call.
        if (Tail is < Exacta.Tail.Upper or > Exacta.Tail.Absolute)
            Check.Defined(Tail.Value, "options");
        if (Ties is not (Ties.Conservative or Ties.Randomized))
            Check.Defined(Ties, "options");
        if (UndefinedDraws is not (UndefinedDraws.Throw or UndefinedDraws.CountAsExtreme))
            Check.Defined(UndefinedDraws, "options");
        if (TieTolerance is { } tolerance && !(tolerance >= 0 && double.IsFinite(tolerance)))
            throw Check.OutOfRange("options", $"TieTolerance is {tolerance}. Use a finite number from 0 up, or leave it out to have it measured.");

        RunSettings settings = Resolve(defaultReplications);
        if (KeepSimulated)
            CheckKept(settings.Replications);
        return settings;
    }

    internal static void CheckKept(int replications)
    {
        if (replications > MaxKept)
            throw Check.OutOfRange("options", $"Replications is {replications}, and every statistic would be kept in memory. Use at most {MaxKept:N0}.");
    }
}
