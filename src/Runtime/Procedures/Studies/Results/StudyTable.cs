using System.Globalization;
using System.Text;

namespace Exacta;

/// <summary>A study's result as aligned text: one table for each quantity, with a line for each design and test.</summary>
internal static class StudyTable
{
    // Enough to see what goes wrong, without burying the table when a test fails everywhere.
    private const int MostWarnings = 12;

    public static string Of(StudyResult result)
    {
        StringBuilder text = new();
        text.Append(CultureInfo.InvariantCulture, $"{result.Name}: {result.Replications} replications, seed {result.Seed}; standard errors in brackets");

        // The last digit shown is about as large as the standard error of a rate near 5%.
        string format = result.Replications switch { < 5_000 => "0.000", < 500_000 => "0.0000", _ => "0.00000" };
        Rates("Rejection rate", result.Cells, (cell, alpha) => cell.RejectionRate(alpha), format);
        Rates("Error in rejection probability", result.Cells.Where(cell => cell.IsNull), (cell, alpha) => cell.ErrorInRejectionProbability(alpha), $"+{format};-{format};+{format}");
        Rates("Size-corrected power", result.Cells.Where(cell => cell is { Null: not null, IsNull: false }), (cell, alpha) => cell.SizeCorrectedPower(alpha), format);
        Append(text, "Measures", ["measure", "mean", "root mean square"], result.Measures, measure => [measure.Name, measure.Mean.ToString(), measure.RootMeanSquare.ToString()]);

        if (result.Warnings.Count > 0)
            text.AppendLine();
        foreach (string warning in result.Warnings.Where((warning, i) => i < MostWarnings || warning == WarpSpeed.Caveat))
            text.AppendLine().Append("Warning: ").Append(warning);
        if (result.Warnings.Count > MostWarnings)
            text.AppendLine().Append(CultureInfo.InvariantCulture, $"Warnings lists all {result.Warnings.Count}.");
        return text.ToString();

        void Rates(string title, IEnumerable<StudyCell> cells, Func<StudyCell, double, StudyEstimate> figure, string valueFormat) => Append(
            text,
            title,
            ["test", .. result.Alphas.Select(alpha => $"at {Report.Number(100 * alpha)}%")],
            [.. cells],
            cell => [cell.IsWarpSpeed ? cell.Name + " (warp-speed)" : cell.Name, .. result.Alphas.Select(alpha => Show(figure(cell, alpha), valueFormat))]);

        string Show(StudyEstimate estimate, string valueFormat) => double.IsNaN(estimate.Value)
            ? "none"
            : $"{estimate.Value.ToString(valueFormat, CultureInfo.InvariantCulture)} ({estimate.StandardError.ToString(format, CultureInfo.InvariantCulture)})";
    }

    private static void Append<T>(StringBuilder text, string title, string[] headings, IReadOnlyList<T> outcomes, Func<T, string[]> figures)
        where T : StudyOutcome
    {
        if (outcomes.Count == 0)
            return;

        List<string[]> rows = [["design", .. headings, "failed"]];
        for (int i = 0; i < outcomes.Count; i++)
        {
            T outcome = outcomes[i];
            rows.Add([i > 0 && outcomes[i - 1].Label == outcome.Label ? "" : outcome.Label, .. figures(outcome), outcome.Failures.ToString(CultureInfo.InvariantCulture)]);
        }

        int columns = rows[0].Length - (outcomes.Any(outcome => outcome.Failures > 0) ? 0 : 1);
        int[] widths = [.. Enumerable.Range(0, columns).Select(column => rows.Max(row => row[column].Length))];
        text.AppendLine().AppendLine().Append(title);
        foreach (string[] row in rows)
        {
            text.AppendLine();
            for (int column = 0; column < columns; column++)
                text.Append("  ").Append(column < 2 ? row[column].PadRight(widths[column]) : row[column].PadLeft(widths[column]));
        }
    }
}
