using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Exacta;

/// <summary>Where a study's randomness comes from. Checkpoints depend on all of it: change nothing.</summary>
internal static class StudyStreams
{
    public static long Hash(string label) => BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(label)));

    /// <summary>The streams of one design, unrelated to those of any other.</summary>
    public static StreamKey Of(long seed, long labelHash) => StreamKey.From(seed).Child(labelHash);

    public static Rng Data(StreamKey design, int replication) => design.Child(0).Stream(replication);

    // Below 2^53, like every seed that the library makes up.
    public static long TestSeed(StreamKey design, int replication) => (long)(design.Child(1).Word(replication) >> 11);
}
