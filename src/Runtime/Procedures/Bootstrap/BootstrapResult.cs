using static System.FormattableString;

namespace Exacta;

/// <summary>
/// A bootstrap's standard error and confidence intervals, whose coverage is asymptotic. It prints as a short report.
/// </summary>
public sealed class BootstrapResult
{
    private readonly string name;
    private readonly List<string> warnings = [];
    private bool reachesEnd;

    internal BootstrapResult(string name, double estimate, double[] replicates, TailCounts counts, double? acceleration, double confidence, long seed, int lanes)
    {
        this.name = name;
        (Estimate, Confidence, Seed, Lanes) = (estimate, confidence, seed, lanes);
        Simulated = Array.AsReadOnly(replicates);
        Warnings = warnings.AsReadOnly();
        UndefinedCount = (int)counts.Undefined;
        if (UndefinedCount > replicates.Length - 2)
            throw new InvalidOperationException($"The statistic of '{name}' is NaN in all the resamples, or all but one. Define it for samples with repeated rows.");
        if (UndefinedCount > 0)
            warnings.Add(Invariant($"{UndefinedCount} resamples gave NaN. They widen the intervals, and are left out of the standard error and the bias."));

        IsDegenerate = counts.Above + counts.Below + counts.Undefined == 0;
        if (IsDegenerate)
        {
            Percentile = Basic = BCa = new(estimate, estimate);
            warnings.Add("Every resample gave the same statistic, so each interval is a single point. That shows a lack of variety in the data, not certainty.");
            return;
        }

        // NaN sorts first.
        double[] ordered = [.. replicates];
        Array.Sort(ordered);
        ReadOnlySpan<double> sorted = ordered.AsSpan(UndefinedCount);
        (Bias, StandardError) = Moments(sorted);

        double tail = (1 - confidence) / 2;
        Percentile = Between(sorted, tail, tail);
        Basic = new(estimate - (Percentile.High - estimate), estimate + (estimate - Percentile.Low));
        Acceleration = acceleration ?? 0;

        // Ties count half, so that a discrete statistic is not taken for a biased one.
        double below = (counts.Below + counts.Tied / 2.0) / sorted.Length;
        if (below is 0 or 1)
        {
            BCa = Percentile;
            warnings.Add("Every resample fell on one side of the estimate, so the BCa interval is undefined and the percentile interval stands in for it. The bootstrap may not suit this statistic.");
        }
        else
        {
            BiasCorrection = Stats.NormalQuantile(below);
            double normal = Stats.NormalQuantile(tail);
            BCa = Between(sorted, Stats.NormalCdf(Adjust(normal)), Stats.NormalCdf(-Adjust(-normal)));
            if (acceleration is null)
                warnings.Add("The jackknife gave no acceleration, since its values are all equal or undefined. The BCa interval corrects for bias only.");
        }

        if (reachesEnd)
            warnings.Add("An interval ends at the most extreme resample, so it may be too short. Use more replications.");
    }

    /// <summary>The statistic on the observed data.</summary>
    public double Estimate { get; }

    /// <summary>The standard deviation of the statistic over the resamples; infinite if one of them is.</summary>
    public double StandardError { get; }

    /// <summary>The mean of the finite statistics of the resamples, less <see cref="Estimate"/>.</summary>
    public double Bias { get; }

    /// <summary>The confidence level of the intervals, 1 - alpha.</summary>
    public double Confidence { get; }

    /// <summary>Always asymptotic: the coverage holds in large samples.</summary>
    public Guarantee Guarantee { get; } = Guarantee.Asymptotic;

    /// <summary>The interval between two quantiles of the resampled statistics.</summary>
    public Interval Percentile { get; }

    /// <summary>The percentile interval reflected about the estimate.</summary>
    public Interval Basic { get; }

    /// <summary>The bias-corrected and accelerated interval (Efron, 1987), usually the most accurate. A fallback comes with a warning.</summary>
    public Interval BCa { get; }

    /// <summary>The BCa interval's bias correction, in normal units; zero where it is undefined.</summary>
    public double BiasCorrection { get; }

