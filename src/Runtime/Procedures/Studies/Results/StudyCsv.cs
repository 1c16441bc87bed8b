using System.Globalization;
using System.Text;

namespace Exacta;

/// <summary>A study's result with one figure on each line, the shape that pivot tables and plotting libraries take.</summary>
internal static class StudyCsv
{
    public static string Of(StudyResult result)
    {
        StringBuilder csv = new("design,name,quantity,level,value,standard_error,completed,failures\n");
        foreach (StudyCell cell in result.Cells)
        {
            string prefix = cell.IsWarpSpeed ? "warp_speed_" : "";
            foreach (double alpha in result.Alphas)
            {
                Line(cell, prefix + "rejection_rate", alpha, cell.RejectionRate(alpha));
                if (cell.IsNull)
                    Line(cell, prefix + "error_in_rejection_probability", alpha, cell.ErrorInRejectionProbability(alpha));
                else if (cell.Null is not null)
                    Line(cell, prefix + "size_corrected_power", alpha, cell.SizeCorrectedPower(alpha));
            }
        }

        foreach (StudyMeasure measure in result.Measures)
        {
            Line(measure, "mean", double.NaN, measure.Mean);
            Line(measure, "root_mean_square", double.NaN, measure.RootMeanSquare);
        }

        return csv.ToString();

        void Line(StudyOutcome outcome, string quantity, double alpha, StudyEstimate estimate) => csv.Append(
            CultureInfo.InvariantCulture,
            $"{Text(outcome.Label)},{Text(outcome.Name)},{quantity},{Number(alpha)},{Number(estimate.Value)},{Number(estimate.StandardError)},{outcome.Completed},{outcome.Failures}\n");
    }

    private static string Number(double value) => double.IsNaN(value) ? "" : value.ToString(CultureInfo.InvariantCulture);

    private static string Text(string text)
    {
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.Any(",;\"\r\n\t".Contains) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
