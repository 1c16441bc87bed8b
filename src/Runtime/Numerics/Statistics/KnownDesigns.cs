using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>
/// The factors of the known designs that one thread used last. They are found by content, since a statistic may build its design
/// in scratch memory; comparing costs little beside a fit on lanes.
/// </summary>
internal sealed class KnownDesigns
{
    /// <summary>Enough for the few regressions of one statistic. One with more is still right, and factors them again.</summary>
    private const int Capacity = 8;

    // Each memory holds a copy of the design, and then its factors.
    private readonly (int Rows, int Length, double[]? Memory)[] entries = new (int, int, double[]?)[Capacity];
    private int oldest;

    /// <summary>The result of <see cref="GramSchmidt.Factor"/>, valid until the next call.</summary>
    [MethodImpl(Hot.Kernel)]
    public ReadOnlySpan<double> FactorsOf(ReadOnlySpan<double> design, int rows)
    {
        int length = GramSchmidt.FactorLength(rows, design.Length / rows);
        foreach (var known in entries)
        {
            if (known.Rows == rows && known.Length == design.Length
                && MemoryMarshal.Cast<double, long>(design).SequenceEqual(MemoryMarshal.Cast<double, long>(known.Memory.AsSpan(0, design.Length))))
            {
                return known.Memory.AsSpan(design.Length, length);
            }
        }

        double[] memory = entries[oldest].Memory is { } old && old.Length >= design.Length + length ? old : new double[design.Length + length];
        entries[oldest] = (rows, design.Length, memory);
        oldest = (oldest + 1) % Capacity;

        Span<double> factors = memory.AsSpan(design.Length, length);
        design.CopyTo(memory);
        GramSchmidt.Factor(MemoryMarshal.Cast<double, OneLane>(design), rows, MemoryMarshal.Cast<double, OneLane>(factors));
        return factors;
    }
}
