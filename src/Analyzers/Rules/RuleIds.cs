namespace Exacta.Analyzers;

/// <summary>The ids of the rules. Users write them in their code, so one is never changed or reused.</summary>
internal static class RuleIds
{
    public const string DependsOnNuisance = "EXA0001";
    public const string UndecidedNuisance = "EXA0002";
    public const string WastedSearch = "EXA0003";
    public const string OutsideRandomness = "EXA0004";
    public const string SharedState = "EXA0005";
    public const string CopiedRng = "EXA0006";
    public const string NoDraws = "EXA0007";
    public const string UnwrittenSample = "EXA0008";
    public const string IgnoredSamples = "EXA0009";
    public const string InputFromSample = "EXA0010";
    public const string TooFewReplications = "EXA0011";
    public const string UnevenReplications = "EXA0012";
    public const string InvalidRange = "EXA0013";
    public const string NotExtensible = "EXA0014";
    public const string NotStatic = "EXA0015";
    public const string MissingOrDuplicate = "EXA0016";
    public const string WrongSignature = "EXA0017";
    public const string UnmatchedSample = "EXA0018";
    public const string NameTaken = "EXA0019";
    public const string StrayMethod = "EXA0020";
    public const string Allocation = "EXA0021";
    public const string NotOnLanes = "EXA0022";
}
