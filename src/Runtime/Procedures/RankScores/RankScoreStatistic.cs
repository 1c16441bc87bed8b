namespace Exacta;

/// <summary>One of the Kolmogorov-Smirnov statistics of a rank-score process, judged by its limiting law.</summary>
public sealed class RankScoreStatistic
{
    /// <summary>Statistics closer than this are equal but for rounding.</summary>
    internal const double Rounding = 1e-9;

    internal RankScoreStatistic(Tail tail, double value, Interval range, double alpha, int? shiftedFor)
    {
        Value = value;
        Range = range.High - range.Low < Rounding ? new(value, value) : new(Math.Min(range.Low, value), Math.Max(range.High, value));
        AsymptoticPValue = BrownianBridge.PValue(value, tail, shiftedFor);
        CriticalValue = BrownianBridge.CriticalValue(alpha, tail, shiftedFor);
    }

    /// <summary>The statistic, never shifted.</summary>
    public double Value { get; }

    /// <summary>The values that other orders of tied rows would give; a single point without ties.</summary>
    public Interval Range { get; }

    /// <summary>The p-value from the Brownian bridge, with the finite-sample shift if that was asked for.</summary>
    public double AsymptoticPValue { get; }

    /// <summary>The asymptotic test rejects when <see cref="Value"/> is at least this.</summary>
    public double CriticalValue { get; }

    /// <summary>The value and its asymptotic p-value.</summary>
    public override string ToString() => $"{Report.Number(Value)} (asymptotic p = {Report.Number(AsymptoticPValue)})";
}
