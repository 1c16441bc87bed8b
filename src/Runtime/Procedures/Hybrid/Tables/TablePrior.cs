namespace Exacta;

/// <summary>What a table says of the critical value at fixed sample sizes, as the level varies.</summary>
internal sealed class TablePrior
{
    // With fewer, the fit passes through every tabulated value and its residuals say nothing of its error.
    private const int SizesNeeded = 4;

    // Critical values are nearly linear in the normal score of the level, so three levels pin them down.
    private const int LevelsNeeded = 3;

    private readonly CriticalValueTable table;
    private readonly SampleSizes sizes;
    private readonly bool paper;
    private readonly double? givenDeviation;
    private readonly double[][] axes;
    private readonly double[] values;
    private readonly Dictionary<double, CriticalValuePrior> known = [];

    public TablePrior(CriticalValueTable table, SampleSizes sizes, HybridRules rules, double? givenDeviation)
    {
        ArgumentNullException.ThrowIfNull(table);
        if (sizes.N < 1 || sizes.M < 1)
            throw Check.OutOfRange(nameof(sizes), $"'sizes' is {sizes}. A sample size must be 1 or more.");
        if (sizes.M is not null != table.HasTwoSizes)
            throw Check.Invalid(nameof(sizes), $"The table is indexed by {(table.HasTwoSizes ? "two sample sizes" : "one sample size")}, but there is {sizes}. Use a table that matches.");

        (this.table, this.sizes, paper, this.givenDeviation) = (table, sizes, rules == HybridRules.Paper, givenDeviation);
        double[][] cells = [.. table.Entries.Select(cell => Coordinates(cell.Sizes, cell.Alpha))];
        axes = [.. cells[0].Select((_, axis) => cells.Select(cell => cell[axis]).ToArray())];
        values = [.. table.Entries.Select(cell => cell.CriticalValue)];

        foreach ((int axis, int size) in sizes.ToArray().Index())
        {
            int[] tabulated = [.. table.Entries.Select(cell => cell.Sizes.ToArray()[axis]).Distinct()];
            if (tabulated.Length < SizesNeeded && !tabulated.Contains(size) && givenDeviation is null)
                throw TooSmall(axis == 0 ? "n" : "m", tabulated.Length, size, SizesNeeded);
        }

        OutsideSizes = !Surrounds(table.Entries.Select(cell => cell.Sizes).Distinct(), sizes);
    }

    public SampleSizes Sizes => sizes;

    public bool OutsideSizes { get; }

    public Interval Levels => (table.Alphas[0], table.Alphas[^1]);

    /// <summary>Whether the table can give a critical value at every level between its first and its last.</summary>
    public bool SpansLevels => table.Alphas.Count >= (givenDeviation is null ? LevelsNeeded : 2);

    public CriticalValuePrior At(double alpha) => known.TryGetValue(alpha, out CriticalValuePrior prior) ? prior : known[alpha] = Fit(alpha);

    /// <summary>Refuses a table of the other tail, or one headed by 1 - alpha, which would otherwise show only as a conflict.</summary>
    public void CheckSide(Tail tail)
    {
        int rises = table.Entries.Zip(table.Entries.Skip(1))
            .Where(pair => pair.First.Sizes == pair.Second.Sizes)
            .Sum(pair => pair.Second.CriticalValue.CompareTo(pair.First.CriticalValue));
        if (tail == Tail.Lower ? rises < 0 : rises > 0)
        {
            throw Check.Invalid(nameof(table),
                $"The table's critical values {(rises > 0 ? "rise" : "fall")} as alpha grows, so they are not those of Tail.{tail}. Use the other tail, or check that its levels are not 1 - alpha.");
        }
    }

    /// <summary>Whether some tabulated pair lies in each quadrant about the target. Half of a symmetric table does not cover the other half.</summary>
    private static bool Surrounds(IEnumerable<SampleSizes> tabulated, SampleSizes target)
    {
        (int N, int M)[] sides = [.. tabulated.Select(cell => (cell.N.CompareTo(target.N), Nullable.Compare(cell.M, target.M))).Distinct()];
        (int N, int M)[] quadrants = [(-1, -1), (-1, 1), (1, -1), (1, 1)];
        return quadrants.All(quadrant => sides.Any(side => side.N != -quadrant.N && side.M != -quadrant.M));
    }

    private static ArgumentException TooSmall(string axis, int count, double target, int needed) => Check.Invalid("table",
        $"The table has {count} {(count == 1 ? "value" : "values")} of {axis}, too few to show how far to trust it at {axis} = {target}. Give it {needed} or more, or state that error as PriorStandardDeviation.");

    private double[] Coordinates(SampleSizes cell, double alpha) =>
        paper ? [.. cell.ToArray(), alpha] : [.. cell.ToArray().Select(size => Math.Sqrt(size)), Gaussian.UpperPoint(alpha)];

    private CriticalValuePrior Fit(double alpha)
    {
        if (table.Alphas.Count < LevelsNeeded && !table.Alphas.Any(level => Math.Abs(level - alpha) <= 1e-9 * alpha) && givenDeviation is null)
            throw TooSmall(nameof(alpha), table.Alphas.Count, alpha, LevelsNeeded);

        double[] target = Coordinates(sizes, alpha);
        LocalFit fit = new(axes, values, target, degree: 2);
        if (givenDeviation is not null || paper)
            return new(fit.Prediction, givenDeviation ?? Math.Sqrt(fit.VarianceOfWeightedMean));

        // The next degree's disagreement stands for the bias of the fit.
        double bias = new LocalFit(axes, values, target, degree: 3).Prediction - fit.Prediction;
        double ownVariance = table.Entries.Select((cell, i) => fit.Weights[i] * cell.StandardError * cell.StandardError).Sum();
        return new(fit.Prediction, Math.Sqrt(fit.VarianceOfPrediction + bias * bias + ownVariance));
    }
}
