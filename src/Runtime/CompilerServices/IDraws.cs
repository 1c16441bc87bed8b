using System.ComponentModel;

namespace Exacta.CompilerServices;

/// <summary>What a lifted simulator has in place of an <see cref="Rng"/>: one stream for each lane, live or replayed.</summary>
/// <typeparam name="T">The lanes.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDraws<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Draws in every lane from a law that has no parameter.</summary>
    T Draw(Law law);

    /// <summary>Draws from a law that has no parameter. Only the streams of active lanes advance.</summary>
    T Draw(Law law, Mask<T> active);

    /// <summary>
    /// Draws from a law with one or two parameters; counts travel as doubles. Only the streams of active lanes advance,
    /// and only an active lane's bad parameter throws.
    /// </summary>
    T Draw(Law law, T first, T second, Mask<T> active);
}
