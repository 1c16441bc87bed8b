using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>A parameter marked <see cref="NuisanceAttribute"/>, as a call has settled it. Nothing here has been checked yet.</summary>
/// <param name="name">Its name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NuisanceParameter(string name)
{
    /// <summary>Its name.</summary>
    public string Name { get; } = name;

    /// <summary>The range of the number, or of each element of the vector; null if the statistic should not depend on it.</summary>
    public Interval? Range { get; init; }

    /// <summary>The length of a vector; null for a number.</summary>
    public int? Length { get; init; }

    /// <summary>Where a parameter without a range is simulated.</summary>
    public double Value { get; init; }

    /// <summary>The other values at which a parameter without a range is checked: those that the analyzer uses.</summary>
    public IReadOnlyList<double> Probes { get; init; } = [];

    /// <inheritdoc cref="NuisanceAttribute.PivotalInLaw"/>
    public bool PivotalInLaw { get; init; }
}
