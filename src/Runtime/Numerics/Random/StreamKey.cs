using System.Runtime.CompilerServices;

namespace Exacta;

/// <summary>What a family of streams is for. The numbers are part of every seeded result: never change one.</summary>
internal enum StreamPurpose
{
    Replications = 0,
    TieBreakers = 1,
    Search = 2,
    Checks = 3,
}

/// <summary>
/// Names a family of random streams, one for each index. Stream i starts from outputs 4i to 4i + 3 of the SplitMix64
/// generator (Steele, Lea and Flood, 2014) whose state is the key, so it depends on the seed and i alone.
/// </summary>
internal readonly record struct StreamKey(ulong Value)
{
    public const ulong Increment = 0x9E3779B97F4A7C15;
    public const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    public const ulong SecondMultiplier = 0x94D049BB133111EB;

    public static StreamKey From(long seed, StreamPurpose purpose = StreamPurpose.Replications) =>
        new StreamKey(Mix((ulong)seed + Increment)).Child((long)purpose);

    /// <summary>An unrelated family, for work nested in item <paramref name="index"/>, such as a second-level bootstrap.</summary>
    public StreamKey Child(long index) => new(Mix(Value ^ Mix(~(ulong)index * Increment)));

    /// <summary>The stream of one replication.</summary>
    public Rng Stream(long index) => new(new Xoshiro<OneLane>(this, OneLane.FromBits((ulong)index)));

    /// <summary>Output number <paramref name="position"/> of SplitMix64, from zero.</summary>
    [MethodImpl(Hot.Inline)]
    public ulong Word(long position) => Mix(Value + ((ulong)position + 1) * Increment);

    [MethodImpl(Hot.Inline)]
    private static ulong Mix(ulong word)
    {
        word = (word ^ (word >> 30)) * FirstMultiplier;
        word = (word ^ (word >> 27)) * SecondMultiplier;
        return word ^ (word >> 31);
    }
}
