using Exacta.CompilerServices;

namespace Exacta;

/// <summary>A user's density on a grid that is even near its centre and geometric in its tails, with what the trapezoid rule makes of it.</summary>
internal sealed class DensityTable
{
    private const int Cells = 1 << 17;

    private readonly double[] points = new double[Cells + 1], heights = new double[Cells + 1], levels = new double[Cells + 1];
    private double mean, deviation;

    private DensityTable(Func<double, double> density, double centre, double scale, double reach)
    {
        for (int i = 0; i <= Cells; i++)
        {
            points[i] = centre + scale * ScalarMath.Sinh(reach * (2.0 * i / Cells - 1));
            double height = density(points[i]);
            if (height < 0 || double.IsInfinity(height))
                throw Check.Invalid(nameof(density), $"'density' is {height} at {points[i]}. Return a finite value that is zero or more.");

            // Textbook formulas overflow to NaN far out in a tail. One inside the support shows up as a jump.
            heights[i] = double.IsNaN(height) ? 0 : height;
            levels[i] = i == 0 ? 0 : levels[i - 1] + (heights[i - 1] + heights[i]) / 2 * (points[i] - points[i - 1]);
        }

        double mass = levels[Cells];
        if (!(mass > 0 && double.IsFinite(mass)))
            throw Check.Invalid(nameof(density), $"'density' has no mass that could be found. Move its centre near zero: location and scale do not matter.");
        for (int i = 0; i <= Cells; i++)
            (heights[i], levels[i]) = (heights[i] / mass, levels[i] / mass);
    }

    /// <summary>The Fisher information for location, times the variance.</summary>
    public double Information { get; private set; }

    public static DensityTable Of(Func<double, double> density)
    {
        // The first grid spans sizes from 1e-15 to 1e15, only to find where the mass is.
        DensityTable rough = new(density, 0, 1e-15, 70);
        double Quartile(int which) => rough.Interpolate(rough.points, which / 4.0);
        DensityTable table = new(density, Quartile(2), Quartile(3) - Quartile(1), 24);

        table.mean = table.Expect(x => x, 0);
        double SquaredGap(double x) => (x - table.mean) * (x - table.mean);
        double variance = table.Expect(SquaredGap, 0);
        if (!(table.Expect(SquaredGap, Cells / 16) > 0.999 * variance))
            throw Check.Invalid(nameof(density), $"'density' has no finite variance, which the theory of these tests needs. Use a law with lighter tails.");

        // Across a jump, the information doubles each time that the grid is halved.
        double information = table.RawInformation(1);
        if (!(information < 1.003 * table.RawInformation(4)))
            throw Check.Invalid(nameof(density), $"'density' jumps or ends abruptly, so its Fisher information is not finite. Use a density that falls smoothly to zero.");
        (table.deviation, table.Information) = (Math.Sqrt(variance), information * variance);
        return table;
    }

    /// <summary>The density at the quantile of a level, for the law scaled to variance 1.</summary>
    public double DensityAtQuantile(double level) => deviation * Interpolate(heights, level);

    /// <summary>A quantile of the law moved to mean 0 and variance 1.</summary>
    public double StandardQuantile(double level) => (Interpolate(points, level) - mean) / deviation;

    private double Interpolate(double[] values, double level)
    {
        int found = Array.BinarySearch(levels, level);
        if (found >= 0)
            return values[found];
        int above = ~found;
        return values[above - 1] + (values[above] - values[above - 1]) * ((level - levels[above - 1]) / (levels[above] - levels[above - 1]));
    }

    private double Expect(Func<double, double> function, int cellsLeftOut)
    {
        double sum = 0;
        for (int i = cellsLeftOut + 1; i < Cells - cellsLeftOut; i++)
            sum += function(points[i]) * heights[i] * (points[i + 1] - points[i - 1]) / 2;
        return sum;
    }

    // Four times the squared slope of the density's square root, which needs no division by a density that may be zero.
    private double RawInformation(int step)
    {
        double sum = 0;
        for (int i = step; i <= Cells; i += step)
        {
            double rise = Math.Sqrt(heights[i]) - Math.Sqrt(heights[i - step]);
            sum += 4 * rise * rise / (points[i] - points[i - step]);
        }

        return sum;
    }
}
