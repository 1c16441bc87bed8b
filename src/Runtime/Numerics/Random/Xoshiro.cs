using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The xoshiro256++ generator (Blackman and Vigna, 2021), with a stream in each lane.</summary>
internal struct Xoshiro<T>
    where T : unmanaged, IVector<T>
{
    private T s0, s1, s2, s3;

    /// <summary>Starts each lane on the stream whose index it holds, as an integer.</summary>
    [MethodImpl(Hot.Kernel)]
    public Xoshiro(StreamKey key, in T indices)
    {
        T counter = T.AddBits(T.FromBits(key.Value), T.MultiplyBits(indices << 2, T.FromBits(StreamKey.Increment)));
        s0 = SplitMix(ref counter);
        s1 = SplitMix(ref counter);
        s2 = SplitMix(ref counter);
        s3 = SplitMix(ref counter);
    }

    public Xoshiro(T s0, T s1, T s2, T s3) => (this.s0, this.s1, this.s2, this.s3) = (s0, s1, s2, s3);

    /// <summary>The next 64 bits of each stream.</summary>
    [MethodImpl(Hot.Inline)]
    public T Next()
    {
        T bits = Peek();
        Advance();
        return bits;
    }

    /// <summary>What <see cref="Next"/> would give.</summary>
    [MethodImpl(Hot.Inline)]
    public readonly T Peek() => T.AddBits(T.RotateLeft(T.AddBits(s0, s3), 23), s0);

    [MethodImpl(Hot.Inline)]
    public void Advance()
    {
        T a = s0, b = s1, c = s2 ^ a, d = s3 ^ b;
        s0 = a ^ d;
        s1 = b ^ c;
        s2 = c ^ (b << 17);
        s3 = T.RotateLeft(d, 45);
    }

    /// <summary>Takes the lanes that were not active back to an earlier state.</summary>
    [MethodImpl(Hot.Inline)]
    public void Rewind(in Xoshiro<T> earlier, Mask<T> active)
    {
        s0 = T.Select(active, s0, earlier.s0);
        s1 = T.Select(active, s1, earlier.s1);
        s2 = T.Select(active, s2, earlier.s2);
        s3 = T.Select(active, s3, earlier.s3);
    }

    [MethodImpl(Hot.Inline)]
    private static T SplitMix(ref T counter)
    {
        T word = counter = T.AddBits(counter, T.FromBits(StreamKey.Increment));
        word = T.MultiplyBits(word ^ (word >>> 30), T.FromBits(StreamKey.FirstMultiplier));
        word = T.MultiplyBits(word ^ (word >>> 27), T.FromBits(StreamKey.SecondMultiplier));
        return word ^ (word >>> 31);
    }
}
