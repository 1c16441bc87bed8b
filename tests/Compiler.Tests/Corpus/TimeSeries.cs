namespace Exacta.Tests.Corpus;

[MonteCarloTest(Tail.Lower)]
internal static partial class DickeyFullerByStats
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, int lags, [Nuisance(-0.4, 0.4, Length = nameof(lags))] ReadOnlySpan<double> phi)
    {
        Span<double> changes = stackalloc double[y.Length];
        for (int t = 0; t < y.Length; t++)
        {
            changes[t] = rng.Normal();
            for (int k = 1; k <= Math.Min(lags, t); k++)
                changes[t] += phi[k - 1] * changes[t - k];
            y[t] = (t > 0 ? y[t - 1] : 0) + changes[t];
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> y, int lags)
    {
        int rows = y.Length - lags - 1;
        double[] changes = new double[y.Length - 1], design = new double[rows * (lags + 2)];
        for (int t = 1; t < y.Length; t++)
            changes[t - 1] = y[t] - y[t - 1];

        y.Slice(lags, rows).CopyTo(design);
        design.AsSpan(rows, rows).Fill(1);
        for (int k = 1; k <= lags; k++)
            Array.Copy(changes, lags - k, design, (k + 1) * rows, rows);
        double[] response = changes[lags..];
        return Stats.TRatio(design, response, 0);
    }
}

[MonteCarloTest(Tail.Lower)]
internal static partial class DurbinWatsonResampled
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Estimated] ReadOnlySpan<double> errors) => rng.Resample(errors, y);

    [Statistic]
    private static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        int n = y.Length;
        Span<double> design = new double[2 * n], e = new double[n];
        design[..n].Fill(1);
        x.CopyTo(design[n..]);
        Stats.Residuals(design, y, e);

        double changes = 0, squares = e[0] * e[0];
        for (int t = 1; t < n; t++)
        {
            changes += Math.Pow(e[t] - e[t - 1], 2);
            squares += e[t] * e[t];
        }

        return changes / squares;
    }
}

[MonteCarloTest]
internal static partial class LjungBoxUnderGarch
{
    private static int Lags => 4;

    [Simulator]
    private static void Simulate(Span<double> r, ref Rng rng, [Nuisance(0, 0.3)] double arch, [Nuisance(0, 0.6)] double garch)
    {
        double variance = 1 / (1 - arch - garch), last = 0;
        for (int t = -10; t < r.Length; t++)
        {
            variance = 1 + arch * last * last + garch * variance;
            last = Math.Sqrt(variance) * rng.Normal();
            if (t >= 0)
                r[t] = last;
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> r)
    {
        double q = 0;
        for (int lag = 1; lag <= Lags; lag++)
            q += Math.Pow(Stats.Autocorrelation(r, lag), 2) / (r.Length - lag);
        return r.Length * (r.Length + 2) * q;
    }
}

[MonteCarloTest]
internal static partial class LongestRun
{
    [Simulator]
    private static void Simulate(Span<double> state, ref Rng rng, [Nuisance(0.2, 0.8)] double stay)
    {
        bool up = rng.Bernoulli(0.5);
        foreach (ref double value in state)
        {
            up ^= !rng.Bernoulli(stay);
            value = up ? 1 : -1;
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> state)
    {
        int longest = 1, run = 1, runs = 1;
        for (int t = 1; t < state.Length; t++)
        {
            if (state[t] > 0 == state[t - 1] > 0)
            {
                longest = int.Max(longest, ++run);
            }
            else
            {
                run = 1;
                runs++;
            }
        }

        return longest - 0.01 * runs;
    }
}

[MonteCarloTest(Tail.Lower)]
internal static partial class CusumAlarm
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng) => Samplers.Normals(x, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        const double Allowance = 0.25, Limit = 2.5;
        double high = 0, low = 0;
        for (int t = 0; t < x.Length; t++)
        {
            high = Math.Max(0, high + x[t] - Allowance);
            low = Math.Min(0, low + x[t] + Allowance);
            if (high > Limit || low < -Limit)
                return t + x[t] / 100;
        }

        return x.Length;
    }
}

