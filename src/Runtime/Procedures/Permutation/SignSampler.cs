using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>Flips signs: by random bits or, in an enumeration, by the bits of the replication's number.</summary>
internal sealed record SignSampler(SampleSet Data, bool Enumerates) : Sampler(Data.Bounds)
{
    [MethodImpl(Hot.Kernel)]
    public override void Fill<T>(in Block<T> block)
    {
        Span<T> samples = block.Samples.All;
        double[] values = Data.Values;
        Xoshiro<T> generator = new(Key, block.Indices);
        for (int start = 0; start < values.Length; start += 64)
        {
            T flips = Enumerates ? block.Indices : generator.Next();
            for (int i = start, end = Math.Min(start + 64, values.Length); i < end; i++, flips >>>= 1)
            {
                // A zero keeps its sign, which a statistic could otherwise read as information.
                T value = values[i];
                samples[i] = values[i] == 0 ? value : value ^ (flips << 63);
            }
        }
    }
}
