namespace Exacta;

/// <summary>Runs a test under a <see cref="Stopping"/> rule.</summary>
internal static class SequentialTest
{
    // Rounds double up to a size that keeps every core busy. They are the same for any number of threads, and within one
    // the rule is applied replication by replication, so the place where it stops depends on the seed alone.
    private const int FirstRound = 32, LongestRound = 1 << 16;

    /// <returns>The counts up to the stop, the p-value if that came before the last replication, and the kept statistics.</returns>
    public static (TailCounts Counts, double? PValue, double[]? Simulated) Run(
        Simulation simulation, Sampler sampler, in PValueRule rule, TestOptions options, Stopping stopping)
    {
        RunSettings settings = simulation.Settings;
        int planned = settings.Replications;
        long rank = PValueRule.RejectionRank(options.Alpha, planned, rule.Tail);
        long limit = stopping.Exceedances ?? Math.Max(rank, 1);
        List<double>? kept = options.KeepSimulated ? [] : null;
        double[] round = [];
        TailCounts counts = default;
        double? pValue = null;

        for (int drawn = 0; drawn < planned && pValue is null;)
        {
            int size = Math.Min(Math.Clamp(drawn, FirstRound, LongestRound), planned - drawn), start = drawn;
            if (round.Length < size)
                round = new double[size];
            simulation.Fill(sampler, start, round.AsMemory(0, size), settings.Stage((double)start / planned, (double)(start + size) / planned));

            while (drawn < start + size && pValue is null)
            {
                // Neither bound can be met sooner than this, so the replications up to there are counted together.
                long extreme = counts.Extreme(rule.Tail, rule.Ties);
                long untilRejection = stopping.Exceedances is null ? extreme + planned - drawn - rank + 1 : long.MaxValue;
                int step = (int)Math.Clamp(Math.Min(limit - extreme, untilRejection), 1, start + size - drawn);
                counts += rule.Count(round.AsSpan(drawn - start, step), drawn);
                drawn += step;

                extreme = counts.Extreme(rule.Tail, rule.Ties);
                if (extreme >= limit && (drawn < planned || stopping.Exceedances is not null))
                {
                    pValue = Math.Min(1, (double)PValueRule.Sides(rule.Tail) * extreme / drawn);

                    // Where alpha (N + 1) is not whole, that ratio can fall just under a level that the full run exceeds.
                    if (stopping.Exceedances is null)
                        pValue = Math.Max(pValue.Value, PValueRule.PValue(extreme, planned, rule.Tail));
                }
                else if (stopping.Exceedances is null && drawn < planned && extreme + planned - drawn < rank)
                {
                    pValue = PValueRule.PValue(extreme + planned - drawn, planned, rule.Tail);
                }
            }

            kept?.AddRange(round.AsSpan(0, drawn - start));
        }

        if (counts.Total < planned)
            settings.Progress?.Report(1);
        return (counts, pValue, kept?.ToArray());
    }
}
