using static Exacta.Report;

namespace Exacta;

/// <summary>A study's rejection rates, in a row for each design. It suits any grid, since it needs no number from the designs.</summary>
internal static class StudyPictures
{
    private const int MostRates = 1000;

    public static Figure Size(StudySelection study)
    {
        StudyCell[][] rows = study.Designs(nulls: true);
        double noise = study.Noise(study.Alpha);
        Panel panel = Rates(study, rows, cell => cell.RejectionRate(study.Alpha), "Rejection rate", Math.Max(2 * study.Alpha, study.Alpha + noise));
        panel.Band("Where an exact test falls 19 times in 20", Ink.CoolShade, (study.Alpha - noise, study.Alpha + noise));
        return Finish("Size", study, rows, panel);
    }

    public static Figure Power(StudySelection study)
    {
        StudyCell[][] rows = study.Designs(nulls: false);
        return Finish(study.PowerName, study, rows, Rates(study, rows, study.Power, study.PowerName, 2 * study.Alpha));
    }

    private static Figure Finish(string subject, StudySelection study, StudyCell[][] rows, Panel panel) =>
        new($"{subject}: {study.Name}", study.BarsCaption(rows), panel) { PanelHeight = Math.Max(180, 70 + rows.Length * (16 + 8 * study.Tests.Count)) };

    private static Panel Rates(StudySelection study, StudyCell[][] rows, Func<StudyCell, StudyEstimate> rateOf, string label, double least)
    {
        int tests = study.Tests.Count;
        if (rows.Length * tests > MostRates)
            throw Check.Invalid("options", $"A plot holds at most {MostRates} rates, and there are {rows.Length * tests}. Choose some with Designs or Tests.");

        StudyEstimate[][] rates = [.. rows.Select(row => row.Select(rateOf).ToArray())];
        double end = Math.Min(1, rates.SelectMany(row => row).Select(rate => StudySelection.Bar(rate).High).Where(double.IsFinite).Append(least).Max());
        Panel panel = new(new(label, (-0.015 * end, 1.03 * end)), new("Design", (0.5 - rows.Length, 0.5)) { Categories = [.. rows.Select(row => row[0].Label)] });
        for (int row = 1; row < rows.Length; row++)
            panel.Horizontal(null, new(Ink.Grey, 0.4), 0.5 - row);
        panel.Vertical($"Level {Number(study.Alpha)}", Ink.Guide, study.Alpha);
        for (int test = 0; test < tests; test++)
        {
            Ink ink = study.InkOf(rows[0][test]) with { Dashes = null };
            double offset = ((tests - 1) / 2.0 - test) / (tests + 2);
            (StudyEstimate Rate, double Y)[] points = [.. rates.Select((row, index) => (row[test], offset - index))];
            panel.Line(null, new(ink.Colour, 1.4), points.SelectMany(point =>
                new[] { (StudySelection.Bar(point.Rate).Low, point.Y), (StudySelection.Bar(point.Rate).High, point.Y), (double.NaN, double.NaN) }));
            panel.Line(StudySelection.LabelOf(rows[0][test]), ink with { Width = 0 }, points.Select(point => (point.Rate.Value, point.Y)));
        }

        return panel;
    }
}
