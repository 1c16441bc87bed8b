using Microsoft.CodeAnalysis;

namespace Exacta.Analyzers;

/// <summary>Every rule. Each has a line in a release file and a section in the page that its help link reaches.</summary>
internal static class Rules
{
    private const string HelpPage = "https://github.com/exacta-dev/exacta/blob/main/docs/diagnostics.md#";
    private const string Validity = "Exacta.Validity", Usage = "Exacta.Usage", Performance = "Exacta.Performance";

    public static readonly DiagnosticDescriptor DependsOnNuisance = new(
        RuleIds.DependsOnNuisance, "The statistic has no nuisance-free null distribution",
        "'{0}' depends on '{1}': {2}. Standardize the statistic, or give '{1}' a range to maximize over: [Nuisance(low, high)].",
        Validity, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0001");

    public static readonly DiagnosticDescriptor UndecidedNuisance = new(
        RuleIds.UndecidedNuisance, "A nuisance parameter could not be checked at compile time",
        "Whether '{0}' depends on '{1}' could not be decided: {2}. The test checks it when it runs, so run it once to be sure.",
        Validity, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0002");

    public static readonly DiagnosticDescriptor WastedSearch = new(
        RuleIds.WastedSearch, "A ranged nuisance parameter cancels",
        "'{0}' did not change with '{1}' on any draws tried, so the search over its range is wasted. Remove the range to simulate at one value.",
        Performance, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0003");

    public static readonly DiagnosticDescriptor OutsideRandomness = new(
        RuleIds.OutsideRandomness, "Randomness comes from outside the stream",
        "'{0}' runs in every replication of '{1}' but does not follow the seed, which breaks fixed draws and repeatable results. {2}.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0004");

    public static readonly DiagnosticDescriptor SharedState = new(
        RuleIds.SharedState, "Replications share state that can change",
        "{0}, and all replications of '{1}' share it across threads. {2}.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0005");

    public static readonly DiagnosticDescriptor CopiedRng = new(
        RuleIds.CopiedRng, "The random stream is copied",
        "{0}. {1}.",
        Validity, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0006");

    public static readonly DiagnosticDescriptor NoDraws = new(
        RuleIds.NoDraws, "The simulator draws nothing",
        "'{0}' never draws from '{1}', so every replication is the same. Draw the data from it, as in {1}.Normal().",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0007");

    public static readonly DiagnosticDescriptor UnwrittenSample = new(
        RuleIds.UnwrittenSample, "The simulator never writes a sample",
        "'{0}' never writes to '{1}', so that sample is all zeros in every replication. Store the simulated values in its elements.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0008");

    public static readonly DiagnosticDescriptor IgnoredSamples = new(
        RuleIds.IgnoredSamples, "The statistic ignores its samples",
        "The result of '{0}' does not use the values of {1}, so the data cannot affect it. Compute it from them.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0009");

    public static readonly DiagnosticDescriptor InputFromSample = new(
        RuleIds.InputFromSample, "A known input is computed from the observed sample",
        "'{0}' is computed from the observed sample '{1}', so this is a bootstrap passed off as an exact test. "
        + "In the simulator, mark it [Nuisance] if it is unknown, [Estimated] to accept an asymptotic test, or [Conditioned] if the draws are conditional on it.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0010");

    public static readonly DiagnosticDescriptor TooFewReplications = new(
        RuleIds.TooFewReplications, "Too few replications ever to reject",
        "With {0} replications the p-value is at least {1}, so the test can never reject at alpha = {2}. Use {3}.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0011");

    public static readonly DiagnosticDescriptor UnevenReplications = new(
        RuleIds.UnevenReplications, "Alpha (N + 1) is not a whole number",
        "With {0} replications alpha (N + 1) is {1}, not a whole number, so the test's size falls short of alpha = {2}. Use {3}.",
        Validity, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0012");

    public static readonly DiagnosticDescriptor InvalidRange = new(
        RuleIds.InvalidRange, "A nuisance range is reversed, empty or NaN",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0013");

    public static readonly DiagnosticDescriptor NotExtensible = new(
        RuleIds.NotExtensible, "Generated code cannot extend the type",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0014");

    public static readonly DiagnosticDescriptor NotStatic = new(
        RuleIds.NotStatic, "The simulator or statistic is not static",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0015");

    public static readonly DiagnosticDescriptor MissingOrDuplicate = new(
        RuleIds.MissingOrDuplicate, "A method or attribute is missing or repeated",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0016");

    public static readonly DiagnosticDescriptor WrongSignature = new(
        RuleIds.WrongSignature, "The simulator or statistic has the wrong signature",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0017");

    public static readonly DiagnosticDescriptor UnmatchedSample = new(
        RuleIds.UnmatchedSample, "A sample has no match in the statistic",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0018");

    public static readonly DiagnosticDescriptor NameTaken = new(
        RuleIds.NameTaken, "The name of a generated member is taken",
        "{0}. {1}.",
        Usage, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0019");

    public static readonly DiagnosticDescriptor StrayMethod = new(
        RuleIds.StrayMethod, "A marked method is in a type that is not a test",
        "'{0}' is marked [{1}], but nothing is generated because '{2}' has no test attribute. Mark the type {3}.",
        Usage, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0020");

    public static readonly DiagnosticDescriptor Allocation = new(
        RuleIds.Allocation, "Memory is allocated in every replication",
        "'{0}' allocates in every replication of '{1}'. Use a 'stackalloc' buffer and loops, or bring the method onto lanes, where arrays are reused.",
        Performance, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0021");

    public static readonly DiagnosticDescriptor NotOnLanes = new(
        RuleIds.NotOnLanes, "A method runs one replication at a time",
        "'{0}' runs one replication at a time because {1}. {2}.",
        Performance, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpPage + "exa0022");

    /// <summary>The rule that reports a mistake in a declaration.</summary>
    public static DiagnosticDescriptor For(ProblemKind kind) => kind switch
    {
        ProblemKind.NotPartial or ProblemKind.FileLocal => NotExtensible,
        ProblemKind.NotStatic => NotStatic,
        ProblemKind.MissingMethod or ProblemKind.Duplicate => MissingOrDuplicate,
        ProblemKind.CopiedRng => CopiedRng,
        ProblemKind.UnmatchedSample => UnmatchedSample,
        ProblemKind.ReversedRange or ProblemKind.InvalidRange => InvalidRange,
        ProblemKind.NameTaken => NameTaken,
        _ => WrongSignature,
    };
}