[MonteCarloTest]
internal static partial class MaximumDrawdown
{
    [Simulator]
    private static void Simulate(Span<double> price, ref Rng rng, [Nuisance(0.01, 0.05)] double volatility, [Nuisance] double start = 100)
    {
        price[0] = start;
        for (int t = 1; t < price.Length; t++)
        {
            double jump = 0;
            for (int k = rng.Poisson(0.3); k > 0; k--)
                jump += rng.Normal(-0.02, 0.03);
            price[t] = price[t - 1] * Math.Exp(volatility * rng.Normal() + jump);
        }
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> price)
    {
        int peak = 0, trough = 0, best = 0;
        for (int t = 1; t < price.Length; t++)
        {
            if (price[t] > price[best])
                best = t;
            else if (price[t] / price[best] < price[trough] / price[peak])
                (peak, trough) = (best, t);
        }

        return 1 - price[trough] / price[peak];
    }
}

[MonteCarloTest]
internal static partial class SupremumChow
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng, [Nuisance(-0.5, 0.9)] double slope)
    {
        double last = 0;
        for (int t = 0; t < y.Length; t++)
            y[t] = last = (last < 0 ? slope : -0.3) * last + rng.Normal();
    }

    [Statistic]
    private static double Of(ReadOnlySpan<double> y)
    {
        double whole = Squares(y), best = double.NegativeInfinity;
        for (int split = 3; split <= y.Length - 3; split++)
        {
            double parts = Squares(y[..split]) + Squares(y[split..]);
            best = double.Max(best, (whole - parts) / (parts / (y.Length - 2)));
        }

        return best;
    }

    private static double Squares(ReadOnlySpan<double> part)
    {
        Span<double> centred = stackalloc double[part.Length];
        double mean = Stats.Mean(part);
        for (int i = 0; i < part.Length; i++)
            centred[i] = (part[i] - mean) * (part[i] - mean);
        return Stats.Sum(centred);
    }
}

[MonteCarloTest]
internal static partial class FisherPeriodogram
{
    [Simulator]
    private static void Simulate(Span<double> x, ref Rng rng) => Samplers.Normals(x, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> x)
    {
        double largest = 0, total = 0;
        for (int frequency = 1; 2 * frequency < x.Length; frequency++)
        {
            double real = 0, imaginary = 0;
            for (int t = 0; t < x.Length; t++)
            {
                var (sin, cos) = Math.SinCos(2 * Math.PI * frequency * t / x.Length);
                real += x[t] * cos;
                imaginary += x[t] * sin;
            }

            Add(real * real + imaginary * imaginary);
        }

        return largest / total;

        void Add(double power)
        {
            total += power;
            if (power > largest)
                largest = power;
        }
    }
}

/// <summary>A body long enough for its loops to be moved into functions of their own.</summary>
[MonteCarloTest]
internal static partial class KalmanLikelihoodRatio
{
    [Simulator]
    private static void Simulate(Span<double> y, ref Rng rng) => Samplers.Normals(y, ref rng);

    [Statistic]
    private static double Of(ReadOnlySpan<double> y)
    {
        double best = double.MinValue;
        for (double signal = 0.05; signal < 1; signal *= 3)
        {
            double level = y[1], slope = y[1] - y[0], p11 = 1, p12 = 1, p22 = 2, squares = 0, logs = 0;
            for (int t = 2; t < y.Length; t++)
            {
                level += slope;
                p11 += 2 * p12 + p22 + signal;
                p12 += p22;
                p22 += signal / 10;
                double error = y[t] - level, variance = p11 + 1, k1 = p11 / variance, k2 = p12 / variance;
                (level, slope) = (level + k1 * error, slope + k2 * error);
                (p11, p12, p22) = (p11 - k1 * p11, p12 - k1 * p12, p22 - k2 * p12);
                squares += error * error / variance;
                logs += Math.Log(variance);
            }

            double sx = 0, sy = 0, sxx = 0, sxy = 0, syy = 0, n = y.Length;
            for (int t = 0; t < y.Length; t++)
                (sx, sy, sxx, sxy, syy) = (sx + t, sy + y[t], sxx + t * t, sxy + t * y[t], syy + y[t] * y[t]);

            double trend = (n * sxy - sx * sy) / (n * sxx - sx * sx), intercept = (sy - trend * sx) / n, residual = 0, tails = 0;
            for (int t = 0; t < y.Length; t++)
            {
                double e = y[t] - intercept - trend * t, u = 1 / (1 + 0.3275911 * Math.Abs(e));
                residual += e * e;
                tails += u * (0.254829592 + u * (-0.284496736 + u * (1.421413741 + u * (-1.453152027 + u * 1.061405429)))) * Math.Exp(-e * e);
                if (e * e > syy / 2)
                    break;
            }

            best = Math.Max(best, (n - 2) * Math.Log(residual / squares) - logs + tails / n);
        }

        return best;
    }
}
