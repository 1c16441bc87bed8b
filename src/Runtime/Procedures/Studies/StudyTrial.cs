namespace Exacta;

/// <summary>One replication of one design, as a test in a study sees it.</summary>
/// <typeparam name="TDesign">What varies across the study's grid.</typeparam>
public readonly struct StudyTrial<TDesign>
{
    internal StudyTrial(TDesign design, int replication, long seed, CancellationToken cancellation) =>
        (Design, Replication, Seed, CancellationToken) = (design, replication, seed, cancellation);

    /// <summary>The design from which the data were drawn.</summary>
    public TDesign Design { get; }

    /// <summary>The replication, from zero.</summary>
    public int Replication { get; }

    /// <summary>The seed for the test's own draws. It is unrelated to the data, and the same for every test of this replication.</summary>
    public long Seed { get; }

    /// <summary>Signals that the study has been cancelled.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>Options for an annotated test, with this seed and token, and one thread since the study already uses them all.</summary>
    public TestOptions Options => new() { Seed = Seed, Threads = 1, CancellationToken = CancellationToken };
}
