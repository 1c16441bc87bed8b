using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The work behind a <see cref="ConfidenceSet"/>: a test at many values, all with one seed.</summary>
internal sealed class Inversion
{
    /// <summary>Each edge is placed to about a millionth of the distance between two scanned values.</summary>
    private const int Bisections = 20;

    // An infinite side is scanned at distances from a millionth to a billion times the size of the estimate.
    private const double NearestPower = -6, FarthestPower = 9;

    private const int MostWarnings = 3;

    private readonly Func<double, TestOptions, ITestResult> test;
    private readonly TestOptions options;
    private readonly RunSettings settings;
    private readonly SortedDictionary<double, double> pValues = [];
    private Guarantee? weakestRejection, weakest;

    public Inversion(Func<double, TestOptions, ITestResult> test, Interval range, TestOptions options)
    {
        (this.test, Range, settings) = (test, range, options.ResolveTest(TestDefinition.DefaultReplications));
        this.options = options with { Seed = settings.Seed, Progress = null };
    }

    public Interval Range { get; }

    public double Alpha => options.Alpha;

    public long Seed => settings.Seed;

    /// <summary>Only a rejection can cost coverage, so the other tests' guarantees matter only if there is none.</summary>
    public Guarantee Guarantee => weakestRejection ?? weakest ?? Guarantee.Exact;

    public List<string> Warnings { get; } = [];

    public void Run(double? estimate, int points)
    {
        double[] scan = [.. Scan(estimate, points)];
        for (int i = 0; i < scan.Length; i++)
        {
            Accepts(scan[i]);
            settings.Progress?.Report(0.7 * (i + 1) / scan.Length);
        }

        for (int round = 0; round < 4 && pValues.Values.All(Rejects); round++)
            ZoomOnPeak();

        PValuePoint[] curve = Curve();
        int[] edges = [.. Enumerable.Range(1, curve.Length - 1).Where(i => Rejects(curve[i - 1].PValue) != Rejects(curve[i].PValue))];
        for (int i = 0; i < edges.Length; i++)
        {
            settings.Progress?.Report(0.7 + 0.3 * i / edges.Length);
            Bisect(curve[edges[i] - 1].Value, curve[edges[i]].Value);
        }

        settings.Progress?.Report(1);
    }

    public PValuePoint[] Curve() => [.. pValues.Select(entry => new PValuePoint(entry.Key, entry.Value))];

    /// <summary>Each run of accepted values, out to the rejected values beside it, so that the edges err towards coverage.</summary>
    public Interval[] Pieces()
    {
        PValuePoint[] curve = Curve();
        List<Interval> pieces = [];
        double low = Range.Low;
        for (int i = 0; i < curve.Length; i++)
        {
            if (Rejects(curve[i].PValue))
                low = curve[i].Value;
            else if (i == curve.Length - 1 || Rejects(curve[i + 1].PValue))
                pieces.Add(new(low, i == curve.Length - 1 ? Range.High : curve[i + 1].Value));
        }

        return [.. pieces];
    }

    private static IEnumerable<double> Evenly(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => i / (count - 1.0)).Select(share => (1 - share) * from + share * to);

    private static Guarantee Weaker(Guarantee? known, Guarantee other) => known > other ? known.Value : other;

    private bool Rejects(double pValue) => PValueRule.Rejects(pValue, Alpha);

    private IEnumerable<double> Scan(double? estimate, int points)
    {
        if (double.IsFinite(Range.Low) && double.IsFinite(Range.High))
            return Evenly(Range.Low, Range.High, points).Append(estimate ?? Range.Low);

        double center = estimate ?? Math.Clamp(0, Range.Low, Range.High), scale = center == 0 ? 1 : Math.Abs(center);
        int count = Math.Max(2, points / 2);
        IEnumerable<double> Towards(double end) => double.IsFinite(end)
            ? Evenly(center, end, count)
            : Evenly(NearestPower, FarthestPower, count).Select(power => center + Math.CopySign(scale * ScalarMath.Pow(10, power), end));
        return Towards(Range.Low).Append(center).Concat(Towards(Range.High)).Where(double.IsFinite);
    }

    /// <summary>A set too narrow for the scan often shows as a peak in the p-values.</summary>
    private void ZoomOnPeak()
    {
        PValuePoint[] curve = Curve();
        double highest = pValues.Values.Max();
        int first = Array.FindIndex(curve, point => point.PValue == highest), last = Array.FindLastIndex(curve, point => point.PValue == highest);
        if (highest == pValues.Values.Min())
            return;

        foreach (double value in Evenly(curve[Math.Max(first - 1, 0)].Value, curve[Math.Min(last + 1, curve.Length - 1)].Value, 12))
            Accepts(value);
    }

    private void Bisect(double low, double high)
    {
        bool acceptsLow = Accepts(low);
        for (int step = 0; step < Bisections; step++)
        {
            double middle = 0.5 * low + 0.5 * high;
            (low, high) = Accepts(middle) == acceptsLow ? (middle, high) : (low, middle);
        }
    }

    private bool Accepts(double value)
    {
        value = Math.Clamp(value, Range.Low, Range.High);
        if (pValues.TryGetValue(value, out double known))
            return !Rejects(known);

        settings.CancellationToken.ThrowIfCancellationRequested();
        ITestResult result = test(value, options);
        if (result is not { PValue: >= 0 and <= 1 })
            throw new InvalidOperationException($"The test gave no p-value at {Report.Number(value)}. Narrow the range to the values at which it is defined.");
        if (result is TestResult { IsEnumerated: false } simulated && simulated.Seed != Seed)
            throw new InvalidOperationException("The test ran with a seed of its own, so its draws may differ from value to value. Pass it the options that the function receives.");

        bool rejects = Rejects(pValues[value] = result.PValue);
        weakest = Weaker(weakest, result.Guarantee);
        weakestRejection = rejects ? Weaker(weakestRejection, result.Guarantee) : weakestRejection;
        Warnings.AddRange([.. result.Warnings.Except(Warnings).Take(MostWarnings - Warnings.Count)]);
        return !rejects;
    }
}
