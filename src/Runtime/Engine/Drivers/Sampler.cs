using Exacta.CompilerServices;

namespace Exacta;

/// <summary>
/// Makes the samples of each replication: by simulating, shuffling or resampling. They depend on the key and the
/// replication's number alone, never on the width of the lanes. Threads share a sampler.
/// </summary>
/// <param name="Bounds">Where each sample starts, and then where the last one ends.</param>
internal abstract record Sampler(int[] Bounds)
{
    /// <summary>The streams of the checks. They ignore the run's seed, so that a check cannot fail only now and then.</summary>
    public static StreamKey CheckKey => StreamKey.From(0, StreamPurpose.Checks);

    public StreamKey Key { get; init; }

    /// <summary>Whether <see cref="Fill"/> can be used.</summary>
    public virtual bool OnLanes => true;

    /// <summary>Whether <see cref="Fill"/> needs zeros each time. Otherwise it finds zeros or what it wrote last.</summary>
    public virtual bool NeedsClearedSamples => false;

    /// <summary>Fills the samples of one replication in each lane.</summary>
    public virtual void Fill<T>(in Block<T> block)
        where T : unmanaged, IVector<T>, ILanes<T> => throw new NotSupportedException();

    /// <summary>Fills one replication's samples, which are zeros, without lanes: if there is no such form, or it has faulted.</summary>
    public virtual void FillOne(in Block<OneLane> block) => Fill(block);

    /// <summary>The samples of a single lane, as plain numbers.</summary>
    protected static Spans<double> Plain(in Block<OneLane> block) => new(block.Cells, block.Samples.Bounds);
}
