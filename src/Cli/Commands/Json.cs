using System.Text.Json.Nodes;

namespace Exacta.Cli;

/// <summary>The keys under which the library's results appear. Scripts depend on them.</summary>
internal static class Json
{
    /// <summary>JSON has no infinity or NaN, so those become null.</summary>
    public static JsonNode? Number(double? value) => value is { } number && double.IsFinite(number) ? JsonValue.Create(number) : null;

    public static JsonArray Array(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonObject Named(IEnumerable<string> names, IEnumerable<double> values) => new(names.Zip(values, (name, value) => KeyValuePair.Create(name, Number(value))));

    /// <summary>What every test reports.</summary>
    public static JsonObject Decision(ITestResult result) => new()
    {
        ["statistic"] = Number(result.Statistic),
        ["pValue"] = Number(result.PValue),
        ["alpha"] = result.Alpha,
        ["rejects"] = result.Rejects,
        ["guarantee"] = Spelling.Of(result.Guarantee),
    };

    public static JsonObject Of(TestResult result)
    {
        JsonObject json = Decision(result).WithSimulation(result.Replications, result.Seed, result.SimulationError);
        json["tail"] = Spelling.Of(result.Tail);
        json["isEnumerated"] = result.IsEnumerated;
        return json;
    }

    public static JsonObject WithSimulation(this JsonObject json, int replications, long? seed, double error)
    {
        (json["replications"], json["seed"], json["simulationError"]) = (replications, seed, Number(error));
        return json;
    }
}
