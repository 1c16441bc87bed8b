using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Exacta;

/// <summary>The library's one p-value: the rank of the observed statistic among the simulated ones (Dufour, 2006, section 2).</summary>
internal readonly struct PValueRule
{
    // A level such as 1 - 0.9, or a product such as 0.07 * 100, misses the number meant by a few roundings.
    private const double LevelSlack = 1e-13;

    private readonly StreamKey tieBreakers;
    private readonly ulong observedTieBreaker;
    private readonly bool allowsUndefined;

    public PValueRule(Observation observed, Tail tail, TestOptions options, long seed)
    {
        (Observed, Tail, Ties, Seed) = (observed, tail, options.Ties, seed);
        allowsUndefined = options.UndefinedDraws == UndefinedDraws.CountAsExtreme;
        tieBreakers = StreamKey.From(seed, StreamPurpose.TieBreakers);
        observedTieBreaker = tieBreakers.Word(-1);

        double centre = tail == Tail.Absolute ? Math.Abs(observed.Statistic) : observed.Statistic;
        (Low, High) = (centre - observed.Tolerance, centre + observed.Tolerance);
    }

    public Observation Observed { get; }

    public Tail Tail { get; }

    public Ties Ties { get; }

    public long Seed { get; }

    /// <summary>The least value that ties. For <see cref="Tail.Absolute"/>, absolute values are compared with it.</summary>
    public double Low { get; }

    /// <summary>The greatest value that ties.</summary>
    public double High { get; }

    /// <summary>The number of tails among which the level is shared.</summary>
    public static int Sides(Tail tail) => tail == Tail.Both ? 2 : 1;

    public static bool Rejects(double pValue, double alpha) => pValue <= alpha * (1 + LevelSlack);

    /// <summary>The test rejects when the observed statistic is among this many most extreme of the N + 1, in one tail.</summary>
    public static long RejectionRank(double alpha, long replications, Tail tail) =>
        (long)(alpha * (1 + LevelSlack) / Sides(tail) * (replications + 1));

    /// <summary>Whether alpha (N + 1) is whole, so that the test can spend all of its level.</summary>
    public static bool AttainsLevel(double alpha, long replications, Tail tail) =>
        RejectionRank(alpha, replications, tail) >= alpha * (1 - LevelSlack) / Sides(tail) * (replications + 1);

    /// <summary>The p-value when <paramref name="extreme"/> of the replications are at least as extreme as the observed one.</summary>
    public static double PValue(long extreme, long replications, Tail tail) =>
        Math.Min(1, Sides(tail) * (extreme + 1.0) / (replications + 1));

    public double PValue(TailCounts counts) => PValue(counts, Ties);

    public double PValue(TailCounts counts, Ties ties) => PValue(counts.Extreme(Tail, ties), counts.Total, Tail);

    /// <summary>Whether a tie in this replication is broken upwards. It depends on the seed and the replication alone.</summary>
    [MethodImpl(Hot.Inline)]
    public bool TieCountsAbove(long replication) => tieBreakers.Word(replication) > observedTieBreaker;

    /// <summary>Places the statistics of consecutive replications, from <paramref name="first"/> on.</summary>
    /// <exception cref="InvalidOperationException">One is NaN, and the options do not allow that.</exception>
    [MethodImpl(Hot.Kernel)]
    public TailCounts Count(ReadOnlySpan<double> values, long first)
    {
        Vector128<double> low = Vector128.Create(Low), high = Vector128.Create(High);
        Vector128<double> keptBits = Vector128.Create(Tail == Tail.Absolute ? long.MaxValue : -1).AsDouble();
        Vector128<long> above = default, below = default;
        int paired = values.Length & ~1;
        for (int i = 0; i < paired; i += 2)
        {
            Vector128<double> pair = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(values), (nuint)i) & keptBits;
            above -= Vector128.GreaterThan(pair, high).AsInt64();
            below -= Vector128.LessThan(pair, low).AsInt64();
        }

        // Only ties and NaN need a second look, and a continuous statistic has neither.
        TailCounts strict = new(above[0] + above[1], below[0] + below[1], 0, 0, 0);
        return strict.Total < paired ? CountEach(values, first) : strict + CountEach(values[paired..], first + paired);
    }

    /// <summary>The error for a NaN among the simulated statistics.</summary>
    public static InvalidOperationException UndefinedDraw(long replication, long? seed) => new(
        (seed is null
            ? FormattableString.Invariant($"The statistic is NaN in replication {replication} (from 0). ")
            : FormattableString.Invariant($"The statistic is NaN in replication {replication} (from 0) of seed {seed}. "))
        + "Define it for every sample that can arise, or set UndefinedDraws to CountAsExtreme.");

    [MethodImpl(Hot.Kernel)]
    private TailCounts CountEach(ReadOnlySpan<double> values, long first)
    {
        long above = 0, below = 0, tiedAbove = 0, undefined = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = Tail == Tail.Absolute ? Math.Abs(values[i]) : values[i];
            if (double.IsNaN(value))
            {
                undefined += allowsUndefined ? 1 : throw UndefinedDraw(first + i, Seed);
                continue;
            }

            // Without branches, since the ties of a discrete statistic cannot be predicted.
            int isAbove = value > High ? 1 : 0, isBelow = value < Low ? 1 : 0;
            above += isAbove;
            below += isBelow;
            tiedAbove += (TieCountsAbove(first + i) ? 1 : 0) & ~(isAbove | isBelow);
        }

        return new(above, below, tiedAbove, values.Length - above - below - tiedAbove - undefined, undefined);
    }
}
