namespace Exacta;

/// <summary>
/// The Jacobian of the restrictions by extrapolated central differences. Steps start from each parameter's standard error
/// and shrink until the estimates agree, so neither the units nor a pole nearby spoil them, as they do a fixed step.
/// </summary>
internal static class NumericalJacobian
{
    private const int MaxShrinks = 20;

    public static double[,] Of(Func<double[], double[]> function, int count, double[] point, Func<int, double> standardError)
    {
        double[,] jacobian = new double[count, point.Length];
        for (int j = 0; j < point.Length; j++)
        {
            // A parameter that does not vary adds nothing, whatever its derivative.
            if (standardError(j) == 0)
                continue;

            double step = Math.Max(standardError(j) / 16, 1e-6 * Math.Abs(point[j]));
            List<double[]> slopes = [];
            for (int i = 0; i < count; i++)
            {
                jacobian[i, j] = Limit(shrinks =>
                {
                    if (shrinks == slopes.Count)
                        slopes.Add(Difference(function, point, j, Math.ScaleB(step, -2 * shrinks)));
                    return slopes[shrinks][i];
                });
                if (!double.IsFinite(jacobian[i, j]))
                {
                    throw Check.Invalid("restrictions",
                        $"Restriction {i} has no finite derivative in parameter {j} at {point[j]}. Rewrite it, or pass 'jacobian'.");
                }
            }
        }

        return jacobian;
    }

    private static double[] Difference(Func<double[], double[]> function, double[] point, int index, double step)
    {
        double[] above = [.. point], below = [.. point];
        double width = (above[index] += step) - (below[index] -= step);

        // The copy is for a function that returns the same array each time.
        double[] high = [.. function(above)];
        return [.. high.Zip(function(below), (up, down) => (up - down) / width)];
    }

    /// <summary>The value on which a sequence of differences settles, each with a quarter of the step before it.</summary>
    private static double Limit(Func<int, double> slope)
    {
        double coarse = slope(0), previous = double.NaN, best = double.NaN, bestChange = 1e-3;
        for (int shrinks = 1; shrinks <= MaxShrinks; shrinks++)
        {
            double fine = slope(shrinks), estimate = fine + (fine - coarse) / 15;
            double change = estimate == previous ? 0 : Math.Abs(estimate / previous - 1);
            if (change < bestChange)
                (best, bestChange) = (estimate, change);
            else if (bestChange < 1e-3)
                break;
            else if (!double.IsFinite(best))
                best = estimate;

            if (bestChange < 1e-10)
                break;
            (coarse, previous) = (fine, estimate);
        }

        return best;
    }
}
