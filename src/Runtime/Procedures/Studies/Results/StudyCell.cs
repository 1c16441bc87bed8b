namespace Exacta;

/// <summary>How one test did under one design. The test rejects when its p-value is at most the level.</summary>
public sealed class StudyCell : StudyOutcome
{
    private readonly double[] sorted;

    internal StudyCell(StudyDesign design, StudyOutput test, double[] pValues, StudyFailure? failure)
        : base(design, test.Name, pValues, failure)
    {
        PValues = Array.AsReadOnly(pValues);
        IsWarpSpeed = test.Kind == OutputKind.WarpSpeed;
        sorted = SortedValues.WithoutNaN(pValues);
    }

    /// <summary>The p-value of each replication in order, and NaN where it failed. Equal places in a design's cells had the same data.</summary>
    public IReadOnlyList<double> PValues { get; }

    /// <summary>Whether the p-values come from the warp-speed shortcut rather than from the real test.</summary>
    public bool IsWarpSpeed { get; }

    /// <summary>The same test under this design's null; null unless the study has <see cref="Study{TDesign, TData}.WithNull"/>.</summary>
    public StudyCell? Null { get; internal set; }

    /// <summary>Whether the study declares that the null hypothesis holds in this design, so that its rejection rate is the size.</summary>
    public bool IsNull => ReferenceEquals(Null, this);

    internal IEnumerable<string> Warnings => new[] { FailureWarning, Null?.FailureWarning, IsWarpSpeed ? WarpSpeed.Caveat : null }.OfType<string>();

    /// <summary>The share of completed replications that reject: the size under the null, and the raw power otherwise.</summary>
    /// <param name="alpha">The nominal level, from 0 to 1.</param>
    public StudyEstimate RejectionRate(double alpha = 0.05) => StudyEstimate.OfShare((double)Rejections(alpha) / Completed, Completed);

    /// <summary>The rejection rate over all replications if none of the failed ones had rejected, and if all had.</summary>
    /// <param name="alpha">The nominal level, from 0 to 1.</param>
    public Interval RejectionRateBounds(double alpha = 0.05) =>
        ((double)Rejections(alpha) / PValues.Count, (double)(Rejections(alpha) + Failures) / PValues.Count);

    /// <summary>The rejection rate minus the level. Under the null it is positive for a test that rejects too often.</summary>
    /// <param name="alpha">The nominal level, from 0 to 1.</param>
    public StudyEstimate ErrorInRejectionProbability(double alpha = 0.05)
    {
        StudyEstimate rate = RejectionRate(alpha);
        return rate with { Value = rate.Value - alpha };
    }

    /// <summary>
    /// The power at the cut-off for the p-value that rejects exactly <paramref name="alpha"/> of the null design's replications.
    /// P-values tied at the cut-off count in part. The standard error includes the noise of the cut-off.
    /// </summary>
    /// <param name="alpha">The true size to hold the test to, from 0 to 1.</param>
    /// <exception cref="InvalidOperationException">The study does not say which design is this one's null.</exception>
    public StudyEstimate SizeCorrectedPower(double alpha = 0.05)
    {
        CheckLevel(alpha, nameof(alpha));
        if (Null is null)
            throw new InvalidOperationException("Size-corrected power needs to know each design's null. Call WithNull on the study before running it.");
        if (Completed == 0 || Null.Completed == 0)
            return new(double.NaN, double.NaN);
        if (IsNull)
            return new(alpha, 0);

        // The cut-off's true size errs like any share, and the slope of power against size carries that error over.
        double sizeError = StudyEstimate.OfShare(alpha, Null.Completed).StandardError;
        double low = Math.Max(0, alpha - 2 * sizeError), high = Math.Min(1, alpha + 2 * sizeError);
        double carried = high > low ? sizeError * (PowerAtSize(Null, high) - PowerAtSize(Null, low)) / (high - low) : 0;
        StudyEstimate power = StudyEstimate.OfShare(PowerAtSize(Null, alpha), Completed);
        return power with { StandardError = Math.Sqrt(power.StandardError * power.StandardError + carried * carried) };
    }

    private static void CheckLevel(double value, string name)
    {
        if (value is not (>= 0 and <= 1))
            throw Check.OutOfRange(name, $"{name} is {value}. Use a number from 0 to 1, such as 0.05.");
    }

    private int Rejections(double alpha)
    {
        CheckLevel(alpha, nameof(alpha));
        int count = SortedValues.CountAtMost(sorted, alpha);

        // Simulated p-values often equal the level but for rounding.
        while (count < sorted.Length && PValueRule.Rejects(sorted[count], alpha))
            count = SortedValues.CountAtMost(sorted, sorted[count]);
        return count;
    }

    private double PowerAtSize(StudyCell underNull, double size)
    {
        double[] nulls = underNull.sorted;
        double allowed = size * nulls.Length, cut = nulls[Math.Min((int)allowed, nulls.Length - 1)];
        int nullsBelow = SortedValues.CountBelow(nulls, cut), below = SortedValues.CountBelow(sorted, cut);
        double shareOfTies = (allowed - nullsBelow) / (SortedValues.CountAtMost(nulls, cut) - nullsBelow);
        return size == 1 ? 1 : (below + shareOfTies * (SortedValues.CountAtMost(sorted, cut) - below)) / Completed;
    }
}
