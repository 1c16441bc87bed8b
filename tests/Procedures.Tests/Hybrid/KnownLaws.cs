namespace Exacta.Tests;

/// <summary>Annotated tests whose null law and power are known in closed form.</summary>
internal static partial class KnownLaws
{
    public static void Normals(Span<double> x, ref Rng rng)
    {
        for (int i = 0; i < x.Length; i++)
            x[i] = rng.Normal();
    }

    /// <summary>Chi-square, with as many degrees of freedom as observations.</summary>
    [MonteCarloTest(Tail.Upper)]
    public static partial class SumOfSquares
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng) => Normals(x, ref rng);

        [Statistic]
        private static double Of(ReadOnlySpan<double> x)
        {
            double sum = 0;
            foreach (double value in x)
                sum += value * value;
            return sum;
        }
    }

    /// <summary>Student's t, with a scale that does not matter.</summary>
    [MonteCarloTest(Tail.Both)]
    public static partial class Student
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng, [Nuisance] double sigma = 1)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = sigma * rng.Normal();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> x) => Stats.Mean(x) * Math.Sqrt(x.Length) / Stats.StandardDeviation(x);
    }

    /// <summary>A sum whose null law depends on a scale. The largest scale gives the largest p-value.</summary>
    [MonteCarloTest(Tail.Upper)]
    public static partial class ScaledSum
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng, [Nuisance(0.5, 1)] double sigma)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = sigma * rng.Normal();
        }

        [Statistic]
        private static double Of(ReadOnlySpan<double> x) => Stats.Sum(x);
    }

    /// <summary>The sign test, in units that do not add up exactly.</summary>
    [MonteCarloTest(Tail.Upper)]
    public static partial class Positives
    {
        [Simulator]
        private static void Simulate(Span<double> x, ref Rng rng) => Normals(x, ref rng);

        [Statistic]
        private static double Of(ReadOnlySpan<double> x)
        {
            double sum = 0;
            foreach (double value in x)
                sum += value > 0 ? 0.1 : -0.3;
            return sum;
        }
    }

    /// <summary>The Durbin-Watson ratio of the residuals from a known design.</summary>
    [MonteCarloTest(Tail.Lower)]
    public static partial class ResidualRatio
    {
        [Simulator]
        private static void Simulate(Span<double> y, ref Rng rng) => Normals(y, ref rng);

        [Statistic]
        private static double Of(ReadOnlySpan<double> y, ReadOnlySpan<double> design)
        {
            Span<double> residuals = stackalloc double[y.Length];
            Stats.Residuals(design, y, residuals);
            double changes = 0;
            for (int t = 1; t < y.Length; t++)
                changes += (residuals[t] - residuals[t - 1]) * (residuals[t] - residuals[t - 1]);
            return changes / Stats.Variance(residuals) / (y.Length - 1);
        }
    }

    [PermutationTest(Shuffle.Groups, Tail.Upper)]
    public static partial class MeanGap
    {
        [Statistic]
        private static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Stats.Mean(x) - Stats.Mean(y);
    }

    /// <summary>The Mann-Whitney count.</summary>
    [PermutationTest(Shuffle.Groups, Tail.Lower)]
    public static partial class Wins
    {
        [Statistic]
        private static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
        {
            double wins = 0;
            foreach (double first in x)
            {
                foreach (double second in y)
                    wins += first > second ? 1.0 : 0.0;
            }

            return wins;
        }
    }
}
