namespace Exacta;

/// <summary>A study's values in rising order, without those of failed replications.</summary>
internal static class Ascending
{
    public static double[] Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(value => !double.IsNaN(value))];
        Array.Sort(sorted);
        return sorted;
    }

    public static int CountAtMost(double[] sorted, double limit) => SortedValues.CountBelow(sorted, Math.BitIncrement(limit));
}
