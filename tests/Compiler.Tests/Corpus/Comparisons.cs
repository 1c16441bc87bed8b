namespace Exacta.Tests.Corpus;

[MonteCarloTest(Tail.Absolute)]
internal static partial class WelchRatio
{
    [Simulator]
    private static void Simulate(Span<double> a, Span<double> b, ref Rng rng, [Nuisance(0.1, 10)] double ratio)
    {
        Samplers.Normals(a, ref rng);
        for (int i = 0; i < b.Length; i++)
            b[i] = ratio * rng.Normal();
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        a.MeanAndVariance(out double meanA, out double varianceA);
        b.MeanAndVariance(out var meanB, out var varianceB);
        return (meanA - meanB) / Math.Sqrt(varianceA / a.Length + varianceB / b.Length);
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class MannWhitneyCount
{
    [Simulator]
    private static void Simulate(Span<double> a, Span<double> b, ref Rng rng)
    {
        Samplers.Rounded(a, ref rng);
        Samplers.Rounded(b, ref rng);
    }

    [Statistic]
    private static long Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        long twice = 0;
        foreach (double x in a)
        {
            foreach (double y in b)
                twice += x > y ? 2 : x == y ? 1 : 0;
        }

        return twice;
    }
}

[MonteCarloTest]
internal static partial class SmirnovMerge
{
    [Simulator]
    private static void Simulate(Span<double> a, Span<double> b, ref Rng rng)
    {
        Samplers.Rounded(a, ref rng);
        Samplers.Rounded(b, ref rng);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double[] x = Sorted(a), y = Sorted(b);
        int i = 0, j = 0;
        double distance = 0;
        while (i < x.Length && j < y.Length)
        {
            double value = Math.Min(x[i], y[j]);
            while (i < x.Length && x[i] == value)
                i++;
            while (j < y.Length && y[j] == value)
                j++;
            distance = Math.Max(distance, Math.Abs((double)i / x.Length - (double)j / y.Length));
        }

        return distance;
    }

    private static double[] Sorted(ReadOnlySpan<double> values)
    {
        double[] copy = values.ToArray();
        Array.Sort(copy);
        return copy;
    }
}

[MonteCarloTest]
internal static partial class KruskalWallisByLabel
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng) => Samplers.Rounded(y, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> y, ReadOnlySpan<int> group, int groups)
    {
        Span<double> ranks = stackalloc double[y.Length], sums = stackalloc double[groups];
        Span<int> sizes = stackalloc int[groups];
        sums.Clear();
        Stats.Ranks(y, ranks);
        for (int i = 0; i < y.Length; i++)
        {
            sums[group[i]] += ranks[i];
            sizes[group[i]]++;
        }

        double total = 0;
        for (int g = 0; g < groups; g++)
            total += sums[g] * sums[g] / sizes[g];
        return 12 * total / (y.Length * (y.Length + 1)) - 3 * (y.Length + 1);
    }
}

[MonteCarloTest(Tail.Both)]
internal static partial class KendallAndSpearman
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng)
    {
        for (int i = 0; i < y.Length; i++)
            y[i] = i;
        rng.Shuffle(y);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        int concordance = 0;
        for (int i = 0; i < y.Length; i++)
        {
            for (int j = 0; j < i; j++)
                concordance += Math.Sign(x[i] - x[j]) * Math.Sign(y[i] - y[j]);
        }

        double[] xRanks = new double[x.Length], yRanks = new double[y.Length];
        Stats.Ranks(x, xRanks);
        Stats.Ranks(y, yRanks);
        return concordance + Stats.Correlation(xRanks, yRanks);
    }
}

[MonteCarloTest(Tail.Absolute)]
internal static partial class TwoProportions
{
    [Simulator]
    private static void Simulate(Span<double> successes, ref Rng rng, int first, int second, [Nuisance(0.01, 0.99)] double p)
    {
        successes[0] = rng.Binomial(first, p);
        successes[1] = rng.Binomial(second, p);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> successes, int first, int second)
    {
        double pooled = (successes[0] + successes[1]) / (first + second);
        return pooled is 0 or 1 ? 0 : (successes[0] / first - successes[1] / second) / Math.Sqrt(pooled * (1 - pooled) * (1.0 / first + 1.0 / second));
    }
}

[MonteCarloTest]
internal static partial class LikertTrend
{
    internal enum Weighting
    {
        Equal,
        Linear,
    }

    [Simulator]
    private static void Simulate(Span<double> answers, ref Rng rng)
    {
        for (int i = 0; i < answers.Length; i++)
        {
            switch (rng.Next(1, 8))
            {
                case 1:
                case 2:
                    answers[i] = 0;
                    break;
                case < 6 when i % 2 == 0:
                    answers[i] = Math.Min(4, rng.Poisson(1.5));
                    break;
                case 7:
                    continue;
                default:
                    answers[i] = 3;
                    break;
            }
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> answers, Weighting weighting)
    {
        int total = 0;
        for (int i = 0; i < answers.Length; i++)
            total += Samplers.Scores[(int)answers[i]] * (weighting == Weighting.Linear ? i : 1);
        return total / 2 + total % 3;
    }
}

[MonteCarloTest]
internal static partial class LogRank
{
    [Simulator]
    private static void Simulate(Span<double> time, Span<double> died, ref Rng rng, [Nuisance(0.1, 2)] double censoring)
    {
        for (int i = 0; i < time.Length; i++)
        {
            double death = rng.Exponential(), exit = rng.Exponential(censoring);
            (time[i], died[i]) = death <= exit ? (death, 1.0) : (exit, 0.0);
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> time, ReadOnlySpan<double> died, bool[] treated)
    {
        double excess = 0;
        for (int i = 0; i < time.Length; i++)
        {
            if (died[i] == 0)
                continue;

            int atRisk = 0, treatedAtRisk = 0;
            for (int j = 0; j < time.Length; j++)
            {
                bool present = time[j] >= time[i];
                atRisk += present ? 1 : 0;
                if (present && treated[j])
                    treatedAtRisk++;
            }

            excess += (treated[i] ? 1 : 0) - (double)treatedAtRisk / atRisk;
        }

        return excess;
    }
}
