namespace Exacta;

/// <summary>The p-value as a function of the nuisance parameters. It remembers every point evaluated, and the best.</summary>
/// <param name="space">The set to maximize over.</param>
/// <param name="evaluator">The means of evaluating it.</param>
/// <param name="scoring">The rule.</param>
/// <param name="replications">The number of replications.</param>
/// <param name="decidingLevel">The level, if only the decision is wanted.</param>
internal sealed class Landscape(SearchSpace space, PointEvaluator evaluator, Scoring scoring, int replications, double? decidingLevel)
{
    public const string StoppedEarly = "the work stopped once the decision was settled";

    public const int LargestBatch = 256;

    /// <summary>How many points to evaluate at once. Many keep the threads busy; few let the search stop, or report, in good time.</summary>
    public int Batch => decidingLevel is null && Grown is null ? LargestBatch : 32;

    public SearchSpace Space => space;

    public List<TracePoint> Trace { get; } = [];

    public double Maximum { get; private set; }

    /// <summary>The first point at which the maximum was seen.</summary>
    public double[] Maximizer { get; private set; } = space.Start;

    public TailCounts CountsAtMaximizer { get; private set; }

    /// <summary>The largest p-value seen under the convention for ties that is not in use.</summary>
    public double OtherMaximum { get; private set; }

    /// <summary>The least step between two p-values.</summary>
    public double Resolution => 1 / (replications + 1.0);

    /// <summary>Whether only the decision is wanted, and it is already known to be "do not reject".</summary>
    public bool IsFinished => decidingLevel is { } alpha && !PValueRule.Rejects(Maximum, alpha);

    /// <summary>Called with the length of the trace, whenever it grows.</summary>
    public Action<int>? Grown { get; set; }

    /// <summary>Whether only the decision is wanted, and p-values up to a bound would all reject.</summary>
    public bool SettlesRejection(double bound) => decidingLevel is { } alpha && PValueRule.Rejects(bound, alpha);

    /// <summary>The p-values at points of the set. The points are kept, so they must not be changed afterwards.</summary>
    public double[] Evaluate(double[][] points)
    {
        TailCounts[] counts = evaluator.Count(points);
        double[] pValues = new double[points.Length];
        Ties ties = scoring.Rule.Ties;
        for (int i = 0; i < points.Length; i++)
        {
            pValues[i] = scoring.PValue(counts[i], ties);
            OtherMaximum = Math.Max(OtherMaximum, scoring.PValue(counts[i], ties == Ties.Randomized ? Ties.Conservative : Ties.Randomized));
            Trace.Add(new(points[i], pValues[i]));
            if (pValues[i] > Maximum)
                (Maximum, Maximizer, CountsAtMaximizer) = (pValues[i], points[i], counts[i]);
        }

        Grown?.Invoke(Trace.Count);
        return pValues;
    }
}
