using System.Runtime.CompilerServices;

namespace Exacta.CompilerServices;

// The statistics that depend on the order of the values.
public static partial class LaneStats
{
    /// <inheritdoc cref="Stats.Min"/>
    [MethodImpl(Hot.Kernel)]
    public static T Min<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        T least = values.IsEmpty ? double.NaN : values[0];
        foreach (T value in values)
            least = T.Min(least, value);
        return least;
    }

    /// <inheritdoc cref="Stats.Max"/>
    [MethodImpl(Hot.Kernel)]
    public static T Max<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        T greatest = values.IsEmpty ? double.NaN : values[0];
        foreach (T value in values)
            greatest = T.Max(greatest, value);
        return greatest;
    }

    /// <inheritdoc cref="Stats.Median"/>
    [MethodImpl(Hot.Inline)]
    public static T Median<T>(ReadOnlySpan<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T> => Quantile(values, 0.5, workspace);

    /// <inheritdoc cref="Stats.Quantile"/>
    [MethodImpl(Hot.Kernel)]
    public static T Quantile<T>(ReadOnlySpan<T> values, double probability, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        if (probability is not (>= 0 and <= 1))
            throw Check.OutOfRange(nameof(probability), $"probability is {probability}. Use a number from 0 to 1.");
        if (values.IsEmpty)
            return double.NaN;

        Span<T> sorted = workspace.TakeUninitialized<T>(values.Length);
        values.CopyTo(sorted);
        T.Sort(sorted, workspace);

        double position = (values.Length - 1) * probability, share = position - Math.Floor(position);
        T quantile = sorted[(int)position];
        if (share > 0)
        {
            // Rounding must not take it outside its neighbours, above all when they tie.
            T above = sorted[(int)position + 1];
            quantile = T.Min(T.Max((1 - share) * quantile + share * above, quantile), above);
        }

        // A NaN sorts first, and this passes it on.
        quantile = T.Max(quantile, sorted[0]);
        workspace.Depth--;
        return quantile;
    }

    /// <inheritdoc cref="Stats.Sort"/>
    [MethodImpl(Hot.Inline)]
    public static void Sort<T>(Span<T> values, Workspace workspace)
        where T : unmanaged, ILanes<T> => T.Sort(values, workspace);

    /// <inheritdoc cref="Stats.Ranks"/>
    [MethodImpl(Hot.Kernel)]
    public static void Ranks<T>(ReadOnlySpan<T> values, Span<T> ranks, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        RequireLength(ranks.Length, values.Length, nameof(ranks), "one for each value");
        T.Ranks(values, ranks, workspace);
    }
}
