namespace Exacta;

/// <summary>Look-ups in values that are already in rising order.</summary>
internal static class SortedValues
{
    /// <summary>A sorted copy that leaves out the values that are undefined.</summary>
    public static double[] WithoutNaN(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(value => !double.IsNaN(value))];
        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>The quantile of type 7, as R and NumPy give by default.</summary>
    public static double Quantile(double[] sorted, double probability)
    {
        double position = Math.Clamp(probability, 0, 1) * (sorted.Length - 1);
        int below = Math.Min((int)position, sorted.Length - 2);
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    public static int CountAtMost(double[] sorted, double point) => CountBelow(sorted, Math.BitIncrement(point));

    public static int CountBelow(double[] sorted, double point)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = sorted[middle] < point ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
