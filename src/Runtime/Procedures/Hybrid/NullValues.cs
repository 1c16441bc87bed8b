namespace Exacta;

/// <summary>The simulated statistics of one calculation, in upper-tail form: those that the caller gave, or a simulation that can be extended.</summary>
internal sealed class NullValues(Tail tail, double jitter, long seed, Func<int, int, double[]>? simulate)
{
    /// <summary>All of them are kept and sorted.</summary>
    public const int MaxCount = TestOptions.MaxKept;

    private readonly List<double> plain = [];
    private readonly StreamKey noise = StreamKey.From(seed, StreamPurpose.TieBreakers).Child(0);

    public Tail Tail => tail;

    public int Count => plain.Count;

    /// <summary>Absent if nothing was drawn.</summary>
    public long? Seed => simulate is not null || jitter > 0 ? seed : null;

    /// <summary>The values with their jitter, in rising order.</summary>
    public double[] Sorted { get; private set; } = [];

    public static NullValues Given(ReadOnlySpan<double> simulated, HybridOptions options)
    {
        Tail tail = options.CheckedTail(Tail.Upper);
        Check.Sample(simulated);
        NullValues values = new(tail, options.Jitter, options.Resolve(simulated.Length).Seed, null);
        values.Add(simulated);
        return values;
    }

    public void ExtendTo(int count) => Add(simulate!(Count, count - Count));

    /// <summary>The standard normal draw that jitters the observed statistic.</summary>
    public double NoiseForObserved() => Noise(-1);

    /// <summary>The plain Monte Carlo p-value, without jitter.</summary>
    public double MonteCarloPValue(double observed, double tieTolerance) =>
        PValueRule.PValue(plain.Count(value => value >= observed - tieTolerance), Count, Tail.Upper);

    private double Noise(long index) => noise.Stream(index).Normal();

    private void Add(ReadOnlySpan<double> statistics)
    {
        double[] all = [.. Sorted, .. statistics];
        for (int i = Count; i < all.Length; i++)
        {
            plain.Add(UpperTailForm.OfStatistic(all[i], tail));
            all[i] = plain[i] + (jitter > 0 ? jitter * Noise(i) : 0);
        }

        Array.Sort(all);
        Sorted = all;
    }
}
