using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace Exacta.Tests;

/// <summary>Tables and stand-ins for simulated values that the hybrid tests share.</summary>
internal static class HybridCases
{
    public static JsonElement Reference { get; } = Repository.Reference("hybrid-critical-values.json");

    public static CriticalValueTable ChiSquare { get; } = Table("chi_square");

    public static CriticalValueTable Table(string name)
    {
        JsonElement table = Reference.GetProperty("tables").GetProperty(name), axes = table.GetProperty("sizes");
        int[] sizes = [.. axes[0].EnumerateArray().Select(size => size.GetInt32())];
        IEnumerable<SampleSizes> rows = axes.GetArrayLength() == 1
            ? sizes.Select(n => new SampleSizes(n))
            : sizes.SelectMany(n => sizes.Select(m => new SampleSizes(n, m)));
        return new(
            rows.SelectMany(row => table.Numbers("alphas").Select(alpha => (row, alpha)))
                .Zip(Flatten(table.GetProperty("critical_values")), (cell, value) => new CriticalValueEntry(cell.row, cell.alpha, value)),
            table.Number("standard_error"));
    }

    /// <summary>A function of evenly spaced probabilities: a sample with no noise in it.</summary>
    public static double[] Scores(int count, Func<double, double> quantile) => [.. Enumerable.Range(0, count).Select(j => quantile((j + 0.5) / count))];

    public static double[] ChiSquareScores(int count, int freedom) => Scores(count, u => ChiSquared.InvCDF(freedom, u));

    private static IEnumerable<double> Flatten(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Flatten) : [value.GetDouble()];
}
