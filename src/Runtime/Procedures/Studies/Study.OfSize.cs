using Exacta.CompilerServices;

namespace Exacta;

public abstract partial class Study
{
    // Enough for a test to attain the levels 1%, 5% and 10% exactly, in one tail or both.
    private const int SizeCheckDraws = 199;

    /// <summary>
    /// The study of an annotated test's size under its own simulator. Each nuisance parameter moves in turn, with the others at
    /// their declared values or mid-range: to both ends of its range, or to two other values if the statistic should not depend on it.
    /// </summary>
    /// <param name="definition">The test.</param>
    /// <param name="sizes">The length of each of its samples.</param>
    /// <param name="options">
    /// The test's settings. Unless they say otherwise, it makes 199 draws on each data set. When they are absent, a maximized test
    /// is not certified, which is far quicker and can only overstate its size.
    /// </param>
    /// <param name="nuisance">
    /// The points to simulate at instead, each with a value for every nuisance parameter, ranged or not, in the simulator's order.
    /// Give them when the options confine the null to a region.
    /// </param>
    /// <exception cref="ArgumentException">The sizes or points do not fit the test, or it has an estimated input.</exception>
    public static Study OfSize(MonteCarloDefinition definition, IReadOnlyList<int> sizes, TestOptions? options = null, IEnumerable<double[]>? nuisance = null)
    {
        ArgumentNullException.ThrowIfNull(definition);
        if (definition.Kernel.HasEstimatedInput)
            throw Check.Invalid(nameof(definition), $"'{definition.Name}' has an [Estimated] input, which must be estimated again from each data set. Use Study.Create, with a test that does so.");

        int[] bounds = definition.BoundsOf(sizes);
        string[] names = [.. definition.Nuisance.SelectMany(parameter => parameter.Length is { } length ? Enumerable.Range(0, length).Select(i => $"{parameter.Name}[{i}]") : [parameter.Name])];
        double[][] points = [.. (nuisance ?? NuisancePoints(definition)).Select(point => point.ToArray())];
        if (points.Length == 0 || points.Any(point => point.Length != names.Length || !point.All(double.IsFinite)))
            throw Check.Invalid(nameof(nuisance), $"'nuisance' needs at least one point, each with {names.Length} finite values: {string.Join(", ", names)}.");

        string label = "n = " + string.Join(", ", sizes);
        TestOptions settings = (options ?? new() { Certify = false }) with { Replications = options?.Replications ?? SizeCheckDraws };
        return Create($"Size of {definition.Name}", points.DistinctBy(Label), (double[] point, ref Rng rng) => Draw(definition, bounds, point, ref rng), Label)
            .WithNull(point => point)
            .Test($"{settings.Replications} draws", definition, settings);

        string Label(double[] point) => string.Join(", ", [label, .. names.Zip(point, (name, value) => FormattableString.Invariant($"{name} = {value:G15}"))]);
    }

    private static IEnumerable<double[]> NuisancePoints(MonteCarloDefinition definition)
    {
        yield return definition.DefaultNuisance();
        foreach ((int index, NuisanceParameter parameter) in definition.Nuisance.Index())
        {
            double[] values = parameter.Range is { } range ? [range.Low, range.High] : parameter.Probes.Count > 0 ? [parameter.Probes.Min(), parameter.Probes.Max()] : [];
            for (int slot = definition.NuisanceBounds[index]; slot < definition.NuisanceBounds[index + 1]; slot++)
            {
                foreach (double value in values.Where(double.IsFinite))
                {
                    double[] point = definition.DefaultNuisance();
                    point[slot] = value;
                    yield return point;
                }
            }
        }
    }

    private static double[][] Draw(MonteCarloDefinition definition, int[] bounds, double[] nuisance, ref Rng rng)
    {
        double[] pooled = new double[bounds[^1]];
        definition.Kernel.Simulate(new(pooled, bounds), ref rng, new(nuisance, definition.NuisanceBounds));
        return [.. bounds.Zip(bounds.Skip(1), (start, end) => pooled[start..end])];
    }
}
