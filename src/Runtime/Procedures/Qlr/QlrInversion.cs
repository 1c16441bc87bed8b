namespace Exacta;

/// <summary>Finds the null values of one restriction that a test does not reject.</summary>
internal sealed class QlrInversion
{
    /// <summary>The distances from the estimate that are tried, in standard errors. An end beyond the last is infinite.</summary>
    private static readonly double[] Distances = [1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 256, 1024, 32_768, 1_048_576];

    private readonly QlrProcedure procedure;
    private readonly double alpha, estimate, spacing;
    private readonly SortedDictionary<double, double> curve = [];
    private int runs;

    public QlrInversion(QlrProcedure procedure, double alpha)
    {
        (this.procedure, this.alpha, estimate) = (procedure, alpha, procedure.Problem.Estimates[0]);

        // Without a sandwich, the size of the residuals gives the order of the standard error.
        FitProblem data = procedure.Problem.Data;
        spacing = procedure.StandardError > 0 ? procedure.StandardError : procedure.Problem.Unit() * data.Response.Average(Math.Abs);
        Interval = new(FindEnd(-1), FindEnd(1));
        procedure.Settings.Progress?.Report(1);
    }

    public Interval Interval { get; }

    /// <summary>The test at the outermost value that it did not reject on each side.</summary>
    public List<QlrOutcome> Ends { get; } = [];

    /// <summary>Every value that was tried, in order.</summary>
    public IEnumerable<PValuePoint> Curve => curve.Select(point => new PValuePoint(point.Key, point.Value));

    /// <summary>Whether the test rejected some value inside the interval: its p-value need not be monotone.</summary>
    public bool HasGaps => curve.Any(point => PValueRule.Rejects(point.Value, alpha) && point.Key > Interval.Low && point.Key < Interval.High);

    /// <summary>Only under the null does each value need its own bootstrap, whose error is then far above this share of a standard error.</summary>
    private double Precision => procedure.Recipe.Reference == QlrRecipe.Centre.Null ? 1e-3 : 1e-11;

    private double FindEnd(int side)
    {
        double accepted = 0, rejected = double.PositiveInfinity;
        QlrOutcome? end = null;
        int rejections = 0;
        foreach (double distance in Distances)
        {
            // Far out, the statistic and its null bootstrap grow at the same rate, so the p-value can rise again: look there too.
            bool looksFar = distance == Distances[^1] && procedure.Recipe.Reference == QlrRecipe.Centre.Null && procedure.Problem.Fit.Loss.IsOfResidual;
            if (rejections < 2 || looksFar)
                rejections = Try(distance) ? 0 : rejections + 1;
        }

        while (double.IsFinite(rejected) && rejected - accepted > Precision * Math.Max(1, accepted))
            Try((accepted + rejected) / 2);

        if ((end ?? Run(estimate)) is { } outcome)
            Ends.Add(outcome);
        return double.IsFinite(rejected) ? estimate + side * accepted * spacing : side * double.PositiveInfinity;

        bool Try(double distance)
        {
            if (Run(estimate + side * distance * spacing) is { } outcome && !PValueRule.Rejects(outcome.PValue, alpha))
            {
                (accepted, end) = (distance, outcome);
                rejected = rejected > distance ? rejected : double.PositiveInfinity;
                return true;
            }

            rejected = Math.Min(rejected, distance);
            return false;
        }
    }

    private QlrOutcome? Run(double value)
    {
        RunSettings settings = procedure.Settings;
        settings.CancellationToken.ThrowIfCancellationRequested();
        QlrOutcome? outcome = procedure.Run([value], settings.Stage(Share(runs), Share(++runs)));
        curve[value] = outcome?.PValue ?? 0;
        return outcome;
    }

    /// <summary>The share of the work after some runs. Under the null about 30 are usual; otherwise the first does nearly all.</summary>
    private double Share(int done) => procedure.Recipe.Reference != QlrRecipe.Centre.Null
        ? Math.Min(done, 0.99)
        : done <= 30 ? done * 0.03 : 1 - 3.0 / done;
}
