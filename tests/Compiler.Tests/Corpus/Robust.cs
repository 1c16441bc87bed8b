namespace Exacta.Tests.Corpus;

[MonteCarloTest]
internal static partial class HampelOutlier
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, [Nuisance(0, 0.3)] double contamination)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Bernoulli(contamination) ? rng.Cauchy(0, 3) : rng.Normal();
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        double median = Stats.Median(x);
        Span<double> deviations = x.Length <= 256 ? stackalloc double[x.Length] : new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            deviations[i] = Math.Abs(x[i] - median);
        return Stats.Max(deviations) / (Samplers.MadToSigma * Stats.Median(deviations));
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class HuberLocation
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, [Nuisance(2, 30)] double degrees)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.StudentT(degrees);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> x, double threshold = 1.345)
    {
        double location = Stats.Median(x);
        for (int iteration = 0; iteration < 50; iteration++)
        {
            double step = 0;
            foreach (double value in x)
                step += Math.Clamp(value - location, -threshold, threshold);
            location += step /= x.Length;
            if (Math.Abs(step) < 1e-6)
                break;
        }

        return location;
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class TrimmedMean
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Laplace() + rng.Logistic(0, 0.5);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        double[] s = x.ToArray();
        for (int i = 1; i < s.Length; i++)
        {
            for (int j = i; j > 0 && s[j - 1] > s[j]; j--)
                Samplers.Swap(ref s[j - 1], ref s[j]);
        }

        int cut = s.Length / 5;
        return Stats.Mean(s.AsSpan()[cut..^cut]) / (Stats.Quantile(x, 0.75) - Stats.Quantile(x, 0.25));
    }
}

[MonteCarloTest]
internal static partial class DixonRatio
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng) => Samplers.Normals(x, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        // Insertion with a moving hole, so that both the reads and the writes are at an index that varies.
        Span<double> s = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            int hole = i;
            while (hole > 0 && s[hole - 1] > x[i])
            {
                s[hole] = s[hole - 1];
                hole--;
            }

            s[hole] = x[i];
        }

        return x.Length switch
        {
            <= 7 => (s[^1] - s[^2]) / (s[^1] - s[0]),
            <= 10 => (s[^1] - s[^2]) / (s[^1] - s[1]),
            _ => (s[^1] - s[^3]) / (s[^1] - s[2]),
        };
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class HodgesLehmann
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Gamma(2, 0.5) - rng.ChiSquare(3) / 3 + rng.LogNormal(0, 0.1);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        int n = x.Length, next = 0;
        double[] averages = new double[n * (n + 1) / 2];
        for (int i = 0; i < n; i++)
        {
            for (int j = i; j < n; j++)
                averages[next++] = (x[i] + x[j]) / 2;
        }

        return Stats.Median(averages);
    }
}

[MonteCarloTest]
internal static partial class MeanExcess
{
    [Simulator]
    private static void Simulate(Span<double> loss, ref Rng rng, [Nuisance(1.5, 4)] double index)
    {
        for (int i = 0; i < loss.Length; i++)
            loss[i] = Math.Pow(rng.Uniform(), -1 / index);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> loss)
    {
        Span<double> large = stackalloc double[loss.Length];
        int count = 0;
        foreach (double value in loss)
        {
            if (value > 1.5)
                large[count++] = value;
        }

        // Sorted in only some lanes.
        if (count > 3)
        {
            large.Sort();
            large.Reverse();
        }

        double sum = 0;
        for (int i = 0; i < count; i++)
            sum += large[i] / (i + 1);
        return count == 0 ? 0 : sum + loss.Length / count;
    }
}

[MonteCarloTest]
internal static partial class WeibullShape
{
    [Simulator]
    private static void Simulate(Span<double> life, ref Rng rng, [Nuisance] double scale = 1)
    {
        for (int i = 0; i < life.Length; i++)
            life[i] = scale * rng.Exponential();
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> life)
    {
        double[] logs = new double[life.Length];
        for (int i = 0; i < logs.Length; i++)
            logs[i] = Math.Log(life[i]);

        double centre = logs.Average(), low = 0.05, high = 20;
        for (int halving = 0; halving < 20; halving++)
        {
            double middle = (low + high) / 2;
            if (Score(middle) > 0)
                high = middle;
            else
                low = middle;
        }

        return low;

        double Score(double shape)
        {
            double weights = 0, weighted = 0;
            foreach (double log in logs)
            {
                double weight = Math.Exp(shape * (log - centre));
                weights += weight;
                weighted += weight * (log - centre);
            }

            return weighted / weights - 1 / shape;
        }
    }
}
