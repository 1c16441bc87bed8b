using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Estimates the acceleration of a BCa interval: a sixth of the skewness of the rows' influence (Efron, 1987).</summary>
/// <param name="kernel">The statistic.</param>
/// <param name="data">The samples: columns of the strata's rows, or one pooled column.</param>
/// <param name="strata">The sets of rows that are resampled apart.</param>
/// <param name="keepsLengths">
/// Whether a row is overwritten by its stratum's first, not left out. The statistic may read labels by position, and
/// leaving rows out would misalign them.
/// </param>
internal sealed class Jackknife(Kernel kernel, SampleSet data, Strata strata, bool keepsLengths)
{
    // Past this many rows they are left out in random groups, which keeps the time linear. That adds a standard error of
    // about 0.4 / Groups to the acceleration (more under heavy tails), far less than the bootstrap's own noise.
    private const int Groups = 2000, FewestGroups = 32;

    /// <returns>Null if the statistic is undefined without some row, or no row moves it by more than the tolerance.</returns>
    public double? Acceleration(double tolerance, RunSettings settings)
    {
        // Of very many small strata, every so many stands for those in between.
        long smallRows = 0;
        for (int stratum = 0; stratum < strata.Count; stratum++)
            smallRows += GroupsIn(stratum) <= FewestGroups ? GroupsIn(stratum) : 0;
        int thinning = (int)Math.Max(1, smallRows / Groups), small = 0;

        List<(double Influence, int Weight)> parts = [];
        for (int stratum = 0; stratum < strata.Count; stratum++)
        {
            int weight = GroupsIn(stratum) <= FewestGroups ? thinning : 1;
            if (Size(stratum) < 2 || (weight > 1 && small++ % thinning != 0))
                continue;

            RunSettings stage = settings.Stage((double)strata.Bounds[stratum] / strata.Rows.Length, (double)strata.Bounds[stratum + 1] / strata.Rows.Length);
            parts.AddRange(Influences(stratum, stage).Select(influence => (influence, weight)));
        }

        // The tolerance is for sums of all the rows, and one row's influence may be rightly smaller, so only their total is judged.
        double scale = parts.Aggregate(0.0, (largest, part) => Math.Max(largest, Math.Abs(part.Influence)));
        if (!(scale > 0 && double.IsFinite(scale)))
            return null;
        double squares = 0, cubes = 0;
        foreach ((double influence, int weight) in parts)
        {
            double scaled = influence / scale;
            squares += weight * scaled * scaled;
            cubes += weight * scaled * scaled * scaled;
        }

        return scale * Math.Sqrt(squares) > tolerance ? cubes / (6 * squares * Math.Sqrt(squares)) : null;
    }

    private int Size(int stratum) => strata.Bounds[stratum + 1] - strata.Bounds[stratum];

    private int GroupsIn(int stratum) =>
        (int)Math.Min(Size(stratum), Math.Max(FewestGroups, (long)Groups * Size(stratum) / strata.Rows.Length));

    private IEnumerable<double> Influences(int stratum, RunSettings settings)
    {
        int size = Size(stratum), groupSize = (size - 1) / GroupsIn(stratum) + 1;
        int[] rows = strata.Rows[strata.Bounds[stratum]..strata.Bounds[stratum + 1]];
        int donor = rows[0];
        Rng rng = Sampler.CheckKey.Stream(stratum);
        for (int i = 1; groupSize > 1 && i < size; i++)
        {
            int other = rng.Next(i + 1);
            (rows[i], rows[other]) = (rows[other], rows[i]);
        }

        // The rows belong to every sample if those are columns, and otherwise to the one that holds this stratum.
        int[] bounds = new int[data.Bounds.Length];
        int?[] firstRows = new int?[data.Count];
        for (int i = 0; i < data.Count; i++)
        {
            firstRows[i] = strata.Rows.Length < data.Values.Length ? 0 : donor >= data.Bounds[i] && donor < data.Bounds[i + 1] ? data.Bounds[i] : null;
            bounds[i + 1] = bounds[i] + data.LengthOf(i) - (keepsLengths || firstRows[i] is null ? 0 : groupSize);
        }

        JackknifeSampler sampler = new(bounds, data, firstRows, rows, groupSize, keepsLengths ? donor : null);
        using Simulation simulation = new(kernel, sampler, settings);
        double[] values = new double[(size - 1) / groupSize + 1];
        ParallelLoop.For(values.Length, simulation.Width, simulation.Settings, (thread, start, end) =>
            simulation[thread].EvaluateOrNaN(sampler, start, values.AsSpan((int)start..(int)end)));

        double mean = values[0] + values.Average(value => value - values[0]), share = keepsLengths ? 1 : (double)(size - groupSize) / size;
        return values.Select(value => share * (mean - value));
    }
}