    /// <summary>The BCa interval's acceleration, from the jackknife; zero where it is undefined.</summary>
    public double Acceleration { get; }

    /// <summary>Whether every resample gave the estimate again, so that the intervals are single points.</summary>
    public bool IsDegenerate { get; }

    /// <summary>The statistic of each resample, in the order drawn.</summary>
    public IReadOnlyList<double> Simulated { get; }

    /// <summary>The number of resamples.</summary>
    public int Replications => Simulated.Count;

    /// <summary>The resamples whose statistic was NaN.</summary>
    public int UndefinedCount { get; }

    /// <summary>The seed that repeats this result.</summary>
    public long Seed { get; }

    /// <summary>The resamples computed at once; 1 unless the statistic ran on vector lanes.</summary>
    public int Lanes { get; }

    /// <summary>Anything that a reader should know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A short report, the same in every culture.</summary>
    public override string ToString()
    {
        string level = Report.Number(100 * Confidence) + "% ";
        return new Report("Bootstrap: " + name)
            .Row("Estimate", Estimate)
            .Row("Standard error", StandardError)
            .Row("Bias", Bias)
            .Row(level + "BCa", BCa.ToString())
            .Row(level + "percentile", Percentile.ToString())
            .Row(level + "basic", Basic.ToString())
            .Row("Guarantee", Report.Describe(Guarantee))
            .Row("Replications", Replications)
            .Seed(Seed)
            .Row("Lanes", Lanes)
            .Warnings(warnings)
            .ToString();
    }

    private (double Bias, double StandardError) Moments(ReadOnlySpan<double> sorted)
    {
        ReadOnlySpan<double> finite = sorted.TrimStart(double.NegativeInfinity).TrimEnd(double.PositiveInfinity);

        // Deviations are scaled so that their squares neither overflow nor vanish.
        double scale = finite.IsEmpty ? 0 : Math.Max(Math.Abs(finite[0] - Estimate), Math.Abs(finite[^1] - Estimate)), mean = 0, squares = 0;
        if (scale > 0)
        {
            foreach (double value in finite)
                mean += (value - Estimate) / scale / finite.Length;
            foreach (double value in finite)
                squares += ((value - Estimate) / scale - mean) * ((value - Estimate) / scale - mean);
        }

        if (finite.Length == sorted.Length)
            return (scale * mean, scale * Math.Sqrt(squares / (finite.Length - 1)));
        warnings.Add(Invariant($"{sorted.Length - finite.Length} resamples gave an infinite statistic, so the standard error is infinite."));
        return (scale * mean, double.PositiveInfinity);
    }

    // Past the pole of the formula, the level has already reached its end.
    private double Adjust(double normal)
    {
        double shifted = BiasCorrection + normal, divisor = 1 - Acceleration * shifted;
        return divisor > 0 ? BiasCorrection + shifted / divisor : double.CopySign(double.PositiveInfinity, shifted);
    }

    private Interval Between(ReadOnlySpan<double> sorted, double lowerTail, double upperTail) =>
        new(End(sorted, lowerTail, fromTop: false), End(sorted, upperTail, fromTop: true));

    // Order statistic (B + 1) p from one end, interpolated. Undefined resamples lie beyond that end.
    private double End(ReadOnlySpan<double> sorted, double tail, bool fromTop)
    {
        double rank = (Replications + 1.0) * tail - UndefinedCount;
        if (Math.Abs(rank - Math.Round(rank)) < 1e-7)
            rank = Math.Round(rank);
        if (rank < 1 && UndefinedCount > 0)
            return fromTop ? double.PositiveInfinity : double.NegativeInfinity;
        reachesEnd |= rank < 1 || rank > sorted.Length;

        rank = Math.Clamp(rank, 1, sorted.Length);
        int whole = (int)rank, next = Math.Min(whole + 1, sorted.Length);
        (double outer, double inner) = fromTop ? (sorted[^whole], sorted[^next]) : (sorted[whole - 1], sorted[next - 1]);
        return double.IsFinite(inner - outer) ? outer + (rank - whole) * (inner - outer) : outer;
    }
}
