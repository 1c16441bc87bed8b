using static Exacta.Report;

namespace Exacta;

/// <summary>The part of a study that a plot shows, and the wording that all its plots share.</summary>
internal sealed class StudySelection
{
    /// <summary>The standard errors on each side of a 95% interval.</summary>
    public const double Errors = 1.96;

    private readonly StudyResult result;
    private readonly StudyPlotOptions options;

    public StudySelection(StudyResult result, StudyPlotOptions? options)
    {
        (this.result, this.options) = (result, options ??= new());
        Check.Probability(options.Alpha, nameof(options), nameof(options.Alpha));
        if (options.Tests?.Except(result.Tests).FirstOrDefault() is { } unknown)
            throw Check.Invalid(nameof(options), $"The study has no test '{unknown}'. Use some of: {string.Join(", ", result.Tests)}.");
        Tests = [.. (options.Tests ?? result.Tests).Distinct()];
        if (Tests.Count == 0)
            throw Check.Invalid(nameof(result), $"There is no test to draw. Add one to the study, and leave it in Tests.");
        if (options.SizeCorrected && !HasNulls)
            throw Check.Invalid(nameof(options), $"SizeCorrected needs each design's null. Build the study with WithNull.");
    }

    public IReadOnlyList<string> Tests { get; }

    public string Name => result.Name;

    public double Alpha => options.Alpha;

    public int Replications => result.Replications;

    public bool HasNulls => result.Cells.Any(cell => cell.Null is not null);

    public string PowerName => options.SizeCorrected ? "Size-corrected power" : HasNulls ? "Power" : "Rejection rate";

    public static Interval Bar(StudyEstimate rate) => (Math.Max(0, rate.Value - Errors * rate.StandardError), Math.Min(1, rate.Value + Errors * rate.StandardError));

    /// <summary>For each design to show, the cell of each test. Unless the options name designs, they are the nulls, the others, or all.</summary>
    public StudyCell[][] Designs(bool? nulls)
    {
        IEnumerable<object> designs = options.Designs
            ?? result.Cells.Where(cell => cell.Name == Tests[0] && (nulls is null || !HasNulls || cell.IsNull == nulls)).Select(object (cell) => cell.Label);
        StudyCell[][] rows = [.. designs.Select(design => Tests.Select(test => result[design, test]).ToArray()).DistinctBy(row => row[0])];
        return rows.Length > 0 ? rows : throw Check.Invalid(nameof(result), $"There is no design to draw: {(options.Designs is null ? "every design is a null. Use Plot.Size" : "Designs is empty. Name some")}.");
    }

    /// <summary>A test has the same ink in every plot of a study, whichever others are shown.</summary>
    public Ink InkOf(StudyCell cell) => Ink.Series(result.Tests.ToList().IndexOf(cell.Name));

    public static string LabelOf(StudyCell cell) => cell.IsWarpSpeed ? cell.Name + " (warp speed)" : cell.Name;

    public StudyEstimate Power(StudyCell cell) => options.SizeCorrected ? cell.SizeCorrectedPower(Alpha) : cell.RejectionRate(Alpha);

    public string Caption(StudyCell[][] rows, string detail)
    {
        int failures = rows.Sum(row => row.Sum(cell => cell.Failures));
        return $"{Wording.Count(Replications)} replications of each design{detail}"
            + (failures > 0 ? $" The rates leave out {Wording.Count(failures)} failed runs of a test." : "");
    }

    public string BarsCaption(StudyCell[][] rows) => Caption(rows, $", at level {Number(Alpha)}. Bars reach {Number(Errors)} standard errors each way.");

    /// <summary>How far the rejection rate of an exact test strays from its level, 19 times in 20.</summary>
    public double Noise(double level) => Errors * Math.Sqrt(level * (1 - level) / Replications);
}
