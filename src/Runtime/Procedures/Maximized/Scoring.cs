namespace Exacta;

/// <summary>How many replications count in the upper tail, and how many in the lower. A tie may count in both.</summary>
internal readonly record struct Tally(int Upper, int Lower)
{
    public static Tally Both => new(1, 1);

    public static Tally operator +(Tally left, Tally right) => new(left.Upper + right.Upper, left.Lower + right.Lower);
}

/// <summary>The p-value rule of a maximized test, applied to ranges of a statistic as well as to its values.</summary>
/// <param name="rule">The rule at each point.</param>
/// <param name="replications">The number of replications.</param>
/// <param name="surcharge">The level of a first stage, which is added to every p-value.</param>
internal sealed class Scoring(PValueRule rule, int replications, double surcharge)
{
    public PValueRule Rule { get; } = rule;

    public double PValue(TailCounts counts, Ties ties) => PValue(counts.Extreme(Rule.Tail, ties));

    public double PValue(Tally tally) => PValue(Rule.Tail switch
    {
        Tail.Lower => tally.Lower,
        Tail.Both => Math.Min(tally.Upper, tally.Lower),
        _ => tally.Upper,
    });

    /// <summary>Where one replication counts, in the tails that the test uses. For an absolute tail, pass the absolute value.</summary>
    public Tally Of(double statistic, int replication)
    {
        bool upper = !(statistic < Rule.Low), lower = !(statistic > Rule.High);
        if (upper && lower && Rule.Ties == Ties.Randomized && !double.IsNaN(statistic))
            lower = !(upper = Rule.TieCountsAbove(replication));
        return new(upper && Rule.Tail != Tail.Lower ? 1 : 0, lower && Rule.Tail is Tail.Lower or Tail.Both ? 1 : 0);
    }

    /// <summary>The least and the most that a replication can count, if its statistic lies in a range.</summary>
    public (Tally Least, Tally Most) Between(Interval range, int replication)
    {
        Tally low = Of(range.Low, replication), high = Of(range.High, replication);
        return (new(low.Upper, high.Lower), new(high.Upper, low.Lower));
    }

    public bool Decides(Interval range, int replication) => Of(range.Low, replication) == Of(range.High, replication);

    private double PValue(long extreme) => Math.Min(1, PValueRule.PValue(extreme, replications, Rule.Tail) + surcharge);
}
