namespace Exacta.Tests.Maximized;

/// <summary>The certifier must count exactly as the p-value at a point does, or its bound would be of something else.</summary>
public sealed class ScoringTests
{
    // Around an observed 2 with a tolerance of 0.5: below, at each edge of the tie, inside it, and above.
    private static readonly double[] Statistics = [0, Math.BitDecrement(1.5), 1.5, 2, 2.5, Math.BitIncrement(2.5), double.PositiveInfinity];

    public static TheoryData<Tail, Ties> Conventions => CertificationTests.Conventions;

    [Theory]
    [MemberData(nameof(Conventions))]
    public void A_range_counts_between_the_least_and_the_most_of_its_values(Tail tail, Ties ties)
    {
        PValueRule rule = new(new(2, 0.5), tail, new() { Ties = ties, UndefinedDraws = UndefinedDraws.CountAsExtreme }, seed: 3);
        Scoring scoring = new(rule, 99, surcharge: 0);
        for (int replication = 0; replication < 12; replication++)
        {
            Assert.Equal(AtPoint(double.NaN), scoring.Of(double.NaN, replication));
            for (int first = 0; first < Statistics.Length; first++)
            {
                for (int last = first; last < Statistics.Length; last++)
                {
                    Tally[] tallies = [.. Statistics[first..(last + 1)].Select(AtPoint)];
                    Tally least = new(tallies.Min(tally => tally.Upper), tallies.Min(tally => tally.Lower));
                    Tally most = new(tallies.Max(tally => tally.Upper), tallies.Max(tally => tally.Lower));
                    Interval range = new(Statistics[first], Statistics[last]);
                    Assert.Equal((least, most, least == most), (scoring.Between(range, replication).Least, scoring.Between(range, replication).Most, scoring.Decides(range, replication)));
                }
            }

            Tally AtPoint(double statistic)
            {
                TailCounts counts = rule.Count([statistic], replication);
                return new(tail == Tail.Lower ? 0 : (int)counts.Upper(ties), tail is Tail.Lower or Tail.Both ? (int)counts.Lower(ties) : 0);
            }
        }
    }
}
