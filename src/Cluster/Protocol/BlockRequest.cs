namespace Exacta;

/// <summary>All that travels to a worker: a name and some numbers, never code or data.</summary>
[GenerateSerializer]
[Immutable]
[Alias("Exacta.BlockRequest")]
internal sealed record BlockRequest(SiloAddress Silo, string Study, StudyFingerprint Fingerprint, long Seed, int First, int Count)
{
    /// <summary>The most numbers in a block of several rows, which keeps a reply to about a megabyte.</summary>
    private const int MaxValues = 1 << 17;

    public static int MaxCount(StudyLayout layout) => Math.Max(1, MaxValues / layout.Width);
}
