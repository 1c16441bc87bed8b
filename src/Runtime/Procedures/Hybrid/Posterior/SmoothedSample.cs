using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Simulated values under a Gaussian kernel: their smoothed quantile, density and empirical likelihood.</summary>
internal sealed class SmoothedSample
{
    // Beyond this many bandwidths the kernel's tail is below 1e-18, so a value counts as wholly above or below.
    private const double Reach = 9;

    private readonly double[] sorted;

    public SmoothedSample(double[] sorted, HybridRules rules)
    {
        if (sorted[0] == sorted[^1])
        {
            throw Check.Invalid("simulated",
                $"The {sorted.Length} simulated values are all the same, so they have no tail. Simulate more, or check that the statistic depends on the sample.");
        }

        this.sorted = sorted;
        double quartileRange = SortedValues.Quantile(sorted, 0.75) - SortedValues.Quantile(sorted, 0.25);
        Scale = quartileRange > 0 ? quartileRange / 1.349 : MathNet.Numerics.Statistics.ArrayStatistics.StandardDeviation(sorted);
        Bandwidth = rules == HybridRules.Paper ? PaperBandwidth(Count) : Scale / ScalarMath.Cbrt(Count);
        if (!(Scale > 1e-150 && sorted[^1] - sorted[0] < 1e150))
            throw Check.Invalid("simulated", $"The simulated values run from {sorted[0]} to {sorted[^1]}, a spread whose square a double cannot hold. Rescale the statistic.");
    }

    public int Count => sorted.Length;

    public IReadOnlyList<double> Values => sorted;

    public Interval Range => (sorted[0], sorted[^1]);

    /// <summary>A standard deviation that outliers do not move.</summary>
    public double Scale { get; }

    public double Bandwidth { get; }

    public static double PaperBandwidth(double count) => 0.2 * ScalarMath.Pow(count, -1.0 / 6);

    /// <summary>The upper point at which the likelihood peaks, with its variance, which is infinite if no value lies near it.</summary>
    public (double Value, double Variance) Quantile(double alpha)
    {
        double low = sorted[0] - Reach * Bandwidth, high = sorted[^1] + Reach * Bandwidth;

        // A narrow kernel leaves the equation flat between two values, and then their midpoint is the root.
        int above = Math.Clamp((int)Math.Round((1 - alpha) * Count), 1, Count - 1);
        double point = sorted[above - 1] + (sorted[above] - sorted[above - 1]) / 2;
        for (int step = 0; ; step++)
        {
            (double excess, double squares, double density) = Sums(point, alpha);
            (low, high) = excess > 0 ? (point, high) : (low, point);
            double next = point + excess / density;
            if (next != point && (!(next > low && next < high) || step > 30))
                next = low + (high - low) / 2;
            if (next == point || Math.Abs(excess) <= 1e-14 * Count * alpha)
                return (point, density > 0 ? squares / density / density : double.PositiveInfinity);
            point = next;
        }
    }

    public double Density(double point) => Sums(point, 0).Density / Count;

    /// <summary>The density and its first three derivatives, each with the bandwidth that would be best for normal values.</summary>
    public LocalDensity DensityAndDerivatives(double point)
    {
        return new(Derivative(0), Derivative(1), Derivative(2), Derivative(3));

        double Derivative(int order)
        {
            double width = Scale * ScalarMath.Pow(4.0 / ((2 * order + 3.0) * Count), 1.0 / (2 * order + 5)), sum = 0;
            foreach (double value in sorted)
            {
                double u = Math.Clamp((point - value) / width, -40, 40);
                sum += Gaussian.Density(u) * order switch { 0 => 1, 1 => -u, 2 => u * u - 1, _ => u * (3 - u * u) };
            }

            return sum / Count / ScalarMath.Pow(width, order + 1);
        }
    }

    /// <summary>The log empirical likelihood ratio that a point is the upper-alpha one; minus infinity if no weights can make it so.</summary>
    public double LogLikelihood(double point, double alpha)
    {
        (int start, int end) = Window(point);
        List<(double Score, double Count)> scores = new(end - start + 2);
        if (start > 0)
            scores.Add((alpha, start));
        for (int i = start; i < end; i++)
            scores.Add((alpha - Gaussian.Cdf((sorted[i] - point) / Bandwidth), 1));
        if (end < Count)
            scores.Add((alpha - 1, Count - end));
        return EmpiricalLikelihood.LogRatio(scores, Count);
    }

    /// <summary>The most times that one value occurs among those at or near the upper-alpha tail.</summary>
    public int LargestTie(double alpha)
    {
        int largest = 1, first = SortedValues.CountBelow(sorted, sorted[(int)(Math.Max(0, 1 - 2 * alpha) * (Count - 1))]);
        for (int i = first + 1, run = 1; i < Count; i++)
            largest = Math.Max(largest, run = sorted[i] == sorted[i - 1] ? run + 1 : 1);
        return largest;
    }

    private (int Start, int End) Window(double point) =>
        (SortedValues.CountBelow(sorted, point - Reach * Bandwidth), SortedValues.CountAtMost(sorted, point + Reach * Bandwidth));

    /// <summary>Over all values: the smoothed count above a point less its due, the squares of those terms, and the count's rate of fall.</summary>
    private (double Excess, double Squares, double Density) Sums(double point, double alpha)
    {
        (int start, int end) = Window(point);
        double parts = 0, density = 0, squares = start * alpha * alpha + (Count - end) * (1 - alpha) * (1 - alpha);
        int above = Count - end;
        for (int i = start; i < end; i++)
        {
            // Whole counts and small parts are kept apart, so that the parts keep their digits.
            double u = (sorted[i] - point) / Bandwidth, part = u > 0 ? -Gaussian.Cdf(-u) : Gaussian.Cdf(u);
            int whole = u > 0 ? 1 : 0;
            (above, parts) = (above + whole, parts + part);
            squares += (whole + part - alpha) * (whole + part - alpha);
            density += Gaussian.Density(u);
        }

        return (above - alpha * Count + parts, squares, density / Bandwidth);
    }
}
