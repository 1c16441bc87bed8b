using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>The rows of a stretch of items, with the first failure among them of each design and output.</summary>
internal sealed record StudyBlock(int First, int Count, double[] Values, StudyFailure[] Failures)
{
    public bool HasSameBits(ReadOnlySpan<double> other) => MemoryMarshal.Cast<double, long>(Values).SequenceEqual(MemoryMarshal.Cast<double, long>(other));
}

/// <summary>The items from <paramref name="First"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct ItemRange(int First, int End)
{
    public int Count => End - First;
}
