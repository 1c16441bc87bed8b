using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>
/// What the generator makes of an annotated type: its simulator and its statistic, with the known inputs bound, both as
/// the user wrote them and, where they could be lifted, on lanes. It holds no other state, so threads can share it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Kernel
{
    /// <summary>The name of the annotated type.</summary>
    public required string Name { get; init; }

    /// <summary>The name of the statistic's method.</summary>
    public required string StatisticName { get; init; }

    /// <summary>The names of the samples, in the order of the statistic's parameters.</summary>
    public required IReadOnlyList<string> SampleNames { get; init; }

    /// <summary>Whether the simulator has a form on lanes.</summary>
    public bool SimulatesOnLanes { get; init; }

    /// <summary>Whether the statistic has a form on lanes. If so, that form is the one to use, on the observed data too.</summary>
    public bool ComputesOnLanes { get; init; }

    /// <summary>
    /// Whether the simulator on lanes makes the same unmasked sequence of draws in every replication and at every nuisance
    /// value, so that they can be kept and replayed.
    /// </summary>
    public bool HasFixedDraws { get; init; }

    /// <summary>
    /// Whether the simulator on lanes could show what the samples held before, so that they must be cleared for each
    /// block. Otherwise, clearing them once is enough. For the user's own method, always clear them.
    /// </summary>
    public bool NeedsClearedSamples { get; init; }

    /// <summary>Whether a known input is marked <see cref="EstimatedAttribute"/>.</summary>
    public bool HasEstimatedInput { get; init; }

    /// <summary>Fills the samples of one replication, by the user's own method.</summary>
    /// <param name="samples">The samples.</param>
    /// <param name="rng">The replication's stream.</param>
    /// <param name="nuisance">Every nuisance parameter, ranged or not, in the simulator's order. A number is a span of one.</param>
    public virtual void Simulate(scoped Spans<double> samples, ref Rng rng, scoped Spans<double> nuisance) =>
        throw new NotSupportedException($"'{Name}' has no simulator.");

    /// <summary>Fills the samples of one replication in each lane. It resets the workspace itself.</summary>
    /// <exception cref="LaneFaultException">The user's method would throw in some lane. Other exceptions mean the same.</exception>
    public virtual void Simulate<T, TDraws>(scoped Spans<T> samples, ref TDraws draws, scoped Spans<T> nuisance, Workspace workspace)
        where T : unmanaged, ILanes<T>
        where TDraws : struct, IDraws<T>, allows ref struct =>
        throw new NotSupportedException($"The simulator of '{Name}' has no form on lanes.");

    /// <summary>The statistic of one replication, by the user's own method.</summary>
    public abstract double Statistic(scoped Spans<double> samples);

    /// <summary>
    /// The statistic in each lane. It resets the workspace itself, and keeps there the work that all replications share,
    /// so give it one that holds nothing else, and the same one each time.
    /// </summary>
    /// <exception cref="LaneFaultException">The user's method would throw in some lane. Other exceptions mean the same.</exception>
    public virtual T Statistic<T>(scoped Spans<T> samples, Workspace workspace)
        where T : unmanaged, ILanes<T> =>
        throw new NotSupportedException($"The statistic of '{Name}' has no form on lanes.");
}
