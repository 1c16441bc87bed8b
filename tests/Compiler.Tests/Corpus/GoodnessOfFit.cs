namespace Exacta.Tests.Corpus;

[MonteCarloTest]
internal static partial class LillieforsDistance
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng, [Nuisance] double mu = 0, [Nuisance] double sigma = 1)
    {
        foreach (ref double value in x)
            value = rng.Normal(mu, sigma);
    }

    [Statistic]
    private static double Distance(ReadOnlySpan<double> x)
    {
        int n = x.Length;
        Span<double> sorted = stackalloc double[n];
        x.CopyTo(sorted);
        sorted.Sort();
        double mean = Stats.Mean(x), sd = Stats.StandardDeviation(x), distance = 0;
        for (int i = 0; i < n; i++)
        {
            double p = Stats.NormalCdf((sorted[i] - mean) / sd);
            distance = Math.Max(distance, Math.Max((i + 1.0) / n - p, p - (double)i / n));
        }

        return distance;
    }
}

[MonteCarloTest]
internal static partial class AndersonDarlingUniform
{
    [Simulator]
    private static void Simulate(Span<double> u, ref Rng rng) => Samplers.Uniforms(u, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> u)
    {
        double[] s = u.ToArray();
        Array.Sort(s);
        double sum = 0;
        for (int i = 1; i <= s.Length; i++)
            sum += (2 * i - 1) * (Math.Log(s[i - 1]) + Math.Log(1 - s[^i]));
        return -s.Length - sum / s.Length;
    }
}

[MonteCarloTest(Tail.Lower)]
internal static partial class ShapiroFrancia
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng) => Samplers.Normals(x, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        var scores = new double[x.Length];
        for (int i = 0; i < scores.Length; i++)
            scores[i] = Stats.NormalQuantile((i + 0.625) / (x.Length + 0.25));

        double[] ordered = [.. x];
        Stats.Sort(ordered);
        return Math.Pow(Stats.Correlation(ordered, scores), 2);
    }
}

[MonteCarloTest]
internal static partial class JarqueBeraMoments
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng)
    {
        // Marsaglia's polar method, whose loop ends at a different time in each lane.
        for (int i = 0; i < x.Length; i++)
        {
            double u, s;
            do
            {
                u = rng.Uniform(-1, 1);
                double v = rng.Uniform(-1, 1);
                s = u * u + v * v;
            }
            while (s is >= 1 or 0);
            x[i] = u * Math.Sqrt(-2 * Math.Log(s) / s);
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        var (m2, m3, m4) = Moments(x);
        double skewness = m3 / Math.Pow(m2, 1.5), excess = m4 / (m2 * m2) - 3;
        return x.Length / 6.0 * (skewness * skewness + excess * excess / 4);
    }

    private static (double Second, double Third, double Fourth) Moments(ReadOnlySpan<double> x)
    {
        double mean = Stats.Mean(x);
        (double Second, double Third, double Fourth) sums = default;
        foreach (double value in x)
        {
            double d = value - mean;
            sums.Second += d * d;
            sums.Third += d * d * d;
            sums.Fourth += d * d * d * d;
        }

        return (sums.Second / x.Length, sums.Third / x.Length, sums.Fourth / x.Length);
    }
}

[MonteCarloTest]
internal static partial class BenfordChiSquare
{
    private static readonly double[] Shares = [.301, .176, .125, .097, .079, .067, .058, .051, .046];

    [Simulator]
    private static void Simulate(Span<double> digits, ref Rng rng)
    {
        for (int i = 0; i < digits.Length; i++)
        {
            double u = rng.Uniform();
            int digit = 0;
            while (digit < Shares.Length - 1 && u > Shares[digit])
                u -= Shares[digit++];
            digits[i] = digit + 1;
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> digits)
    {
        Span<int> counts = stackalloc int[9];
        foreach (double digit in digits)
            counts[(int)digit - 1]++;

        double sum = 0;
        for (int k = 0; k < counts.Length; k++)
        {
            double expected = digits.Length * Shares[k];
            sum += (counts[k] - expected) * (counts[k] - expected) / expected;
        }

        return sum;
    }
}

[MonteCarloTest]
internal static partial class GreenwoodSpacings
{
    [Simulator]
    private static void Simulate(Span<double> waits, ref Rng rng, [Nuisance] double rate = 1)
    {
        for (int i = 0; i < waits.Length; i++)
            waits[i] = rng.Exponential(rate);
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> waits)
    {
        double[] copy = waits.ToArray();
        double total = copy.Sum(), sum = 0;
        foreach (double wait in copy)
            sum += Square(wait / total);
        return sum + copy.Max() / copy.Average() - copy.Min() / total;

        static double Square(double value) => value * value;
    }
}

[MonteCarloTest]
internal static partial class RayleighCircular
{
    [Simulator]
    private static void Simulate(Span<double> angle, ref Rng rng)
    {
        for (int i = 0; i < angle.Length; i++)
            angle[i] = (Math.Tau * rng.Uniform() + 7) % Math.Tau;
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> angle)
    {
        double c = 0, s = 0;
        foreach (double a in angle)
            (c, s) = (c + Math.Cos(a), s + Math.Sin(a));
        return double.Hypot(c, s) / angle.Length + 0.01 * Math.Abs(Math.Atan2(s, c));
    }
}

[MonteCarloTest]
internal static partial class PoissonDispersion
{
    [Simulator]
    private static void Simulate(Span<double> counts, ref Rng rng, [Nuisance(0.5, 4)] double mean)
    {
        // Knuth's product of uniforms.
        double limit = Math.Exp(-mean);
        for (int i = 0; i < counts.Length; i++)
        {
            int k = -1;
            for (double product = 1; product > limit; product *= rng.Uniform())
                k++;
            counts[i] = k;
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> counts)
    {
        double mean = Stats.Mean(counts);
        if (mean == 0)
            return 0;
        return Stats.Variance(counts) / mean;
    }
}

[MonteCarloTest]
internal static partial class BirthdayCollisions
{
    [Simulator]
    private static void Simulate(Span<double> days, ref Rng rng, int year)
    {
        for (int i = 0; i < days.Length; i++)
            days[i] = rng.Next(year);
    }

    [Statistic]
    private static int Of(ReadOnlySpan<double> days, int year)
    {
        bool[] seen = new bool[year];
        long weekdays = 0;
        int collisions = 0;
        foreach (double value in days)
        {
            int day = (int)value;
            weekdays |= 1L << (day % 7 + day / 7 * 8);
            if (seen[day])
            {
                collisions++;
                continue;
            }

            seen[day] = true;
        }

        for (; weekdays != 0; weekdays &= weekdays - 1)
            collisions += 100;
        return collisions;
    }
}
