using System.Globalization;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Where the ranged nuisance parameters stand among all of them. A point has one coordinate for each ranged number, and
/// one for each element of a ranged vector, in the simulator's order.
/// </summary>
internal sealed class NuisanceLayout
{
    /// <summary>The most coordinates accepted. No search can do justice to more.</summary>
    public const int MaxDimensions = 1000;

    private readonly double[] defaults;

    public NuisanceLayout(MonteCarloDefinition definition)
    {
        (Parameters, Bounds, defaults) = (definition.Nuisance, definition.NuisanceBounds, definition.DefaultNuisance());
        List<int> slots = [];
        List<string> names = [];
        List<NuisanceParameter> owners = [];
        for (int index = 0; index < Parameters.Count; index++)
        {
            NuisanceParameter parameter = Parameters[index];
            for (int i = 0; i < (parameter.Length ?? 1) && parameter.Range is not null; i++)
            {
                if (slots.Count == MaxDimensions)
                    throw Check.OutOfRange(parameter.Name, $"With '{parameter.Name}', the test has more than {MaxDimensions} values to maximize over. Use fewer.");
                slots.Add(Bounds[index] + i);
                owners.Add(parameter);
                names.Add(parameter.Length is null ? parameter.Name : string.Create(CultureInfo.InvariantCulture, $"{parameter.Name}[{i}]"));
            }
        }

        (Slots, Names, Owners) = ([.. slots], names.AsReadOnly(), owners);
    }

    public IReadOnlyList<NuisanceParameter> Parameters { get; }

    /// <summary>Where each parameter starts among all the values, and then where the last one ends.</summary>
    public int[] Bounds { get; }

    /// <summary>The position of each coordinate among all the values.</summary>
    public int[] Slots { get; }

    /// <summary>The name of each coordinate.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The parameter to which each coordinate belongs.</summary>
    public IReadOnlyList<NuisanceParameter> Owners { get; }

    public int Dimensions => Slots.Length;

    /// <summary>All the values: the coordinates of a point, with the parameters that have no range at their defaults.</summary>
    public double[] Expand(ReadOnlySpan<double> point)
    {
        double[] values = [.. defaults];
        Place(point, values);
        return values;
    }

    public void Place(ReadOnlySpan<double> point, Span<double> values)
    {
        for (int i = 0; i < point.Length; i++)
            values[Slots[i]] = point[i];
    }

    /// <summary>Refuses something that does not have one entry for each coordinate.</summary>
    public void RequireOneEach(int count, string what, string argument)
    {
        if (count != Dimensions)
            throw Check.Invalid(argument, $"{what} has {count} coordinates, but the test has {Dimensions}. Give one for each ranged nuisance parameter, in this order: {string.Join(", ", Names)}.");
    }

    public string Describe(IReadOnlyList<double> point) =>
        Dimensions == 0 ? "no free parameter" : string.Join(", ", Names.Zip(point, (name, value) => $"{name} = {Report.Number(value)}"));
}
