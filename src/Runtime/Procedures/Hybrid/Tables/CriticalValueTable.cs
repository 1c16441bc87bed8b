using System.Globalization;

namespace Exacta;

/// <summary>Critical values over one or two sample sizes and the level. The grid may have gaps.</summary>
public sealed partial class CriticalValueTable
{
    internal const int MaxEntries = 1_000_000;

    /// <summary>Makes a table from its cells, in any order.</summary>
    /// <param name="entries">Up to a million cells, all with one size or all with two. No two may share their sizes and level.</param>
    /// <param name="standardError">The error in every critical value, from simulation or rounding. It replaces the cells' own.</param>
    /// <exception cref="ArgumentException">There are no cells, or one is out of range or repeated.</exception>
    public CriticalValueTable(IEnumerable<CriticalValueEntry> entries, double? standardError = null)
        : this(entries, standardError, (index, fault) => Check.Invalid(nameof(entries), $"Entry {index} {fault}"))
    {
    }

    internal CriticalValueTable(IEnumerable<CriticalValueEntry> entries, double? standardError, Func<int, string, Exception> refuse)
    {
        ArgumentNullException.ThrowIfNull(entries);
        if (standardError is { } error && !IsError(error))
            throw Check.OutOfRange(nameof(standardError), $"standardError is {error}. Use zero or a positive number.");

        CriticalValueEntry[] cells = [.. entries.Take(MaxEntries + 1).Select(cell => cell with { StandardError = standardError ?? cell.StandardError })];
        if (cells.Length == 0)
            throw Check.Invalid(nameof(entries), $"'entries' is empty. Pass at least one critical value.");

        HasTwoSizes = cells[0].Sizes.M is not null;
        HashSet<(SampleSizes, double)> seen = [];
        for (int i = 0; i < cells.Length; i++)
        {
            if (Fault(cells[i], seen) is { } fault)
                throw refuse(i, fault.ToString(CultureInfo.InvariantCulture));
        }

        // One order, whatever the source, so that a table gives one answer to the last bit.
        Entries = [.. cells.OrderBy(cell => (cell.Sizes.N, cell.Sizes.M, cell.Alpha))];
        Alphas = [.. cells.Select(cell => cell.Alpha).Distinct().Order()];
    }

    /// <summary>The cells, in order of their sizes and then their level.</summary>
    public IReadOnlyList<CriticalValueEntry> Entries { get; }

    /// <summary>Whether the table is indexed by two sample sizes.</summary>
    public bool HasTwoSizes { get; }

    /// <summary>The tabulated levels, in rising order.</summary>
    public IReadOnlyList<double> Alphas { get; }

    /// <summary>Makes a table over one sample size, laid out as it is printed.</summary>
    /// <param name="sizes">The size of each row.</param>
    /// <param name="alphas">The level of each column.</param>
    /// <param name="criticalValues">A row for each size and a column for each level.</param>
    /// <param name="standardError">The error in every critical value, from simulation or rounding.</param>
    /// <exception cref="ArgumentException">The shapes disagree, or a value is out of range or repeated.</exception>
    public static CriticalValueTable FromGrid(IReadOnlyList<int> sizes, IReadOnlyList<double> alphas, double[,] criticalValues, double standardError = 0)
    {
        ArgumentNullException.ThrowIfNull(sizes);
        ArgumentNullException.ThrowIfNull(alphas);
        ArgumentNullException.ThrowIfNull(criticalValues);
        if (criticalValues.Length == 0 || criticalValues.GetLength(0) != sizes.Count || criticalValues.GetLength(1) != alphas.Count)
        {
            throw Check.Invalid(nameof(criticalValues),
                $"'criticalValues' is {criticalValues.GetLength(0)} by {criticalValues.GetLength(1)}, for {sizes.Count} sizes and {alphas.Count} levels. Give it a row for each size and a column for each level, at least one of each.");
        }

        return new(
            sizes.SelectMany((n, row) => alphas.Select((alpha, column) => new CriticalValueEntry(n, alpha, criticalValues[row, column]))),
            standardError,
            (index, fault) => Check.Invalid(nameof(criticalValues), $"Cell [{index / alphas.Count}, {index % alphas.Count}] {fault}"));
    }

    /// <summary>The table with (m, n) added wherever only (n, m) is given, for a statistic that treats its two samples alike.</summary>
    /// <exception cref="InvalidOperationException">The table has one size.</exception>
    public CriticalValueTable Mirrored() => HasTwoSizes
        ? new(Entries.Concat(Entries.Select(cell => cell with { Sizes = (cell.Sizes.M!.Value, cell.Sizes.N) })).DistinctBy(cell => (cell.Sizes, cell.Alpha)))
        : throw new InvalidOperationException("Only a table over two sample sizes can be mirrored.");

    /// <summary>What the table alone says of a critical value, by a local polynomial fit.</summary>
    /// <param name="sizes">The sample size, or both sizes.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="rules">Which fit to use.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or the table is too small to show the fit's error.</exception>
    public CriticalValuePrior Prior(SampleSizes sizes, double alpha = 0.05, HybridRules rules = HybridRules.Recommended)
    {
        Check.Probability(alpha);
        Check.Defined(rules);
        return new TablePrior(this, sizes, rules, null).At(alpha);
    }

    /// <summary>The table as it would be printed: a row for each size and a column for each level.</summary>
    public override string ToString()
    {
        Report report = new("Critical values");
        report.Row("alpha", Columns(Alphas.Select(Report.Number)));
        foreach (IGrouping<SampleSizes, CriticalValueEntry> row in Entries.GroupBy(cell => cell.Sizes))
        {
            Dictionary<double, string> cells = row.ToDictionary(cell => cell.Alpha, cell => Report.Number(cell.CriticalValue));
            report.Row(row.Key.ToString(), Columns(Alphas.Select(alpha => cells.GetValueOrDefault(alpha, "-"))));
        }

        return report.ToString();

        static string Columns(IEnumerable<string> cells) => string.Join(' ', cells.Select(cell => cell.PadLeft(8)));
    }

    private static bool IsError(double value) => value >= 0 && double.IsFinite(value);

    private FormattableString? Fault(CriticalValueEntry cell, HashSet<(SampleSizes, double)> seen)
    {
        if (seen.Count == MaxEntries)
            return $"is past the limit of {MaxEntries:N0} critical values. Keep the part of the table near the sizes that you need.";
        if (cell.Sizes.N < 1 || cell.Sizes.M < 1)
            return $"has {cell.Sizes}. A sample size must be 1 or more.";
        if (cell.Sizes.M is not null != HasTwoSizes)
            return $"has {cell.Sizes}, unlike the first. Give a second size everywhere or nowhere.";
        if (!(cell.Alpha > 0 && cell.Alpha < 1))
            return $"has alpha {cell.Alpha}. Use a level strictly between 0 and 1, such as 0.05 for 5%.";
        if (!double.IsFinite(cell.CriticalValue))
            return $"has the critical value {cell.CriticalValue}. Leave out the cells that are missing.";
        if (!IsError(cell.StandardError))
            return $"has the standard error {cell.StandardError}. Use zero or a positive number.";
        if (!seen.Add((cell.Sizes, cell.Alpha)))
            return $"repeats {cell.Sizes} at alpha {cell.Alpha}. Keep one of the two; a second sample size belongs in 'm'.";
        return null;
    }
}
