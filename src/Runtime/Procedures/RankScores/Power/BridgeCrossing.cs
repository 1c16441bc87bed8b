namespace Exacta;

/// <summary>
/// The chance that a Brownian bridge plus a drift leaves a strip. The density of the paths that are still inside is carried
/// forward on a grid; within each step the drift is taken as linear, for which the chance of touching a wall is known.
/// </summary>
internal static class BridgeCrossing
{
    private const int Steps = 256;

    // Grid points per standard deviation of one step, and the deviations beyond which a step has no chance.
    private const int Resolution = 3, Reach = 8;

    /// <summary>The chance of leaving, to about 1e-5. The drift vanishes at both ends; the floor may be minus infinity.</summary>
    public static double Chance(Func<double, double> drift, double floor, double ceiling)
    {
        double[] path = [0, .. Enumerable.Range(1, Steps - 1).Select(step => drift((double)step / Steps)), 0];

        // A bridge strays by more than this with chance exp(-40), and none climbs back against a far greater drift.
        const double stray = 4.5;
        if (path.Max() > ceiling + stray || path.Min() < floor - stray)
            return 1;
        if (path.Min() < -20 * stray)
            return 0;
        floor = Math.Max(floor, path.Min() - stray);

        double deviation = 1 / Math.Sqrt(Steps);
        int cells = (int)Math.Ceiling((ceiling - floor) / deviation * Resolution);
        double gap = (ceiling - floor) / cells;
        double Transition(double from, double to, int step) =>
            Gaussian.Density((to - from - (path[step] - path[step - 1])) / deviation) / deviation
            * Misses((ceiling - from) * (ceiling - to)) * Misses((from - floor) * (to - floor));

        double[] inside = [.. Enumerable.Range(0, cells + 1).Select(i => Transition(0, floor + i * gap, 1))], next = new double[cells + 1];
        for (int step = 2; step < Steps; step++)
        {
            int shift = (int)Math.Round((path[step] - path[step - 1]) / gap);
            Array.Clear(next);
            for (int from = 1; from < cells; from++)
            {
                if (inside[from] < 1e-14)
                    continue;
                for (int to = Math.Max(1, from + shift - Reach * Resolution); to < Math.Min(cells, from + shift + Reach * Resolution); to++)
                    next[to] += inside[from] * gap * Transition(floor + from * gap, floor + to * gap, step);
            }

            (inside, next) = (next, inside);
        }

        // A bridge is a Brownian motion that is known to end at zero.
        double atZero = inside.Select((density, i) => density * gap * Transition(floor + i * gap, 0, Steps)).Sum();
        return Math.Clamp(1 - atZero / Gaussian.Density(0), 0, 1);
    }

    // The chance that one step misses a wall, from the product of the distances of its ends.
    private static double Misses(double distances) => distances * Steps > 20 ? 1 : 1 - Math.Exp(-2 * Steps * distances);
}
