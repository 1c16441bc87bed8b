using System.Numerics;
using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>
/// Draws bounded indices on lanes, several from each random word: the word is read as a fraction, and each index is its
/// next digit in a mixed radix. The digits of one word are uniform within a relative 2^-32, or n² 2^-63 past n = 65,535.
/// </summary>
internal struct IndexDraws<T>
    where T : unmanaged, IVector<T>
{
    private readonly int digitBits, digitsPerWord;
    private Xoshiro<T> generator;
    private T fraction;
    private int digitsLeft;

    /// <param name="key">The streams.</param>
    /// <param name="replications">The stream of each lane.</param>
    /// <param name="largestRange">The greatest range that will be asked for.</param>
    public IndexDraws(StreamKey key, T replications, int largestRange)
    {
        generator = new(key, replications);
        digitBits = BitOperations.Log2((uint)largestRange) + 1;
        digitsPerWord = Math.Max(1, 32 / digitBits - 1);
    }

    /// <summary>Draws indices below <paramref name="range"/>, which grows by <paramref name="growth"/> after each.</summary>
    [MethodImpl(Hot.Kernel)]
    public unsafe void Fill(T* indices, int count, long range, int growth)
    {
        T rest = fraction, kept = T.FromBits(ulong.MaxValue >> digitBits);
        int left = digitsLeft, shift = 64 - digitBits;
        for (int i = 0; i < count; i++, range += growth, left--)
        {
            if (left == 0)
            {
                rest = generator.Next();
                left = digitsPerWord;
            }

            rest = T.MultiplyBits(rest & kept, T.FromBits((ulong)range));
            indices[i] = rest >>> shift;
        }

        fraction = rest;
        digitsLeft = left;
    }
}
