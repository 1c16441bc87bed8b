using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Gives the observed data as replication 0. Replications 2d + 1 and 2d + 2 move each value away from zero by a few
/// units in its last place, along direction d, the second twice as far as the first. Zeros stay, and so do whole parts.
/// </summary>
internal sealed record PerturbedSampler(SampleSet Data) : Sampler(Data.Bounds)
{
    /// <summary>Whether equal values move together.</summary>
    public bool KeepsTies { get; init; }

    public override void Fill<T>(in Block<T> block) => Perturb(block.Cells, block.Replications);

    [MethodImpl(Hot.Kernel)]
    private void Perturb(Span<double> cells, ReadOnlySpan<long> replications)
    {
        // The rounding of a sum grows with its length, and the perturbation must stand above it.
        double[] values = Data.Values;
        ulong stride = (ulong)Math.Max(16, values.Length);
        StreamKey key = CheckKey;
        for (int i = 0, cell = 0; i < values.Length; i++)
        {
            ulong bits = BitConverter.DoubleToUInt64Bits(values[i]), step = values[i] == 0 ? 0 : stride;

            // Four bits for each direction.
            ulong word = key.Word(KeepsTies ? (long)(bits << 1) : i);
            foreach (long replication in replications)
            {
                ulong distance = replication == 0 ? 0 : 2 - (ulong)(replication & 1);
                ulong steps = 1 + ((word >> (int)((replication - 1) >> 1 << 2)) & 15);
                cells[cell++] = BitConverter.UInt64BitsToDouble(bits + distance * steps * step);
            }
        }
    }
}
