using MathNet.Numerics.RootFinding;

namespace Exacta;

/// <summary>Roots of functions of one variable.</summary>
internal static class Root
{
    /// <summary>A root between two points at which the signs differ, to the last bits unless a tolerance is given.</summary>
    public static double Between(Func<double, double> function, double low, double high, double tolerance = 1e-300)
    {
        // Math.NET reports failure when the bracket stops shrinking, which at full precision is success.
        Brent.TryFindRoot(function, low, high, tolerance, 2000, out double root);
        return root;
    }

    /// <summary>
    /// The positive root of a rising function, bracketed outward from a guess. It is infinite if it lies beyond
    /// <paramref name="limit"/>, and zero if the function is not negative near zero.
    /// </summary>
    public static double OfRising(Func<double, double> function, double guess, double limit)
    {
        double low = Math.Min(guess, limit), high = low;
        if (function(low) < 0)
        {
            double factor = 1.25;
            do
            {
                if (high == limit)
                    return double.PositiveInfinity;
                (low, high, factor) = (high, Math.Min(high * factor, limit), Math.Min(factor * factor, 16));
            }
            while (function(high) < 0);
        }
        else
        {
            double factor = 1.25;
            do
            {
                if (low < 1e-300)
                    return 0;
                (low, high, factor) = (low / factor, low, Math.Min(factor * factor, 16));
            }
            while (function(low) >= 0);
        }

        return Between(function, low, high, 1e-15 * Math.Min(low, 1));
    }
}
