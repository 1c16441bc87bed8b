namespace Exacta;

/// <summary>The random stream of one replication. Pass it by <see langword="ref"/>: a copy repeats the same draws.</summary>
public struct Rng
{
    private Xoshiro<OneLane> generator;

    /// <summary>Opens the stream that a test with this seed gives to one of its replications.</summary>
    /// <param name="seed">The seed.</param>
    /// <param name="replication">The replication, from zero.</param>
    public Rng(long seed, long replication = 0) => this = StreamKey.From(seed).Stream(replication);

    internal Rng(Xoshiro<OneLane> generator) => this.generator = generator;

    /// <summary>Draws from the uniform law on (0, 1); neither end occurs.</summary>
    public double Uniform() => ((generator.Next().Bits >> 12) + 0.5) / (1L << 52);

    /// <summary>Draws a whole number from zero up to, but not including, <paramref name="count"/>.</summary>
    public int Next(int count) => (int)(Uniform() * count);
}
