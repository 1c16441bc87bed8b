using System.Text.Json.Serialization;

namespace ShiftService;

/// <summary>What a client posts. With a seed, the same request always gets the same answer.</summary>
internal sealed record Measurements(double[]? Baseline, double[]? Latest, long? Seed);

/// <summary>The answer, with the seed that reproduces it.</summary>
internal sealed record Verdict(double Shift, double PValue, bool HasShifted, long Seed);

[JsonSourceGenerationOptions(System.Text.Json.JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Measurements))]
[JsonSerializable(typeof(Verdict))]
internal sealed partial class Messages : JsonSerializerContext;
