using OxyPlot;
using static Exacta.Report;

namespace Exacta;

/// <summary>A study's rejection rates as a curve for each test.</summary>
internal static class StudyCurves
{
    private const int MostPanels = 24, LevelSteps = 20;
    private const double HighestLevel = 0.2;

    public static Figure Power<TDesign>(StudySelection study, Func<TDesign, double> against, Func<TDesign, string>? panel)
    {
        StudyCell[][] rows = study.Designs(nulls: null);
        TDesign Design(StudyCell[] row) => row[0].Design is TDesign design ? design
            : throw Check.Invalid(nameof(against), $"The designs are of type {row[0].Design.GetType().Name}, not {typeof(TDesign).Name}. Give a function of the study's own type.");
        double Place(StudyCell[] row) => against(Design(row)) is var place && Scale.Holds(place) ? place
            : throw Check.Invalid(nameof(against), $"The design '{row[0].Label}' has the place {place} on the axis. Give each a finite one, or leave it out with Designs.");

        Scale x = new("Design", Scale.Around(rows.Select(Place))) { IsWhole = rows.Select(Place).All(double.IsInteger) };
        List<Panel> panels = [];
        foreach (IGrouping<string?, StudyCell[]> group in Few([.. rows.GroupBy(row => panel?.Invoke(Design(row)))]))
        {
            if (group.GroupBy(Place).FirstOrDefault(same => same.Count() > 1)?.ToArray() is { } twins)
                throw Check.Invalid(nameof(panel), $"The designs '{twins[0][0].Label}' and '{twins[1][0].Label}' have the same place on the axis. Give them different panels.");

            Panel drawn = new(x, new(study.PowerName, (-0.02, 1.03))) { Title = group.Key };
            drawn.Horizontal($"Level {Number(study.Alpha)}", Ink.Guide, study.Alpha);
            foreach ((int test, StudyCell first) in group.First().Index())
            {
                (double X, StudyEstimate Rate)[] points = [.. group.OrderBy(Place).Select(row => (Place(row), study.Power(row[test])))];
                drawn.Line(null, new(study.InkOf(first).Colour, 1.2), points.SelectMany(point =>
                    new[] { (point.X, StudySelection.Bar(point.Rate).Low), (point.X, StudySelection.Bar(point.Rate).High), (double.NaN, double.NaN) }));
                drawn.Line(StudySelection.LabelOf(first), study.InkOf(first), points.Select(point => (point.X, point.Rate.Value)));
            }

            panels.Add(drawn);
        }

        return new($"{study.PowerName}: {study.Name}", study.BarsCaption(rows), panels);
    }

    public static Figure SizeError(StudySelection study)
    {
        StudyCell[][] rows = Few(study.Designs(nulls: true));
        double[] levels = [.. Enumerable.Range(0, LevelSteps + 1).Select(step => HighestLevel * step / LevelSteps)];
        double[][][] errors = [.. rows.Select(row => row.Select(cell => levels.Select(level => cell.ErrorInRejectionProbability(level).Value).ToArray()).ToArray())];
        double noise = study.Noise(HighestLevel);
        Scale y = new("Rejection rate less level", Scale.Around([.. errors.SelectMany(row => row).SelectMany(curve => curve), -noise, noise], 0.06));

        List<Panel> panels = [];
        foreach ((StudyCell[] row, double[][] curves) in rows.Zip(errors))
        {
            Panel panel = new(new("Level", (0, HighestLevel)), y) { Title = row[0].Label };
            panel.Horizontal(null, new(Ink.Grey, 0.8), 0);
            foreach ((StudyCell cell, double[] curve) in row.Zip(curves))
                panel.Line(StudySelection.LabelOf(cell), study.InkOf(cell) with { Marker = MarkerType.None }, levels.Zip(curve));
            panel.Shade("Where an exact test falls 19 times in 20", Ink.CoolShade,
                [.. levels.Select(level => (level, study.Noise(level))), .. Enumerable.Reverse(levels).Select(level => (level, -study.Noise(level)))]);
            panels.Add(panel);
        }

        return new($"Error in rejection probability: {study.Name}", study.Caption(rows, ". A test above zero rejects too often."), panels);
    }

    private static T[] Few<T>(T[] panels) => panels.Length <= MostPanels ? panels
        : throw Check.Invalid("options", $"A plot holds at most {MostPanels} panels, and this would have {panels.Length}. Choose some designs with Designs.");
}
